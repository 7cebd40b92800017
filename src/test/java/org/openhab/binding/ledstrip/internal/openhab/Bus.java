package org.openhab.binding.ledstrip.internal.openhab;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.events.Event;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.events.ItemCommandEvent;
import org.openhab.core.items.events.ItemEventFactory;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.types.Command;

/**
 * openHAB's way from a posted command to a handler, a step at a time: the bus, a group's new events for its members, and
 * one queue for each thing. An item is named like its channel, as in {@code ledstrip:strip:desk:color}.
 */
final class Bus {
    private final House house;
    private final BusWatch watch;
    private final Queue<Event> events = new ConcurrentLinkedQueue<>();
    private final Map<String, Queue<Runnable>> queues = new ConcurrentHashMap<>();
    private final Map<String, GroupItem> groups = new HashMap<>();

    /** The profile of an item's link. Any profile drops all commands here. */
    final Map<String, String> profiles = new HashMap<>();

    Bus(House house, BindingServices services) {
        this.house = house;
        this.watch = new BusWatch(this::links, services, events::add, Partial.of(ItemRegistry.class, new Object() {
            Item getItem(String name) {
                return item(name);
            }
        }));
    }

    private Item item(String name) {
        return groups.containsKey(name)
                ? groups.get(name)
                : Partial.of(Item.class, new Object() {
                    String getName() {
                        return name;
                    }

                    List<Class<? extends Command>> getAcceptedCommandTypes() {
                        return List.of(OnOffType.class, HSBType.class);
                    }
                });
    }

    private static ChannelUID channelOf(String item) {
        int last = item.lastIndexOf(':');
        return new ChannelUID(new ThingUID(item.substring(0, last)), item.substring(last + 1));
    }

    /** A real link takes only a valid name for its item. */
    private Set<ItemChannelLink> links(String item) {
        return groups.containsKey(item)
                ? Set.of()
                : Set.of(new ItemChannelLink(
                        item.replaceAll("\\W", "_"),
                        channelOf(item),
                        new Configuration(Map.of("profile", profiles.getOrDefault(item, "")))));
    }

    void group(String name, String... members) {
        GroupItem group = new GroupItem(name);
        Stream.of(members).map(this::item).forEach(group::addMember);
        groups.put(name, group);
    }

    void post(String item, Command command) {
        events.add(ItemEventFactory.createCommandEvent(item, command));
    }

    boolean hasEvents() {
        return !events.isEmpty();
    }

    /** @param handlersFirst whether the things get the command before our filter sees its event */
    void dispatchOne(boolean handlersFirst) {
        Event event = events.remove();
        if (!(event instanceof ItemCommandEvent command)) {
            watch.createEvent(event.getType(), event.getTopic(), event.getPayload(), null);
            return;
        }
        String item = command.getItemName();
        if (groups.containsKey(item)) {
            groups.get(item).getMembers().forEach(member -> post(member.getName(), command.getItemCommand()));
        } else if (!profiles.containsKey(item)) {
            ChannelUID channel = channelOf(item);
            String thing = channel.getThingUID().getAsString();
            queues.computeIfAbsent(thing, unused -> new ConcurrentLinkedQueue<>())
                    .add(() -> house.command(thing, channel.getId(), command.getItemCommand()));
            if (handlersFirst) {
                deliverAll(thing);
            }
        }
        watch.getEventFilter().apply(event);
    }

    void dispatchAll() {
        while (hasEvents()) {
            dispatchOne(false);
        }
    }

    boolean deliverOne(String thing) {
        Runnable next = queues.getOrDefault(thing, new ArrayDeque<>()).poll();
        if (next != null) {
            next.run();
        }
        return next != null;
    }

    void deliverAll(String thing) {
        if (deliverOne(thing)) {
            deliverAll(thing);
        }
    }
}
