package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.items.Item;
import org.openhab.core.items.events.ItemStateChangedEvent;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.State;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands each light the states of the items that are linked to its {@code value} channels, and each motion
 * those of its sensors. openHAB passes a handler only
 * commands, and a sensor sends none; so this listens to the event bus, and a link needs no profile.
 */
@Component(service = EventSubscriber.class, immediate = true)
@NonNullByDefault
public final class ValueChannels implements EventSubscriber {
    private static final ChannelTypeUID TYPE = new ChannelTypeUID(ThingTypes.BINDING, "value");
    private static final Set<String> STATE_EVENTS = Set.of("ItemStateChangedEvent", "GroupItemStateChangedEvent");
    private static final Set<String> ITEM_EVENTS = Set.of("ItemAddedEvent", "ItemUpdatedEvent", "ItemRemovedEvent");
    private static final Set<String> OUR_EVENTS = Set.of(
            "ItemChannelLinkAddedEvent",
            "ItemChannelLinkRemovedEvent",
            "ThingUpdatedEvent",
            "ThingStatusInfoChangedEvent");

    /** Loading a file of items is hundreds of events. */
    private static final Duration SETTLING = Duration.ofMillis(100);

    private final Logger logger = LoggerFactory.getLogger(ValueChannels.class);
    private final OurThings things;
    private final Function<ChannelUID, Set<Item>> linkedItems;
    private final Alarm reviewDue;
    private Map<ChannelUID, Set<Item>> linked = Map.of();
    private volatile Map<String, List<ChannelUID>> channelsOfItem = Map.of();

    @Activate
    public ValueChannels(@Reference BindingServices services, @Reference ItemChannelLinkRegistry links) {
        this(links::getLinkedItems, services);
    }

    ValueChannels(Function<ChannelUID, Set<Item>> linkedItems, BindingServices services) {
        this.things = services.things();
        this.linkedItems = linkedItems;
        this.reviewDue = services.alarm(this::review);
        reviewDue.setIn(SETTLING);
    }

    static boolean isValue(Channel channel) {
        return TYPE.equals(channel.getChannelTypeUID());
    }

    static boolean isValue(Thing thing, ChannelUID uid) {
        return thing.getChannels().stream().anyMatch(channel -> channel.getUID().equals(uid) && isValue(channel));
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Stream.of(STATE_EVENTS, ITEM_EVENTS, OUR_EVENTS)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    @Override
    public void receive(Event event) {
        if (STATE_EVENTS.contains(event.getType())) {
            String item = event.getTopic().split("/", -1)[2];
            channelsOfItem.getOrDefault(item, List.of()).forEach(channel -> changed(channel, item, event));
        } else if (ITEM_EVENTS.contains(event.getType()) || event.getTopic().contains(ThingTypes.BINDING + ":")) {
            reviewDue.setIn(SETTLING);
        }
    }

    /** The item is asked, and not the event, so that an older state never follows a newer one. */
    private synchronized void changed(ChannelUID channel, String itemName, Event event) {
        if (MotionHandler.isSensor(channel)) {
            sense(
                    channel,
                    event instanceof ItemStateChangedEvent change
                            ? Optional.of(change.getItemState())
                            : Optional.empty());
            return;
        }
        pass(
                channel,
                linked.getOrDefault(channel, Set.of()).stream()
                        .filter(item -> item.getName().equals(itemName)));
    }

    private synchronized void review() {
        Map<ChannelUID, Set<Item>> before = linked;
        linked = things.all().stream()
                .flatMap(thing -> thing.getChannels().stream())
                .filter(channel -> isValue(channel) || MotionHandler.isSensor(channel.getUID()))
                .collect(Collectors.toMap(Channel::getUID, channel -> linkedItems.apply(channel.getUID())));
        Map<String, List<ChannelUID>> byItem = new HashMap<>();
        linked.forEach((channel, items) ->
                items.forEach(item -> byItem.computeIfAbsent(item.getName(), unused -> new ArrayList<>())
                        .add(channel)));
        channelsOfItem = byItem;
        before.forEach((channel, items) -> {
            if (!items.isEmpty() && linked.getOrDefault(channel, Set.of()).isEmpty()) {
                pass(channel, Stream.empty());
            }
        });
        linked.forEach((channel, items) -> {
            if (!items.isEmpty()) {
                pass(channel, items.stream());
            }
        });
    }

    private void sense(ChannelUID channel, Optional<State> passing) {
        if (things.find(channel.getThingUID().getAsString())
                        .map(Thing::getHandler)
                        .orElse(null)
                instanceof MotionHandler motion) {
            motion.sense(
                    channel, linked.getOrDefault(channel, Set.of()).stream().map(Item::getState), passing);
        }
    }

    private void pass(ChannelUID channel, Stream<Item> items) {
        if (MotionHandler.isSensor(channel)) {
            sense(channel, Optional.empty());
            return;
        }
        String state = items.map(item -> item.getState().toFullString())
                .filter(text -> !text.equals("NULL"))
                .findFirst()
                .orElse(null);
        Thing thing = things.find(channel.getThingUID().getAsString()).orElse(null);
        if (thing != null && thing.getHandler() instanceof LightHandler handler) {
            try {
                handler.light().followValue(channel.getId(), state);
            } catch (InvalidInputException refused) {
                // A thing that is not running says why in its status, and gets its values when that changes.
                if (thing.getStatusInfo().getStatus() == ThingStatus.ONLINE) {
                    logger.warn("{} refused its item's state: {}", channel, refused.getMessage());
                }
            }
        }
    }
}
