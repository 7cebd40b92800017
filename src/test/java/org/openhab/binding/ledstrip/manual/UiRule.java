package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;

/** A row of a recipe's table, which says what to click in Main UI's rule editor. Its trigger is in the DSL's words. */
record UiRule(Section recipe, String trigger, String condition, List<String> steps) {
    private static final Pattern ROW = Pattern.compile("\\| (.+?)(?:, but only if (.+))? \\| (.+) \\|");
    private static final Pattern SEND = Pattern.compile("Send `(.+)` to `(\\w+)`");
    private static final Pattern ACTION = Pattern.compile("\\*\\*(.+)\\*\\* on ([\\w ]+): (.+)");
    private static final Pattern INPUT = Pattern.compile("(\\w+) (`[^`]+`|on|off|empty)");
    private static final Pattern STATE = Pattern.compile("`(\\w+)` is `(\\w+)`");

    static List<UiRule> of(Section recipe) {
        return recipe.rows().map(row -> parse(recipe, Syntax.require(ROW, row))).toList();
    }

    private static UiRule parse(Section recipe, Matcher row) {
        String trigger = row.group(1)
                .replaceFirst("^cron `(.+)`$", "Time cron \"$1\"")
                .replaceFirst("^`(\\w+)` changes", "Item $1 changed")
                .replaceFirst("^`(\\w+)` receives( a command)?", "Item $1 received command")
                .replace("`", "");
        return new UiRule(recipe, trigger, row.group(2), List.of(row.group(3).split("<br>", -1)));
    }

    void run(RuleHost host, Runnable script) {
        if (condition != null
                && !Stream.of(condition.split(" and ", -1))
                        .map(part -> Syntax.require(STATE, part))
                        .allMatch(is -> host.state(is.group(1)).equals(is.group(2)))) {
            return;
        }
        for (String step : steps) {
            Matcher send = SEND.matcher(step);
            if (send.matches()) {
                host.command(send.group(2), send.group(1));
            } else if (step.equals("Run the script below")) {
                script.run();
            } else {
                act(host, Syntax.require(ACTION, step));
            }
        }
    }

    private void act(RuleHost host, Matcher step) {
        ActionSpec action = actionLabelled(step.group(1));
        List<MatchResult> inputs = INPUT.matcher(step.group(3)).results().toList();
        assertThat(action.parameters().stream().map(parameter -> parameter.name()))
                .startsWith(inputs.stream()
                        .map(input -> input.group(1).toLowerCase(Locale.ROOT))
                        .toArray(String[]::new));
        host.act(
                recipe.thingLabelled(step.group(2)),
                action.id(),
                inputs.stream().map(input -> value(input.group(2))).toArray());
    }

    private static Object value(String written) {
        return switch (written) {
            case "on" -> true;
            case "off" -> false;
            case "empty" -> "";
            default -> written.replace("`", "");
        };
    }

    private static ActionSpec actionLabelled(String label) {
        try {
            return Pattern.compile("(?m)^action\\.([\\w-]+)\\.label = " + Pattern.quote(label) + "$")
                    .matcher(Files.readString(Path.of("ESH-INF/i18n/ledstrip.properties")))
                    .results()
                    .map(line -> ActionSpec.parse(line.group(1)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No action has the label " + label));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
