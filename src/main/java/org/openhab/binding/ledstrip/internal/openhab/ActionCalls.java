package org.openhab.binding.ledstrip.internal.openhab;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out what {@link LedStripActions} declares. A call returns why it changed nothing, or its result. */
@NonNullByDefault
final class ActionCalls {
    /** The inputs that a rule may give as a time with a unit of its own. */
    private static final Map<String, String> UNITS = Map.of("milliseconds", "ms", "seconds", "s", "minutes", "min");

    private final Logger logger = LoggerFactory.getLogger(LedStripActions.class);
    private final ThingActions declared;

    ActionCalls(ThingActions declared) {
        this.declared = declared;
    }

    /** An argument that is null gets its input's default. */
    String run(ActionSpec action, @Nullable Object... arguments) {
        try {
            Method method = LedStripActions.annotated(declared, action.id()).orElseThrow();
            List<@Nullable Object> given = new ArrayList<>();
            for (int index = 0; index < arguments.length; index++) {
                given.add(plain(method.getParameters()[index].getAnnotation(ActionInput.class), arguments[index]));
            }
            LightHandler light = (LightHandler) handler();
            light.commands().awaitThoseSent();
            String report = light.light().act(action, given);
            // Main UI cuts a long result off.
            report.lines()
                    .forEach(line -> logger.info("{}: {}", handler().getThing().getUID(), line));
            return report;
        } catch (InvalidInputException refused) {
            return refuse(action, refused);
        }
    }

    private static @Nullable Object plain(ActionInput input, @Nullable Object value) {
        if (value == null) {
            return input.defaultValue().isEmpty() ? null : input.defaultValue();
        }
        String unit = UNITS.get(input.name());
        return unit != null && value instanceof Number number ? Types.amountOf(input.name(), number, unit) : value;
    }

    /** For whatever a script passes. */
    String runLoosely(ActionSpec action, @Nullable Object @Nullable [] arguments) {
        try {
            return run(
                    action,
                    ScriptArguments.fit(
                            LedStripActions.annotated(declared, action.id()).orElseThrow(), arguments));
        } catch (InvalidInputException refused) {
            return refuse(action, refused);
        }
    }

    /** A fault is logged as well, since few rules look at what an action returns. */
    private String refuse(ActionSpec action, InvalidInputException why) {
        logger.warn("{} refused {}: {}", handler().getThing().getUID(), action.id(), why.getMessage());
        return why.getMessage();
    }

    private ThingHandler handler() {
        return Objects.requireNonNull(declared.getThingHandler());
    }
}
