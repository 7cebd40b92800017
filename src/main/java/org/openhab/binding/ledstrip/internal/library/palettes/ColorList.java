package org.openhab.binding.ledstrip.internal.library.palettes;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** A palette that is spelled out, such as {@code red;white;blue}. */
@NonNullByDefault
public final class ColorList {
    /** A palette takes 8 kB, and every command and reading asks for it. */
    private static final int MOST_REMEMBERED = 256;

    private static final Map<String, Optional<Palette>> REMEMBERED = new ConcurrentHashMap<>();

    private ColorList() {}

    /** None if the text is no list of colours. */
    public static Optional<Palette> palette(String text) {
        if (REMEMBERED.size() > MOST_REMEMBERED) {
            REMEMBERED.clear();
        }
        return REMEMBERED.computeIfAbsent(text, ColorList::read);
    }

    private static Optional<Palette> read(String text) {
        try {
            return Optional.of(Palette.of(rgb(text)));
        } catch (InvalidInputException noList) {
            return Optional.empty();
        }
    }

    /** The colours as {@code 0xRRGGBB}. */
    static int[] rgb(String typed) {
        return ColorText.colors(typed).stream().mapToInt(ColorList::rgb).toArray();
    }

    public static int rgb(Hsb color) {
        int rgb = 0;
        // Red, green and blue peak a third of the wheel apart.
        for (int offset : new int[] {5, 3, 1}) {
            double sixths = (offset + color.hue() / 60) % 6;
            double away = Math.max(0, Math.min(1, Math.min(sixths, 4 - sixths)));
            rgb = rgb << 8 | (int) Math.round(2.55 * color.brightness() * (1 - away * color.saturation() / 100));
        }
        return rgb;
    }
}
