package org.openhab.binding.ledstrip.internal.library.chip;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * The order in which a chip takes its outputs, such as GRB or GRBW. Of two whites, W is warm and C cool. A is amber, X an
 * output with no LED, and WWW three LEDs of one white that each count by themselves.
 */
@NonNullByDefault
public record ColorOrder(String letters) {
    /** In place of a byte of the frame, for an output that stays dark. */
    public static final int UNUSED = -1;

    /** The order in a frame. */
    private static final String CHANNELS = "RGBWC";

    private static final String SINGLE_WHITES = "WWW";
    private static final List<String> KINDS = List.of("RGB", "RGBW", "RGBWC", "RGBWCX", "WCX", "WCA", SINGLE_WHITES);
    private static final int COLORS = 3;

    public ColorOrder {
        if (!isOrder(letters)) {
            throw refusal(letters);
        }
    }

    /** Reads {@code GRB}, {@code grb} or {@code G, R, B}. A last X may be left out after two whites alone. */
    public static ColorOrder parse(String typed) {
        String letters = Spelling.key(typed).replace(",", "").toUpperCase(Locale.ROOT);
        String whole = letters.matches("WC|CW") ? letters + "X" : letters;
        if (!isOrder(whole)) {
            throw refusal(typed);
        }
        return new ColorOrder(whole);
    }

    private static boolean isOrder(String letters) {
        return KINDS.stream().anyMatch(kind -> haveSameLetters(kind, letters));
    }

    private static boolean haveSameLetters(String one, String other) {
        return Arrays.equals(
                one.chars().sorted().toArray(), other.chars().sorted().toArray());
    }

    private static InvalidInputException refusal(String typed) {
        return new InvalidInputException(Message.of("color-order.colororder-must-each", Quote.of(typed)));
    }

    /** Whether the two differ at most in their order. */
    public boolean hasOutputsOf(ColorOrder other) {
        return haveSameLetters(letters, other.letters);
    }

    public boolean hasColors() {
        return letters.indexOf('R') >= 0;
    }

    /** An LED's bytes in a frame: the three colors and the whites. Whites alone always have three: warm, cool, amber. */
    public int channels() {
        return hasColors() ? COLORS + whites() : COLORS;
    }

    /** How many tints of white it has. */
    public int whites() {
        return (letters.indexOf('W') < 0 ? 0 : 1)
                + (letters.indexOf('C') < 0 ? 0 : 1)
                + (letters.indexOf('A') < 0 ? 0 : 1);
    }

    /** This order with its whites where they are, and its colors as in {@code colors}. */
    ColorOrder withColors(ColorOrder colors) {
        StringBuilder merged = new StringBuilder(colors.letters);
        for (int position = 0; position < letters.length(); position++) {
            if ("RGB".indexOf(letters.charAt(position)) < 0) {
                merged.insert(position, letters.charAt(position));
            }
        }
        return new ColorOrder(merged.toString());
    }

    /** Which of an LED's bytes in a frame is sent at {@code position}, or {@link #UNUSED}. */
    public int channelAt(int position) {
        char letter = letters.charAt(position);
        return hasColors() ? CHANNELS.indexOf(letter) : "WCA".indexOf(letter == 'X' ? 'A' : letter);
    }

    /** Whether the wire has just a frame's bytes, in this order. */
    public boolean onlyReorders() {
        return letters.length() == channels() && ledsPerChip() == 1;
    }

    public int ledsPerChip() {
        return letters.equals(SINGLE_WHITES) ? letters.length() : 1;
    }

    public int bytesPerChip() {
        return letters.length();
    }

    /** The last chip gets all its bytes, even if it has fewer LEDs. */
    public int wireBytes(int leds) {
        return (leds + ledsPerChip() - 1) / ledsPerChip() * bytesPerChip();
    }

    /** For each byte on the wire, its place in a frame, or {@link #UNUSED}. */
    public int[] wireSources(int leds) {
        int[] sources = new int[wireBytes(leds)];
        for (int at = 0; at < sources.length; at++) {
            int led = at * ledsPerChip() / bytesPerChip();
            int channel = channelAt(at % bytesPerChip());
            sources[at] = led >= leds || channel == UNUSED ? UNUSED : led * channels() + channel;
        }
        return sources;
    }

    @Override
    public String toString() {
        return letters;
    }
}
