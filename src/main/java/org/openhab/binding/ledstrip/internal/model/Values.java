package org.openhab.binding.ledstrip.internal.model;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** What a light has been told of the house, by name in any letter case. Immutable; looking up allocates nothing. */
@NonNullByDefault
public final class Values {
    public static final Values NONE = new Values(new TreeMap<>(String.CASE_INSENSITIVE_ORDER), name -> History.NONE);

    /** A number and perhaps a unit, as in {@code 21.5 °C}; not a time such as {@code 12:30}, nor a date. */
    private static final Pattern NUMBER =
            Pattern.compile("\\s*+([-+−]?(?:\\d++(?:[.,]\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)(?![-:.,/]?\\d).*");

    private final NavigableMap<String, Value> byName;
    private final Function<String, History> histories;

    /**
     * @param number what the text starts with, or NaN
     * @param startsWithNumber false for {@code ON} and the like, which count as numbers but do not read as one
     */
    public record Value(String text, double number, boolean startsWithNumber) {
        public static Value of(String text) {
            Matcher number = NUMBER.matcher(text);
            if (number.matches()) {
                double parsed =
                        Double.parseDouble(number.group(1).replace(',', '.').replace('−', '-'));
                if (Double.isFinite(parsed)) {
                    return new Value(text, parsed, true);
                }
            }
            double state =
                    switch (text.strip().toUpperCase(Locale.ROOT)) {
                        case "ON", "OPEN", "TRUE" -> 1;
                        case "OFF", "CLOSED", "FALSE" -> 0;
                        default -> Double.NaN;
                    };
            return new Value(text, state, false);
        }
    }

    private Values(NavigableMap<String, Value> byName, Function<String, History> histories) {
        this.histories = histories;
        this.byName = byName;
    }

    /** @param text null makes the value unknown */
    public Values with(String name, @Nullable String text) {
        NavigableMap<String, Value> next = new TreeMap<>(byName);
        if (text == null) {
            next.remove(name);
        } else {
            next.put(name, Value.of(text));
        }
        return new Values(next, histories);
    }

    /** These, and those of {@code others} whose names are not among them. */
    public Values over(Values others) {
        if (byName.isEmpty() || others.byName.isEmpty()) {
            return byName.isEmpty() ? others : this;
        }
        NavigableMap<String, Value> both = new TreeMap<>(others.byName);
        both.putAll(byName);
        return new Values(both, histories);
    }

    /** Null while it is unknown. */
    public @Nullable Value get(String name) {
        return byName.get(name);
    }

    /** NaN while it is unknown or no number. */
    public double number(String name) {
        Value value = byName.get(name);
        return value == null ? Double.NaN : value.number();
    }

    /** The same, with the history of each name. It has no part in {@link #equals}. */
    Values remembering(Function<String, History> past) {
        return new Values(byName, past);
    }

    public History history(String name) {
        return histories.apply(name);
    }

    public Map<String, Value> all() {
        return Collections.unmodifiableMap(byName);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && byName.equals(values.byName);
    }

    @Override
    public int hashCode() {
        return byName.values().stream().mapToInt(Value::hashCode).sum();
    }
}
