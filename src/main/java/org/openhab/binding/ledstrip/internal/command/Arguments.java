package org.openhab.binding.ledstrip.internal.command;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** What an action was given, by name: texts, numbers and booleans, any of which may be missing. */
@NonNullByDefault
final class Arguments {
    private final Map<String, Object> given = new HashMap<>();

    Arguments(List<Parameter> parameters, List<? extends @Nullable Object> values) {
        for (int index = 0; index < Math.min(parameters.size(), values.size()); index++) {
            Object value = values.get(index);
            if (value != null) {
                given.put(parameters.get(index).name(), value);
            }
        }
    }

    private Object required(String name) {
        Object value = given.get(name);
        if (value == null) {
            throw new InvalidInputException(Message.of("arguments.input-missing-fill", name));
        }
        return value;
    }

    String text(String name) {
        return required(name).toString();
    }

    /** Letter for letter, and empty only if it is missing. */
    Optional<String> asGiven(String name) {
        return Optional.ofNullable(given.get(name)).map(Object::toString);
    }

    /** Empty if it is missing or blank. */
    Optional<String> optionalText(String name) {
        return Optional.ofNullable(given.get(name))
                .map(value -> Spelling.tidy(value.toString()))
                .filter(text -> !text.isEmpty());
    }

    boolean flag(String name) {
        return optionalText(name).map(text -> Flags.parse(name, text)).orElse(false);
    }

    int whole(String name, int min, int max) {
        double value = number(name);
        return Numbers.whole(name, Double.isFinite(value) ? Numbers.format(value) : String.valueOf(value), min, max);
    }

    /** A count of {@code unit}, up to a day. */
    long nanos(String name, Duration unit) {
        double count = number(name);
        long most = StripSettings.LONGEST_TIME.dividedBy(unit);
        if (!(count >= 0 && count <= most)) {
            throw new InvalidInputException(Message.of(
                    "arguments.must-from-hours", name, Double.isFinite(count) ? Numbers.format(count) : count, most));
        }
        return (long) Math.ceil(count * (double) unit.toNanos());
    }

    private double number(String name) {
        return required(name) instanceof Number number ? number.doubleValue() : Numbers.decimal(name, text(name));
    }
}
