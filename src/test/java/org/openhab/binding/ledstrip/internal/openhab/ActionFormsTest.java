package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;

import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.thing.binding.ThingActions;

/** What every action needs in order to work from Main UI, from a script and from the rules DSL. */
@ParameterizedClass
@MethodSource("org.openhab.binding.ledstrip.internal.openhab.ActionForm#all")
class ActionFormsTest extends Installed {
    @Parameter
    ActionForm action;

    @Test
    void noInputIsRequiredSinceThatMakesARuleWithATriggerInvalid() {
        assertThat(action.inputs()).noneMatch(ActionInput::required);
    }

    @Test
    void theUiCanPassEveryInputAndShowsADefaultOrAnExample() {
        assertThat(action.method().getParameterTypes()).isSubsetOf(String.class, Number.class, Boolean.class);
        assertThat(action.inputs())
                .allMatch(input ->
                        !input.defaultValue().isEmpty() || action.examples().containsKey(input.name()));
    }

    /** The UI shows a default but does not send it. */
    @Test
    void theExamplesRunAndALeftOutInputIsItsDefault() throws Exception {
        List<String> leftOut =
                run(action.inputs().stream().map(input -> action.examples().get(input.name())));
        assertThat(run(action.inputs().stream()
                        .map(input -> action.examples().getOrDefault(input.name(), input.defaultValue()))))
                .isEqualTo(leftOut);
    }

    /** What a new strip shows over the next hour. */
    private List<String> run(Stream<String> arguments) throws Exception {
        addDesk("frameRate=2");
        Object[] typed = ScriptArguments.fit(action.method(), arguments.toArray());
        ActionForm.PRESETS.forEach(((LedStripActions) actionsOf(DESK))::savePreset);
        if (action.name().equals("removeOverlay")) {
            ((LedStripActions) actionsOf(DESK)).overlay("night", "", "red", 0);
        }
        Files.writeString(
                Files.createDirectories(folder.resolve("ledstrip")).resolve("presets.json"), ActionForm.WLED_FILE);
        assertThat(action.method().invoke(actionsOf(DESK), typed)).matches(action::succeeded);
        List<String> shown = new ArrayList<>();
        for (double seconds = 0.5; seconds < 1500; seconds *= 2) {
            pass(seconds);
            shown.add(leds());
        }
        house.removeInUi(DESK);
        pass(1);
        return shown;
    }

    @Test
    void scriptsAndTheDslHaveTheirMethods() throws NoSuchMethodException {
        Class<?>[] forDsl = Stream.concat(
                        Stream.of(ThingActions.class), Stream.of(action.method().getParameterTypes()))
                .toArray(Class<?>[]::new);
        assertThat(Modifier.isStatic(
                        LedStripActions.class.getMethod(action.name(), forDsl).getModifiers()))
                .isTrue();
        if (!action.inputs().isEmpty()) {
            assertThat(LedStripActions.class
                            .getMethod(action.name(), Object[].class)
                            .isVarArgs())
                    .isTrue();
        }
    }
}
