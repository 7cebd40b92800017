package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A recipe's table for the UI and its JavaScript make the same calls as its DSL rules, which the other tests follow
 * down to the LEDs. Each runs for every event in every mix of the items' states.
 */
class RecipeFormsTest {
    private static final Context SCRIPTS = Context.newBuilder("js")
            .option("engine.WarnInterpreterOnly", "false")
            .build();

    private static final Map<String, List<String>> STATES = Map.of(
            "Switch", List.of("ON", "OFF"),
            "Contact", List.of("OPEN", "CLOSED"),
            "Number", List.of("0", "50.6", "UNDEF"),
            "Number:Angle", List.of("-5.5 °", "0 °", "30.5 °", "UNDEF"),
            "Number:Temperature", List.of("3000 K", "UNDEF"),
            "String", List.of("none", "rainbow"),
            "Color", List.of("0,100,50"),
            "Dimmer", List.of("50"));

    private final List<String> calls = new ArrayList<>();
    private Map<String, String> states = Map.of();

    private final RuleHost host = new RuleHost() {
        @Override
        public String state(String item) {
            assertThat(states).containsKey(item);
            return states.get(item);
        }

        @Override
        public RuleHost command(String item, Object command) {
            calls.add(item + " " + command);
            return this;
        }

        @Override
        public void act(String thing, String action, Object... arguments) {
            calls.add(thing + " " + action + " " + List.of(arguments));
        }
    };

    /** Something that happens, in the words of the most exact trigger that it fires. */
    private record Event(String words, String newState) {
        boolean fires(String trigger) {
            return words.equals(trigger) || words.startsWith(trigger + " ");
        }
    }

    @AfterAll
    static void close() {
        SCRIPTS.close();
    }

    static Stream<Named<Section>> recipes() {
        return Stream.concat(
                        Section.all("recipes.md")
                                .filter(recipe -> !recipe.rules().isEmpty()),
                        Stream.of(
                                Section.of("panels.md", "Recipe: a panel that shows the house"),
                                new Section(Section.of("voice.md", "A white while the light is off")
                                                .text()
                                        + Section.of("voice.md", "HomeKit")
                                                .text()
                                                .replaceAll("(?m)^\\|.*$", ""))))
                .map(recipe -> Named.of(recipe.text().lines().findFirst().orElseThrow(), recipe));
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void theTableAndTheJavaScriptDoWhatTheDslDoes(Section recipe) throws IOException {
        List<Rule> dsl = recipe.rules();
        List<UiRule> table = UiRule.of(recipe);
        List<Value> scripts = load(recipe.javaScript());
        assertThat(scripts.stream().map(rule -> rule.getMember("name").asString()))
                .containsExactlyElementsOf(dsl.stream().map(Rule::name).toList());

        TreeSet<String> busy = new TreeSet<>();
        for (Map<String, String> mix : mixes(recipe.items())) {
            states = mix;
            for (Event event : events(recipe.text())) {
                List<String> expected = callsOf(dsl, rule -> {
                    if (event.fires(rule.trigger())) {
                        int before = calls.size();
                        rule.run(host, event.newState());
                        if (calls.size() > before) {
                            busy.add(rule.name());
                        }
                    }
                });
                assertThat(callsOf(scripts, rule -> run(rule, event)))
                        .as("JavaScript at %s with %s", event, mix)
                        .isEqualTo(expected);
                assertThat(callsOf(table, rule -> {
                            if (event.fires(rule.trigger())) {
                                rule.run(host, () -> scripts.forEach(script -> run(script, event)));
                            }
                        }))
                        .as("the table at %s with %s", event, mix)
                        .isEqualTo(expected);
            }
        }
        assertThat(busy).as("the rules that did something").hasSameSizeAs(dsl);
    }

    private <T> List<String> callsOf(List<T> rules, Consumer<T> run) {
        calls.clear();
        rules.forEach(run);
        return List.copyOf(calls);
    }

    private static void run(Value rule, Event event) {
        if (event.fires(rule.getMember("trigger").asString())) {
            rule.invokeMember("run");
        }
    }

    private List<Value> load(String script) throws IOException {
        ProxyExecutable state = given -> host.state(given[0].asString());
        ProxyExecutable command = given -> {
            host.command(given[0].asString(), given[1].asString());
            return null;
        };
        ProxyExecutable act = given -> {
            host.act(
                    given[0].asString(),
                    given[1].asString(),
                    Stream.of(given).skip(2).map(Value::asString).toArray());
            return null;
        };
        Value rules = SCRIPTS.eval("js", Files.readString(Path.of("src/test/resources/manual/rule-api.js")))
                .execute(script, state, command, act);
        return LongStream.range(0, rules.getArraySize())
                .mapToObj(rules::getArrayElement)
                .toList();
    }

    private static List<Map<String, String>> mixes(List<ItemLine> items) {
        List<Map<String, String>> mixes = List.of(Map.of());
        for (ItemLine item : items) {
            mixes = mixes.stream()
                    .flatMap(mix -> STATES.getOrDefault(item.type(), List.of("NULL")).stream()
                            .map(state -> {
                                Map<String, String> more = new HashMap<>(mix);
                                more.put(item.name(), state);
                                return more;
                            }))
                    .toList();
        }
        return mixes;
    }

    /** Each item has changed to its state or was told it, or a time has come that any of the forms names. */
    private List<Event> events(String text) {
        List<Event> events = new ArrayList<>();
        states.forEach((item, state) -> {
            events.add(new Event("Item " + item + " changed to " + state, state));
            events.add(new Event("Item " + item + " received command " + state, state));
        });
        Pattern.compile("cron[ (][`'\"]([^`'\"]+)")
                .matcher(text)
                .results()
                .forEach(cron -> events.add(new Event("Time cron \"" + cron.group(1) + "\"", "NULL")));
        return events;
    }
}
