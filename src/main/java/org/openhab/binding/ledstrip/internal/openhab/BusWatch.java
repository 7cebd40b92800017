package org.openhab.binding.ledstrip.internal.openhab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.events.AbstractEvent;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventFactory;
import org.openhab.core.events.EventFilter;
import org.openhab.core.events.EventPublisher;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemNotFoundException;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.events.ItemCommandEvent;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells the {@link StepOrder} which commands are on their way. It works on the bus's one thread, as a filter and as the
 * factory of its own markers, and lets nothing through. So it has seen an event before any subscriber gets the next,
 * and its markers reach no log, rule or browser. It never waits there, and carries nothing out.
 */
@Component(
        service = {EventSubscriber.class, EventFactory.class},
        immediate = true)
@NonNullByDefault
public final class BusWatch implements EventSubscriber, EventFactory {
    private static final String MARKER = "LedStripMarkerEvent";
    private static final Set<String> PLAIN_PROFILES = Set.of("", "default", "system:default");
    private static final Set<String> DEAF_PROFILES = Set.of("follow", "system:follow");
    private static final Set<ThingStatus> READY = Set.of(ThingStatus.UNKNOWN, ThingStatus.ONLINE, ThingStatus.OFFLINE);

    private final Logger logger = LoggerFactory.getLogger(BusWatch.class);
    private final BindingServices services;
    private final EventPublisher bus;
    private final ItemRegistry items;
    private final Function<String, Set<ItemChannelLink>> links;
    private final AtomicLong markerCount = new AtomicLong();
    private final Map<String, Runnable> markers = new ConcurrentHashMap<>();

    /** Only the bus's thread uses it. */
    private final List<MemberCommand> fromGroups = new ArrayList<>();

    /** A group's command goes to each member as an event of its own, later. It keeps the group's place meanwhile. */
    private record MemberCommand(String item, String command, List<StepOrder.Place> places, long sinceNanos) {}

    private static final class Marker extends AbstractEvent {
        Marker(String id) {
            super("openhab/ledstrip/marker", id, null);
        }

        @Override
        public String getType() {
            return MARKER;
        }
    }

    @Activate
    public BusWatch(
            @Reference BindingServices services,
            @Reference EventPublisher bus,
            @Reference ItemRegistry items,
            @Reference ItemChannelLinkRegistry links) {
        this(links::getLinks, services, bus, items);
    }

    BusWatch(
            Function<String, Set<ItemChannelLink>> links,
            BindingServices services,
            EventPublisher bus,
            ItemRegistry items) {
        this.services = services;
        this.bus = bus;
        this.items = items;
        this.links = links;
        services.order().markBusWith(this::postMarker);
    }

    @Deactivate
    public void deactivate() {
        services.order().markBusWith(Runnable::run);
        markers.values().forEach(Runnable::run);
    }

    /** The bus keeps the order of one thread's events, so the marker comes after all that this thread has posted. */
    private void postMarker(Runnable whenSeen) {
        String id = Long.toString(markerCount.incrementAndGet());
        markers.put(id, whenSeen);
        bus.post(new Marker(id));
    }

    @Override
    public Set<String> getSupportedEventTypes() {
        return Set.of(MARKER);
    }

    /** openHAB passes no event on for null. */
    @Override
    @SuppressWarnings("NullAway")
    public Event createEvent(String type, String topic, String payload, @Nullable String source) {
        Optional.ofNullable(markers.remove(payload)).ifPresent(Runnable::run);
        return null;
    }

    /** openHAB asks a factory only for a type that has a subscriber. */
    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of("ItemCommandEvent", MARKER);
    }

    @Override
    public EventFilter getEventFilter() {
        return event -> {
            try {
                if (event instanceof ItemCommandEvent command) {
                    services.order().passed(placesOf(command));
                }
            } catch (ItemNotFoundException gone) {
                logger.trace("openHAB drops a command for an unknown item: {}", gone.getMessage());
            } catch (RuntimeException fault) {
                // It would keep the event from the subscribers after us.
                logger.warn("Cannot keep the order of {}", event.getTopic(), fault);
            }
            return false;
        };
    }

    @Override
    public void receive(Event event) {
        // The filter lets nothing through.
    }

    private List<StepOrder.Place> placesOf(ItemCommandEvent event) throws ItemNotFoundException {
        long now = services.nanos();
        fromGroups.removeIf(member -> now - member.sinceNanos() >= StepOrder.LONGEST_WAIT.toNanos());
        String command = StepOrder.keyOf(event.getItemCommand());
        for (int index = 0; index < fromGroups.size(); index++) {
            MemberCommand member = fromGroups.get(index);
            if (member.item().equals(event.getItemName()) && member.command().equals(command)) {
                return fromGroups.remove(index).places();
            }
        }
        return reserve(items.getItem(event.getItemName()), event, new HashSet<>());
    }

    /** Returns the item's own places. Those of a group's members are kept for their events. */
    private List<StepOrder.Place> reserve(Item item, ItemCommandEvent event, Set<String> groupsAbove) {
        Command command = event.getItemCommand();
        List<StepOrder.Place> own = links.apply(item.getName()).stream()
                .flatMap(link -> reserve(link, event).stream())
                .toList();
        if (item instanceof GroupItem group
                && group.getAcceptedCommandTypes().contains(command.getClass())
                && groupsAbove.add(group.getName())) {
            for (Item member : group.getMembers()) {
                int before = fromGroups.size();
                List<StepOrder.Place> places = reserve(member, event, groupsAbove);
                if (!places.isEmpty() || fromGroups.size() > before) {
                    fromGroups.add(
                            new MemberCommand(member.getName(), StepOrder.keyOf(command), places, services.nanos()));
                }
            }
            groupsAbove.remove(group.getName());
        }
        return own;
    }

    /** Empty if the link is not to one of our lights, or if openHAB will not deliver the command. */
    private Optional<StepOrder.Place> reserve(ItemChannelLink link, ItemCommandEvent event) {
        ChannelUID channel = link.getLinkedUID();
        if (!channel.getBindingId().equals(ThingTypes.BINDING) || event.getItemCommand() == RefreshType.REFRESH) {
            return Optional.empty();
        }
        Thing thing =
                services.things().find(channel.getThingUID().getAsString()).orElse(null);
        String profile = Objects.toString(
                        link.getConfiguration().getProperties().get("profile"), "")
                .strip();
        if (thing != null
                && thing.getHandler() instanceof LightHandler handler
                && READY.contains(thing.getStatusInfo().getStatus())
                && thing.getChannels().stream()
                        .anyMatch(own -> own.getUID().equals(channel) && !ValueChannels.isValue(own))
                && !DEAF_PROFILES.contains(profile)
                && !channel.getAsString().equals(event.getSource())) {
            return Optional.of(services.order()
                    .reserve(
                            channel,
                            handler.strips(),
                            PLAIN_PROFILES.contains(profile) ? event.getItemCommand() : null));
        }
        return Optional.empty();
    }
}
