package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.items.Item;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.UnDefType;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Gives a state to each linked item that has none. openHAB drops what a thing reports before its items, their links and
 * its own event handling are all there, and asks for it again only in some orders of the start.
 */
@Component(service = EventSubscriber.class, immediate = true)
@NonNullByDefault
public final class LateItems implements EventSubscriber {
    private static final Set<String> OF_ANYTHING = Set.of("StartlevelEvent", "ItemAddedEvent", "ItemUpdatedEvent");
    private static final Set<String> OF_OURS = Set.of("ItemChannelLinkAddedEvent", "ThingStatusInfoChangedEvent");

    /** Loading a file of items is hundreds of events, and most items get their state without us. */
    private static final Duration SETTLING = Duration.ofMillis(500);

    private final OurThings things;
    private final Function<ChannelUID, Set<Item>> linkedItems;
    private final Alarm due;

    @Activate
    public LateItems(@Reference BindingServices services, @Reference ItemChannelLinkRegistry links) {
        this(links::getLinkedItems, services);
    }

    LateItems(Function<ChannelUID, Set<Item>> linkedItems, BindingServices services) {
        this.things = services.things();
        this.linkedItems = linkedItems;
        this.due = services.alarm(this::refresh);
        due.setIn(SETTLING);
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Stream.concat(OF_ANYTHING.stream(), OF_OURS.stream()).collect(Collectors.toSet());
    }

    @Override
    public void receive(Event event) {
        if (OF_ANYTHING.contains(event.getType()) || event.getTopic().contains(ThingTypes.BINDING + ":")) {
            due.setIn(SETTLING);
        }
    }

    private void refresh() {
        for (Thing thing : things.all()) {
            ThingHandler handler = thing.getHandler();
            ThingStatus status = thing.getStatusInfo().getStatus();
            if (handler == null || status == ThingStatus.UNINITIALIZED || status == ThingStatus.INITIALIZING) {
                continue;
            }
            for (Channel channel : thing.getChannels()) {
                if (linkedItems.apply(channel.getUID()).stream().anyMatch(item -> item.getState() == UnDefType.NULL)) {
                    handler.handleCommand(channel.getUID(), RefreshType.REFRESH);
                }
            }
        }
    }
}
