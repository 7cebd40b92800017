package org.openhab.binding.ledstrip.internal.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * A motion's checked parameters.
 *
 * @param look a colour, an effect or a preset; empty for the day's white
 * @param darkBelow in lux
 * @param startDistance what a distance sensor reads at the light's first pixel, in metres; likewise {@code endDistance}
 * @param pool how much of the way is lit around a walker, in metres
 */
@NonNullByDefault
public record MotionSettings(
        String light,
        Optional<String> look,
        Duration sweep,
        Duration hold,
        double darkBelow,
        Optional<Hsb> glow,
        double startDistance,
        double endDistance,
        double pool) {

    public static final List<String> PARAMETERS =
            List.of("light", "look", "sweep", "hold", "darkBelow", "glow", "startDistance", "endDistance", "pool");

    /** @throws InvalidInputException naming the first parameter that is wrong */
    public static MotionSettings parse(Map<String, ?> typed) {
        Parameters parameters = new Parameters(typed, PARAMETERS);
        double start = parameters.decimal("startDistance", 0, 0, 1000);
        double end = parameters.decimal("endDistance", 5, 0, 1000);
        if (start == end) {
            throw new InvalidInputException(Message.of("motion-settings.startdistance-enddistance-same"));
        }
        return new MotionSettings(
                parameters.required("light", "stairs"),
                Optional.of(parameters.text("look", "")).filter(look -> !look.isEmpty()),
                Duration.ofMillis(parameters.whole("sweep", 1500, 0, 60_000)),
                parameters.seconds("hold", 30),
                parameters.decimal("darkBelow", 20, 0, 100_000),
                parameters.has("glow") ? Optional.of(ColorText.color(parameters.text("glow", ""))) : Optional.empty(),
                start,
                end,
                parameters.decimal("pool", 2, 0.1, 1000));
    }

    /** Where a distance lies along the light: 0 at its start, and 1 at its end. */
    public double shareAt(double metres) {
        return (metres - startDistance) / (endDistance - startDistance);
    }

    /** The pool's share of the light's length. */
    public double poolShare() {
        return pool / Math.abs(endDistance - startDistance);
    }
}
