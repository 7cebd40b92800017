package org.openhab.binding.ledstrip.internal.config;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** The parameters that say which white LEDs a strip has. */
@NonNullByDefault
final class WhiteParameters {
    private static final String WHITE = "whiteLedKelvin";
    private static final String WARM = "warmLedKelvin";

    private WhiteParameters() {}

    static Whites parse(Parameters parameters, Chip chip) {
        Whites whites = new Whites(
                parameters.whole(WHITE, chip.whites().kelvin(), Whites.LEAST_KELVIN, Whites.MOST_KELVIN),
                parameters.whole(WARM, chip.whites().warmKelvin(), Whites.LEAST_KELVIN, Whites.MOST_KELVIN));
        if (chip.colorOrder().whites() >= 2 && whites.warmKelvin() >= whites.kelvin()) {
            throw new InvalidInputException(WARM + " is " + whites.warmKelvin() + ", but must be below " + WHITE
                    + ", which is " + whites.kelvin() + " and means the cool white of " + chip.id()
                    + ". Leave both empty for " + chip.whites().warmKelvin() + " and "
                    + chip.whites().kelvin() + ".");
        }
        return whites;
    }

    /** One chip is sold with white LEDs of several tints, and only its buyer knows which. */
    static List<String> hints(Parameters parameters, Chip chip) {
        boolean isGuessed = chip.colorOrder().hasColors()
                && chip.colorOrder().whites() == 1
                && !parameters.has(WHITE)
                && chip.whites().equals(Whites.USUAL);
        return isGuessed
                ? List.of(
                        "The white LED is taken to be a cool one, so warm white hardly uses it. Set the advanced parameter "
                                + WHITE
                                + " to 3000 if the strip was sold as warm white, to 4000 for natural or to 6500 for cool white.")
                : List.of();
    }
}
