package org.openhab.binding.ledstrip.internal.openhab;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.RuleAction;

/** An action as its form shows it to a user. */
record ActionForm(Method method) {
    private static final String EXAMPLE = "Example: ";

    static List<ActionForm> all() {
        return Stream.of(LedStripActions.class.getMethods())
                .filter(method -> method.isAnnotationPresent(RuleAction.class))
                .sorted(Comparator.comparing(Method::getName))
                .map(ActionForm::new)
                .toList();
    }

    private static String text(String reference) {
        return Descriptions.texts().getProperty(reference.replace("@text/", ""));
    }

    /** The presets that the examples name, which a user would have saved before. */
    static final List<String> PRESETS = List.of("Christmas", "Halloween", "Easter");

    static final String WLED_FILE = "{\"1\": {\"n\": \"Night\", \"bri\": 10}}";

    /** Whether it returned what it does when all went well. */
    boolean succeeded(Object result) {
        return name().equals("exportPresets")
                ? result.toString().contains(" exported to ")
                : name().equals("importPresets") ? result.toString().startsWith("Imported ") : result.equals("");
    }

    String name() {
        return method.getName();
    }

    String label() {
        return text(method.getAnnotation(RuleAction.class).label());
    }

    List<ActionInput> inputs() {
        return Stream.of(method.getParameters())
                .map(input -> input.getAnnotation(ActionInput.class))
                .toList();
    }

    /** What a user types who copies each example and leaves each default alone. */
    Map<String, String> examples() {
        Map<String, String> examples = new LinkedHashMap<>();
        for (ActionInput input : inputs()) {
            String help = text(input.description());
            if (help.contains(EXAMPLE)) {
                examples.put(input.name(), help.substring(help.indexOf(EXAMPLE) + EXAMPLE.length()));
            }
        }
        return examples;
    }

    @Override
    public String toString() {
        return name();
    }
}
