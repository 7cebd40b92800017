package org.openhab.binding.ledstrip.internal.openhab;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.library.types.QuantityType;

/** Scripts pass numbers for texts, texts for numbers, arrays for lists, and leave out last arguments. */
@NonNullByDefault
final class ScriptArguments {
    private ScriptArguments() {}

    /** The arguments in the number and types that the action takes. */
    static @Nullable Object[] fit(Method action, @Nullable Object @Nullable [] passed) {
        Parameter[] inputs = action.getParameters();
        List<@Nullable Object> given = passed == null ? List.of() : Arrays.asList(passed);
        if (given.size() > inputs.length) {
            if (inputs.length > 1 || inputs[0].getType() != String.class) {
                throw new InvalidInputException(Message.of(
                        "script-arguments.got-arguments-takes",
                        action.getName(),
                        given.size(),
                        Arrays.stream(inputs).map(ScriptArguments::nameOf).collect(Collectors.joining(", "))));
            }
            // An array that is the only argument arrives spread out.
            given = List.of(given);
        }
        List<@Nullable Object> fitted = new ArrayList<>();
        for (Parameter input : inputs) {
            Object value = fitted.size() < given.size() ? given.get(fitted.size()) : null;
            fitted.add(value == null || input.getType().isInstance(value) ? value : convert(value, input));
        }
        return fitted.toArray();
    }

    private static Object convert(Object value, Parameter input) {
        if (input.getType() == Boolean.class) {
            return Flags.parse(nameOf(input), textOf(value));
        }
        if (input.getType() != Number.class) {
            return textOf(value);
        }
        return value instanceof Duration time
                ? new QuantityType<>(time.toMillis() + " ms")
                : (Object) Numbers.decimal(nameOf(input), textOf(value));
    }

    /** A number has no needless digits, and a list has semicolons, which ranges and gradients both take. */
    static String textOf(@Nullable Object value) {
        if (value instanceof Iterable<?> list) {
            return StreamSupport.stream(list.spliterator(), false)
                    .map(ScriptArguments::textOf)
                    .collect(Collectors.joining("; "));
        }
        return value instanceof Double number && Double.isFinite(number)
                ? Numbers.format(number)
                : String.valueOf(value);
    }

    private static String nameOf(Parameter input) {
        return Objects.requireNonNull(input.getAnnotation(ActionInput.class)).name();
    }
}
