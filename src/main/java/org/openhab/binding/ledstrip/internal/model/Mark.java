package org.openhab.binding.ledstrip.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * The colour that {@code setPixels} gave an LED.
 *
 * @param lightBrightness the light's brightness at which the mark has its colour's own; format 1 saved others than 100
 */
@NonNullByDefault
public record Mark(Hsb color, double lightBrightness) {
    public Mark {
        if (Percent.require(Message.of("word.brightness-of-a-marked-light"), lightBrightness) == 0) {
            throw new InvalidInputException(Message.of("mark.brightness-marked-light"));
        }
    }

    Mark(Hsb color) {
        this(color, 100);
    }

    /** The mark's brightness while its light is at {@code percent}. */
    public double brightnessAt(double percent) {
        return Math.min(100, color.brightness() * percent / lightBrightness);
    }
}
