package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Blackbody;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * What makes one light agree with another. It changes a color before the white LEDs take their part, so it moves them too.
 *
 * @param warmer in mired; negative is cooler
 * @param pinker the percentage that green loses; if negative, that red and blue lose
 * @param brightness the percentage of the light that is left
 */
@NonNullByDefault
public record Match(int warmer, int pinker, int brightness) {
    public static final Match NONE = new Match(0, 0, 100);

    /** 4000 K, from which a shift either way stays among the usual whites. */
    private static final double MIDDLE_MIRED = 250;

    public static Match parse(String typed) {
        String[] parts = Spelling.tidy(typed).split("[,;%\\s]+", 0);
        if (parts.length != 3) {
            throw new InvalidInputException(Message.of("match.match-must-three", Quote.of(typed)));
        }
        return new Match(
                Numbers.whole(Message.of("match.warmth-match"), parts[0], -100, 100),
                Numbers.whole(Message.of("match.pink-match"), parts[1], -50, 50),
                Numbers.whole(Message.of("match.brightness-match"), parts[2], 10, 100));
    }

    public Gains gains() {
        double[] from = Blackbody.linearRgb(1e6 / MIDDLE_MIRED);
        double[] to = Blackbody.linearRgb(1e6 / (MIDDLE_MIRED + warmer));
        return new Gains(
                (float) (to[0] / from[0]),
                (float) (to[1] / from[1]),
                (float) (to[2] / from[2]),
                pinker / 100f,
                brightness / 100f);
    }

    /** The same as factors of linear light, for a frame's use. */
    public record Gains(float red, float green, float blue, float pink, float brightness) {}

    @Override
    public String toString() {
        return warmer + "," + pinker + "," + brightness;
    }
}
