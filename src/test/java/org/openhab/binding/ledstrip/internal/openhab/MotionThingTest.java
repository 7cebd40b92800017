package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.core.items.Item;
import org.openhab.core.items.events.ItemStateChangedEvent;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** The motion thing with two sensors' items on its channel {@code start}. */
class MotionThingTest extends Installed {
    private static final String STAIRS = "ledstrip:motion:stairs";
    private static final ChannelUID START = new ChannelUID(new ThingUID(STAIRS), "start");

    private final Map<String, State> states = new HashMap<>(Map.of("Door", UnDefType.UNDEF, "Pir", OnOffType.OFF));
    private ValueChannels values;

    @BeforeEach
    void addMotion() {
        house.addStrip(STAIRS, "light=desk look=red sweep=0 hold=1");
        house.channels(STAIRS).add(ChannelBuilder.create(START).build());
        Set<Item> items = states.keySet().stream()
                .map(name -> Partial.of(Item.class, new Object() {
                    String getName() {
                        return name;
                    }

                    State getState() {
                        return states.get(name);
                    }
                }))
                .collect(Collectors.toSet());
        values = new ValueChannels(channel -> items, services);
        pass(1);
    }

    private void tell(String item, State state) {
        // openHAB 5 has added parameters, which may be null.
        Constructor<?> event = ItemStateChangedEvent.class.getDeclaredConstructors()[0];
        event.setAccessible(true);
        Object[] known = {"openhab/items/" + item + "/statechanged", "", item, state, UnDefType.UNDEF};
        try {
            values.receive((ItemStateChangedEvent) event.newInstance(Arrays.copyOf(known, event.getParameterCount())));
        } catch (ReflectiveOperationException changed) {
            throw new LinkageError("The event has another constructor.", changed);
        }
    }

    private void update(String item, State state) {
        states.put(item, state);
        tell(item, state);
    }

    private void addLight() {
        addDesk("leds=1");
        pass(2);
    }

    @Test
    void itWaitsForItsLightAndThenServesWhoeverIsThere() {
        assertThat(house.status(STAIRS)).contains("OFFLINE", "There is no light 'desk'");
        update("Pir", OnOffType.ON);
        addLight();
        assertThat(house.status(STAIRS)).isEqualTo("ONLINE NONE");
        assertThat(leds()).isEqualTo(RED);
        assertThat(house.state(House.DESK, "switch")).isEqualTo("OnOffType ON");
    }

    @Test
    void aSensorsChannelTakesAContactInMainUi() {
        Channel typed =
                ChannelBuilder.create(START).withAcceptedItemType("Switch").build();
        house.channels(STAIRS).set(0, typed);
        Channel mended = MendedChannels.of(house.handler(STAIRS).getThing())
                .orElseThrow()
                .get(0);
        assertThat(mended.getAcceptedItemType()).isNull();
        assertThat(mended.getAutoUpdatePolicy()).isNull();
    }

    @Test
    void anyOfAChannelsItemsHoldsTheLight() {
        addLight();
        update("Door", new StringType("OPEN"));
        update("Pir", OnOffType.ON);
        update("Pir", OnOffType.OFF);
        pass(5);
        assertThat(leds()).isEqualTo(RED);
        update("Door", UnDefType.UNDEF);
        pass(1);
        assertThat(leds()).isEqualTo(DARK);
    }

    @Test
    void aPulseThatIsOverBeforeItsEventsArriveStillCounts() {
        addLight();
        tell("Pir", OnOffType.ON);
        tell("Pir", OnOffType.OFF);
        assertThat(leds()).isEqualTo(RED);
        pass(1);
        assertThat(leds()).isEqualTo(DARK);
    }

    @Test
    void beingSwitchedOffOutlivesARestartButNotTheThing() {
        addLight();
        house.command(STAIRS, "enabled", OnOffType.OFF);
        stopBinding();
        house.forgetStates();
        startBinding();
        pass(3600);
        assertThat(house.state(STAIRS, "enabled")).isEqualTo("OnOffType OFF");
        house.removeInUi(STAIRS);
        assertThat(house.stored.keySet()).noneMatch(key -> key.contains("motion"));
    }
}
