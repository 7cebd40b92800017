package org.openhab.binding.ledstrip.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads a colour: {@code h,s,b}, {@code #RRGGBB}, a CSS name, {@code 2700 K} or {@code 2700 K 40%}. */
@NonNullByDefault
public final class ColorText {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{6}|\\p{XDigit}{3})");
    private static final Pattern WHITE = Pattern.compile(
            "([-+\\d.,]+(?:e[-+]?\\d+)?) ?(°? ?k|kelvin|mireds?|mirek|mk[-−]1)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern DIMMED_WHITE = Pattern.compile("(.*(?:\\p{L}|[-−]1))[ ,]+([-+\\d.,]+) ?%");
    private static final Pattern NUMBERS = Pattern.compile("[-+\\d.,eE\\s]*");
    private static final Message NOT_RGB = Message.of("color-text.three-numbers-hue");
    private static final Properties CSS_NAMES = cssNames();

    private ColorText() {}

    /** The colour; a white is at full brightness unless it names one. */
    public static Hsb color(String typed) {
        return white(typed)
                .map(white ->
                        white.white().color().withBrightness(white.percent().orElse(100)))
                .orElseGet(() -> unlessRgb(typed));
    }

    /** The colours of a list that is separated by {@code ;} or, between names, by commas. */
    public static List<Hsb> colors(String typed) {
        List<Hsb> colors = Stream.of(typed.split(";"))
                .map(Spelling::tidy)
                .flatMap(part -> isOneColor(part) ? Stream.of(part) : Stream.of(part.split(",")))
                .filter(part -> !part.isBlank())
                .limit(Limits.GRADIENT_COLORS + 1L)
                .map(ColorText::color)
                .toList();
        if (colors.isEmpty() || colors.size() > Limits.GRADIENT_COLORS) {
            throw new InvalidInputException(
                    Message.of("color-text.list-must-from", Quote.of(typed), Limits.GRADIENT_COLORS));
        }
        return colors;
    }

    private static boolean isOneColor(String text) {
        Matcher dimmed = DIMMED_WHITE.matcher(text);
        return NUMBERS.matcher(text).matches()
                || WHITE.matcher(dimmed.matches() ? dimmed.group(1) : text).matches();
    }

    /** The command that turns a light on in this colour. A white keeps the light's brightness unless it names one. */
    public static Command command(String typed) {
        return white(typed).<Command>map(white -> white).orElseGet(() -> {
            Hsb color = unlessRgb(typed);
            return hsb(typed).isPresent() ? Command.of(color) : new Command.SetColor(color);
        });
    }

    /** The colour, if it is written as a light reports it. */
    public static Optional<Hsb> hsb(String typed) {
        String[] parts = Spelling.tidy(typed).split(",", -1);
        if (parts.length != 3 || white(typed).isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Hsb(
                    Numbers.decimal(Message.of("color-text.hue"), parts[0], 0, 360),
                    Numbers.decimal(Message.of("color-text.saturation"), parts[1], 0, 100),
                    Numbers.decimal(Message.of("color-text.brightness"), parts[2], 0, 100)));
        } catch (InvalidInputException wrong) {
            throw new InvalidInputException(wrong.getMessage() + NOT_RGB, wrong);
        }
    }

    /** Most RGB triples are out of range for h,s,b. That of red is not, and would switch the light off. */
    private static Hsb unlessRgb(String typed) {
        Hsb color = hsb(typed).orElseGet(() -> named(typed));
        if (color.equals(new Hsb(255, 0, 0))) {
            throw new InvalidInputException(Message.of("color-text.would-dark", Quote.of(typed), NOT_RGB));
        }
        return color;
    }

    /** Kelvin or mired; a bare number is kelvin. */
    public static Temperature temperature(String typed) {
        Matcher white = WHITE.matcher(Spelling.tidy(typed));
        if (!white.matches()) {
            throw new InvalidInputException(Message.of("color-text.not-color-temperature", Quote.of(typed)));
        }
        String unit = Objects.requireNonNullElse(white.group(2), "K").toLowerCase(Locale.ROOT);
        double value = Numbers.decimal(Message.of("color-text.color-temperature"), white.group(1));
        return unit.startsWith("m") ? Temperature.ofMired(value) : Temperature.ofKelvin(value);
    }

    /** The white, if it is written as one. */
    public static Optional<Command.ShowWhite> white(String typed) {
        Matcher dimmed = DIMMED_WHITE.matcher(Spelling.tidy(typed));
        boolean isDimmed = dimmed.matches();
        Matcher white = WHITE.matcher(isDimmed ? dimmed.group(1) : Spelling.tidy(typed));
        if (!white.matches() || white.group(2) == null) {
            return Optional.empty();
        }
        return Optional.of(new Command.ShowWhite(
                temperature(white.group()),
                isDimmed
                        ? OptionalDouble.of(
                                Numbers.decimal(Message.of("color-text.brightness"), dimmed.group(2), 0, 100))
                        : OptionalDouble.empty()));
    }

    private static Hsb named(String typed) {
        String text = Spelling.tidy(typed);
        String hex = HEX.matcher(text).matches() ? text.substring(1) : CSS_NAMES.getProperty(Spelling.key(text));
        if (hex == null) {
            throw new InvalidInputException(Message.of(
                    "color-text.not-color-write",
                    Quote.of(typed),
                    Spelling.suggestion(text, new TreeSet<>(CSS_NAMES.stringPropertyNames()))));
        }
        int rgb = Integer.parseInt(hex.length() == 3 ? hex.replaceAll("\\w", "$0$0") : hex, 16);
        Hsb exact = Hsb.ofRgb((rgb >> 16) / 255.0, ((rgb >> 8) & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
        // Two decimals are enough to get every byte back.
        return new Hsb(
                Numbers.round(exact.hue(), 2),
                Numbers.round(exact.saturation(), 2),
                Numbers.round(exact.brightness(), 2));
    }

    private static Properties cssNames() {
        try (InputStream file = ColorText.class.getResourceAsStream("css-colors.properties")) {
            Properties names = new Properties();
            names.load(file);
            return names;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
