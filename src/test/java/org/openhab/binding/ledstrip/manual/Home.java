package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.testing.Items;
import org.openhab.binding.ledstrip.testing.Rig;

/** Plays openHAB's part between the manual's items and rules and a strip on the rig. */
final class Home implements RuleHost {
    final Rig rig;

    private final StripLines things;
    private final List<ItemLine> items;
    private final List<Rule> rules;
    private final Map<String, String> unlinkedStates = new HashMap<>();

    Home(StripLines things, List<ItemLine> items, List<Rule> rules) {
        this.things = things;
        this.items = items;
        this.rules = rules;
        rig = things.start();
        items.forEach(item -> item.link().ifPresent(link -> things.light(link.thing())));
    }

    static Home recipe(String heading) {
        Section recipe = Section.of("recipes.md", heading);
        return new Home(recipe.things(), recipe.items(), recipe.rules());
    }

    ItemLine item(String name) {
        return only(name, item -> item.name().equals(name));
    }

    /** The item whose metadata lists this word, such as {@code Brightness} for {@code alexa}. */
    ItemLine itemFor(String namespace, String word) {
        return only(
                word,
                item -> List.of(item.value(namespace).orElse("").split(",", -1)).contains(word));
    }

    ItemLine labelled(String label) {
        return only(label, item -> item.label().equalsIgnoreCase(label));
    }

    private ItemLine only(String sought, Predicate<ItemLine> test) {
        List<ItemLine> found = items.stream().filter(test).toList();
        assertThat(found).as("the item for " + sought).hasSize(1);
        return found.get(0);
    }

    /** The linked light, as the rig names it. */
    String lightOf(ItemLine item) {
        String light = things.light(item.link().orElseThrow().thing());
        return light.equals(StripState.STRIP) ? Rig.STRIP : light;
    }

    @Override
    public String state(String name) {
        ItemLine item = item(name);
        return item.link()
                .map(link -> {
                    String state =
                            rig.reads(lightOf(item) + " " + link.channel().id());
                    if (item.type().equals("Switch") && state.contains(",")) {
                        return state.endsWith(",0") ? "OFF" : "ON";
                    }
                    // A Dimmer item on the colour channel keeps only the brightness.
                    return item.type().equals("Dimmer") ? state.substring(state.lastIndexOf(',') + 1) : state;
                })
                .orElseGet(() -> unlinkedStates.getOrDefault(name, "NULL"));
    }

    @Override
    public Home command(String name, Object command) {
        String text = command.toString();
        ItemLine item = item(name);
        if (item.type().equals("Number:Temperature") && text.matches("-?[\\d.]+")) {
            assertThat(item.value("unit")).as("the unit of a bare number").contains("K");
        }
        item.link()
                .ifPresentOrElse(
                        link -> Items.send(rig.strip().light(things.light(link.thing())), link.channelId(), text),
                        () -> update(name, text));
        trigger("Item " + name + " received command( " + Pattern.quote(text) + ")?", text);
        return this;
    }

    /** A sensor reports. */
    Home update(String name, String state) {
        if (!state.equals(state(name))) {
            unlinkedStates.put(name, state);
            trigger("Item " + name + " changed( to " + Pattern.quote(state) + ")?", state);
        }
        return this;
    }

    /** A motion sensor or a button goes on and off again. */
    Home pulse(String name) {
        return update(name, "ON").update(name, "OFF");
    }

    /** The clock reaches a time of day. */
    Home at(int hour, int minute) {
        trigger("Time cron \"0 " + minute + " " + hour + " .*\"", "NULL");
        return this;
    }

    private void trigger(String event, String newState) {
        rules.stream().filter(rule -> rule.trigger().matches(event)).forEach(rule -> rule.run(this, newState));
    }

    @Override
    public void act(String thing, String action, Object... arguments) {
        rig.strip().light(things.light(thing)).act(ActionSpec.parse(action), List.of(arguments));
    }

    Rig pass(long millis) {
        return rig.pass(millis);
    }

    /** Waits for the usual fade to end. */
    Rig settle() {
        return pass(1000);
    }
}
