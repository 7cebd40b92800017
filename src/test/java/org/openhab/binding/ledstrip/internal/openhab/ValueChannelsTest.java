package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.core.events.Event;
import org.openhab.core.items.Item;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.State;
import org.openhab.core.types.StateOption;
import org.openhab.core.types.UnDefType;

/** The manual's panel that shows the house. The events have the types and topics that openHAB gives them. */
class ValueChannelsTest extends Installed {
    private static final ChannelUID OUTSIDE = new ChannelUID(new ThingUID(House.DESK), "outside");

    private final Set<Item> linked = new HashSet<>();
    private State state = UnDefType.UNDEF;
    private ValueChannels values;

    @BeforeEach
    void addPanel() {
        addDesk("leds=256 width=32");
        house.channels(House.DESK)
                .add(ChannelBuilder.create(OUTSIDE)
                        .withType(new ChannelTypeUID("ledstrip", "value"))
                        .withAcceptedItemType("String")
                        .build());
        linked.add(Partial.of(Item.class, new Object() {
            String getName() {
                return "Outside";
            }

            State getState() {
                return state;
            }
        }));
        values = new ValueChannels(channel -> channel.equals(OUTSIDE) ? Set.copyOf(linked) : Set.of(), services);
        house.color(House.DESK, "0,100,100");
        pass(1);
    }

    private void post(String type, String topic) {
        assertThat(values.getSubscribedEventTypes()).contains(type);
        values.receive(Partial.of(Event.class, new Object() {
            String getType() {
                return type;
            }

            String getTopic() {
                return topic;
            }
        }));
        pass(0.2);
    }

    private void update(String text) {
        state = new QuantityType<>(text);
        post("ItemStateChangedEvent", "openhab/items/Outside/statechanged");
    }

    private String rows() {
        return Panel.rows(new Frame(0, "", 3, HexFormat.of().parseHex(leds())).letters(), 32);
    }

    @Test
    void aChannelWhoseIdIsTakenIsNamedInTheStatus() {
        house.channels(House.DESK)
                .add(ChannelBuilder.create(new ChannelUID(new ThingUID(House.DESK), "date"))
                        .withType(new ChannelTypeUID("ledstrip", "value"))
                        .withAcceptedItemType("String")
                        .build());
        house.disable(House.DESK);
        house.enable(House.DESK);
        pass(1);
        assertThat(house.status(House.DESK)).startsWith("ONLINE NONE Warning. A value cannot have the name 'date'");
    }

    @Test
    void aTextFollowsTheItemsStatesAndNotItsCommandsUntilTheLinkGoes() {
        house.command(House.DESK, "text", new StringType("{outside:0}"));
        assertThat(rows()).isEqualTo(Panel.showing("-"));
        update("2700.4 K");
        house.command(House.DESK, "outside", OnOffType.ON);
        assertThat(rows()).isEqualTo(Panel.showing("2700"));
        linked.clear();
        post("ItemChannelLinkRemovedEvent", "openhab/links/Outside-" + OUTSIDE + "/removed");
        assertThat(rows()).isEqualTo(Panel.showing("-"));
    }

    @Test
    void aThingThatStartsGetsTheStateThatItMissed() {
        house.command(House.DESK, "text", new StringType("{outside:0}"));
        house.disable(House.DESK);
        update("12 K");
        house.enable(House.DESK);
        post("ThingStatusInfoChangedEvent", "openhab/things/" + House.DESK + "/statuschanged");
        assertThat(rows()).isEqualTo(Panel.showing("12"));
    }

    @Test
    void theImageChannelOffersTheIcons() {
        Channel image = ChannelBuilder.create(new ChannelUID(new ThingUID(House.DESK), "image"))
                .build();
        assertThat(new ChannelDescriptions(services)
                        .getStateDescription(image, null, null)
                        .getOptions())
                .map(StateOption::getValue)
                .startsWith("none", "sun");
    }

    @Test
    void itTakesEveryTypeOfItemAndLeavesItsAutoUpdateAlone() {
        Channel mended = MendedChannels.of(house.handler(House.DESK).getThing())
                .orElseThrow()
                .get(0);
        assertThat(mended.getAcceptedItemType()).isNull();
        assertThat(mended.getAutoUpdatePolicy()).isNull();
    }
}
