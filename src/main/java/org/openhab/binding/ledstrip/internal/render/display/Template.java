package org.openhab.binding.ledstrip.internal.render.display;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A text with placeholders in braces. What is filled in is never read again, so a value cannot be a placeholder. */
@NonNullByDefault
public final class Template {
    private static final String NAME = "[^{}:\"\\p{Cntrl}]{1," + Limits.NAME_LENGTH + "}";
    private static final String PLACEHOLDER = "\\{(" + NAME + ")(?::([^{}]*))?}";
    private static final Pattern TOKEN =
            Pattern.compile("\\{\\{|}}|" + PLACEHOLDER + "|\\{ *(?i:icon) *:([^{}]*)" + PLACEHOLDER + "([^{}]*)}");
    private static final Pattern COUNTED = Pattern.compile("(\\d)|%?\\.(\\d)f?");
    private static final Pattern PICTURED = Pattern.compile("[0#]([.,])([0#]{1,9})");
    private static final Set<String> TAKEN = Set.of("time", "date", "icon");
    private static final String UNKNOWN = "-";
    private static final long SECOND_MILLIS = 1000;
    private static final long MINUTE_MILLIS = 60_000;

    /** A shorter graph has more than a column a minute. */
    private static final Duration SLOW_GRAPH = Duration.ofMinutes(30);

    private final List<Part> parts = new ArrayList<>();
    private final List<String> icons = new ArrayList<>();
    private final String source;
    private long tickMillis = Long.MAX_VALUE;
    private boolean picksIcons;

    /** Takes a text's pieces in order. */
    interface Pieces {
        void text(String text);

        void icon(String id);

        void graph(Graph graph);
    }

    private interface Part {
        void fill(Pieces into, Values values, WallClock clock, long epochMillis);
    }

    /** @throws InvalidInputException if it is too long, or a placeholder's format is wrong */
    public Template(String text) {
        if (text.length() > Limits.TEXT_LENGTH) {
            throw new InvalidInputException(
                    Message.of("template.text-characters-limit", text.length(), Limits.TEXT_LENGTH));
        }
        source = text;
        Matcher token = TOKEN.matcher(text);
        int end = 0;
        while (token.find()) {
            addLiteral(text.substring(end, token.start()));
            end = token.end();
            if (token.group(4) != null) {
                parts.add(pickedIcon(
                        token.group(3),
                        Spelling.tidy(token.group(4)),
                        Objects.requireNonNullElse(token.group(5), "").strip(),
                        token.group(6)));
            } else if (token.group(1) == null) {
                addLiteral(token.group().substring(1));
            } else {
                parts.add(placeholder(
                        Spelling.tidy(token.group(1)),
                        Objects.requireNonNullElse(token.group(2), "").strip()));
            }
        }
        addLiteral(text.substring(end));
    }

    /** @throws InvalidInputException as the constructor does */
    public static String checked(String text) {
        return new Template(text).source;
    }

    /** @throws InvalidInputException unless a text could name the value */
    public static String valueName(String typed) {
        String name = Spelling.tidy(typed);
        if (!name.matches(NAME) || TAKEN.contains(name.toLowerCase(Locale.ROOT))) {
            throw new InvalidInputException(
                    Message.of("template.value-cannot-name", Quote.of(typed), Limits.NAME_LENGTH));
        }
        return name;
    }

    private void addLiteral(String text) {
        parts.add((into, values, clock, millis) -> into.text(text));
    }

    private Part placeholder(String name, String format) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "time" -> moment(format.isEmpty() ? "HH:mm" : format);
            case "date" -> moment(format);
            case "icon" -> {
                icons.add(format);
                yield (into, values, clock, millis) -> into.icon(format);
            }
            // With no format or with decimals, these are values like any other.
            case "graph", "bars" ->
                format.isEmpty()
                                || COUNTED.matcher(format).matches()
                                || PICTURED.matcher(format).matches()
                        ? value(name, format)
                        : graph(Graph.Request.parse(format, name.equalsIgnoreCase("bars")));
            default -> value(name, format);
        };
    }

    private Part graph(Graph.Request request) {
        tickMillis = Math.min(tickMillis, request.time().compareTo(SLOW_GRAPH) < 0 ? SECOND_MILLIS : MINUTE_MILLIS);
        return (into, values, clock, millis) -> {
            Graph graph = new Graph(request, values, millis);
            if (graph.hasNumbers()) {
                into.graph(graph);
            } else {
                into.text(UNKNOWN);
            }
        };
    }

    private Part pickedIcon(String before, String name, String format, String after) {
        picksIcons = true;
        Function<Values.Value, String> shown = shown(valueName(name), format);
        return (into, values, clock, millis) -> Optional.ofNullable(values.get(name))
                .map(shown)
                .ifPresentOrElse(text -> into.icon((before + text + after).strip()), () -> into.text(UNKNOWN));
    }

    private Part moment(String pattern) {
        try {
            WallClock.of(() -> 0).format(pattern, 0);
        } catch (IllegalArgumentException | DateTimeException wrong) {
            throw new InvalidInputException(Message.of("template.no-pattern-time", Quote.of(pattern)), wrong);
        }
        tickMillis = Math.min(tickMillis, pattern.contains("s") ? SECOND_MILLIS : MINUTE_MILLIS);
        return (into, values, clock, millis) -> into.text(clock.format(pattern, millis));
    }

    private static Part value(String name, String format) {
        Function<Values.Value, String> shown = shown(name, format);
        return (into, values, clock, millis) ->
                into.text(Optional.ofNullable(values.get(name)).map(shown).orElse(UNKNOWN));
    }

    private static Function<Values.Value, String> shown(String name, String format) {
        if (format.isEmpty()) {
            return Values.Value::text;
        }
        Matcher counted = COUNTED.matcher(format);
        Matcher pictured = PICTURED.matcher(format);
        boolean isCounted = counted.matches();
        if (!isCounted && !pictured.matches()) {
            throw new InvalidInputException(Message.of("template.value-format-must", Quote.of(name), Quote.of(format)));
        }
        int decimals = isCounted
                ? Integer.parseInt(Objects.requireNonNullElse(counted.group(1), counted.group(2)))
                : pictured.group(2).length();
        String point = isCounted ? "." : pictured.group(1);
        return value -> value.startsWithNumber()
                ? BigDecimal.valueOf(value.number())
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                        .replace(".", point)
                : value.text();
    }

    /** The icons that it names, as typed. */
    public List<String> icons() {
        return List.copyOf(icons);
    }

    /** Whether a value picks an icon, which can then be any. */
    boolean picksIcons() {
        return picksIcons;
    }

    /** How often a time, a date or a graph in it may change; {@link Long#MAX_VALUE} if it has none. */
    long tickMillis() {
        return tickMillis;
    }

    void fill(Pieces into, Values values, WallClock clock, long epochMillis) {
        parts.forEach(part -> part.fill(into, values, clock, epochMillis));
    }
}
