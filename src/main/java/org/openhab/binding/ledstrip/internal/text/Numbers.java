package org.openhab.binding.ledstrip.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads numbers as people type them, and writes them without needless digits. */
@NonNullByDefault
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,30}([.,]\\d{0,60})?|[.,]\\d{1,60})([eE][-+]?\\d{1,3})?");
    private static final Pattern COMMA_THEN_THREE = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern POINT_THEN_THREE = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");

    private Numbers() {}

    /**
     * A finite number, with a decimal point or comma.
     *
     * @param name what the number is: a parameter's id, or a {@link Message}
     */
    public static double decimal(Object name, String typed) {
        String text = Spelling.tidy(typed);
        refuseIfGrouped(name, text, COMMA_THEN_THREE);
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(Message.of("numbers.not-number-write", name, Quote.of(typed)));
        }
        // Adding zero turns -0.0 into 0.0.
        return value + 0.0;
    }

    /** A number from {@code min} to {@code max}. */
    public static double decimal(Object name, String typed, double min, double max) {
        double value = decimal(name, typed);
        if (value < min || value > max) {
            throw new InvalidInputException(
                    Message.of("numbers.must-from", name, Spelling.tidy(typed), format(min), format(max)));
        }
        return value;
    }

    /** A whole number from {@code min} to {@code max}; {@code 60.0} counts as one. */
    public static int whole(Object name, String typed, int min, int max) {
        if (max >= 1000) {
            refuseIfGrouped(name, Spelling.tidy(typed), POINT_THEN_THREE);
        }
        double value = decimal(name, typed, min, max);
        if (value != Math.rint(value)) {
            throw new InvalidInputException(Message.of("numbers.must-whole-number", name, Spelling.tidy(typed)));
        }
        return (int) value;
    }

    private static void refuseIfGrouped(Object name, String text, Pattern grouped) {
        if (grouped.matcher(text).matches()) {
            throw new InvalidInputException(
                    Message.of("numbers.could-thousands-fraction", name, Quote.of(text), text.replaceAll("[.,]", "")));
        }
    }

    /** The shortest plain spelling: 50 for 50.0. */
    public static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** {@code value} rounded to {@code places} decimal places. */
    public static double round(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue();
    }
}
