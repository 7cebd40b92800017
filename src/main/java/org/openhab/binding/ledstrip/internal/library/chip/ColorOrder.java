package org.openhab.binding.ledstrip.internal.library.chip;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The order in which a chip takes its colours, such as GRB or GRBW. Of two whites, W is warm and C cool. */
@NonNullByDefault
public record ColorOrder(String letters) {
    /** The order in a frame. */
    private static final String CHANNELS = "RGBWC";

    private static final int COLORS = 3;

    public ColorOrder {
        if (!isOrder(letters)) {
            throw refusal(letters);
        }
    }

    /** Reads {@code GRB}, {@code grb} or {@code G, R, B}. */
    public static ColorOrder parse(String typed) {
        String letters = Spelling.key(typed).replace(",", "").toUpperCase(Locale.ROOT);
        if (!isOrder(letters)) {
            throw refusal(typed);
        }
        return new ColorOrder(letters);
    }

    private static boolean isOrder(String letters) {
        return letters.length() >= COLORS
                && letters.length() <= CHANNELS.length()
                && CHANNELS.chars().limit(letters.length()).allMatch(letter -> letters.indexOf(letter) >= 0);
    }

    private static InvalidInputException refusal(String typed) {
        return new InvalidInputException("colorOrder is " + Quote.of(typed)
                + ", but must have each of R, G and B once, W for a white LED, and C for a second, cool one."
                + " Write for example GRB, GRBW or RGBWC.");
    }

    /** The three colors and the whites. */
    public int channels() {
        return letters.length();
    }

    public int whites() {
        return channels() - COLORS;
    }

    /** This order with its whites where they are, and its colors as in {@code colors}. */
    ColorOrder withColors(ColorOrder colors) {
        StringBuilder merged = new StringBuilder(colors.letters);
        for (int position = 0; position < channels(); position++) {
            if (channelAt(position) >= COLORS) {
                merged.insert(position, letters.charAt(position));
            }
        }
        return new ColorOrder(merged.toString());
    }

    /** Which of an LED's bytes in a frame (0 red, 1 green, 2 blue, then the whites) is sent at {@code position}. */
    public int channelAt(int position) {
        return CHANNELS.indexOf(letters.charAt(position));
    }

    @Override
    public String toString() {
        return letters;
    }
}
