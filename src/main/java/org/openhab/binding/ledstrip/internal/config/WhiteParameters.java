package org.openhab.binding.ledstrip.internal.config;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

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
            throw new InvalidInputException(Message.of(
                    "white-parameters.must-below-means",
                    WARM,
                    whites.warmKelvin(),
                    WHITE,
                    whites.kelvin(),
                    chip.id(),
                    chip.whites().warmKelvin(),
                    chip.whites().kelvin()));
        }
        return whites;
    }

    /** One chip is sold with white LEDs of several tints, and only its buyer knows which. */
    static List<Message> hints(Parameters parameters, Chip chip) {
        boolean isGuessed = chip.colorOrder().hasColors()
                && chip.colorOrder().whites() == 1
                && !parameters.has(WHITE)
                && chip.whites().equals(Whites.USUAL);
        return isGuessed ? List.of(Message.of("white-parameters.white-led-taken", WHITE)) : List.of();
    }
}
