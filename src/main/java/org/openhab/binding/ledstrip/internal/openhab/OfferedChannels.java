package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.Gamut;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Takes the channels of color from a light that has only whites, and gives them back when its chip changes. A linked
 * channel stays, and so do all of a thing from a file, whose links may not have been read yet.
 */
@NonNullByDefault
@Component(service = EventSubscriber.class, immediate = true)
public final class OfferedChannels implements EventSubscriber {
    private static final Set<String> OF_COLORS = Set.of("color", LampChannels.HUE_SATURATION, "palette");
    private static final Set<String> OF_WHITES = Set.of("color-temperature", "color-temperature-abs", "adaptive");
    private static final Duration SETTLING = Duration.ofMillis(200);

    private final BindingServices services;
    private final ItemChannelLinkRegistry links;
    private final ManagedThingProvider stored;
    private final Alarm reviewDue;

    @Activate
    public OfferedChannels(
            @Reference BindingServices services,
            @Reference ItemChannelLinkRegistry links,
            @Reference ManagedThingProvider stored) {
        this.services = services;
        this.links = links;
        this.stored = stored;
        reviewDue = services.alarm(this::review);
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of("ThingUpdatedEvent", "ThingStatusInfoChangedEvent");
    }

    @Override
    public void receive(Event event) {
        if (event.getTopic().contains(ThingTypes.BINDING + ":")) {
            reviewDue.setIn(SETTLING);
        }
    }

    private synchronized void review() {
        Set<ThingUID> fromUi = stored.getAll().stream().map(Thing::getUID).collect(Collectors.toSet());
        for (Thing light : services.things().lights()) {
            if (fromUi.contains(light.getUID()) && light.getHandler() instanceof LightHandler handler) {
                services.gamutOf(light)
                        .flatMap(gamut -> offered(
                                light.getChannels(),
                                gamut,
                                channel -> !links.getLinkedItems(channel).isEmpty(),
                                () -> services.things().channelsOfType(light)))
                        .ifPresent(handler::replaceChannels);
            }
        }
    }

    /** Empty if the channels are right as they are. */
    static Optional<List<Channel>> offered(
            List<Channel> now, Gamut gamut, Predicate<ChannelUID> isLinked, Supplier<List<Channel>> ofType) {
        Predicate<String> suits =
                id -> (gamut.hasColors() || !OF_COLORS.contains(id)) && (gamut.isTunable() || !OF_WHITES.contains(id));
        Map<String, Channel> kept = new LinkedHashMap<>();
        now.stream()
                .filter(channel -> suits.test(channel.getUID().getId()) || isLinked.test(channel.getUID()))
                .forEach(channel -> kept.put(channel.getUID().getId(), channel));
        Set<String> missing = Stream.concat(OF_COLORS.stream(), OF_WHITES.stream())
                .filter(id -> suits.test(id) && !kept.containsKey(id))
                .collect(Collectors.toSet());
        List<Channel> next = new ArrayList<>();
        // In the type's order, with the user's own channels after them.
        for (Channel usual : missing.isEmpty() ? List.<Channel>of() : ofType.get()) {
            String id = usual.getUID().getId();
            Optional.ofNullable(missing.contains(id) ? usual : kept.remove(id)).ifPresent(next::add);
        }
        next.addAll(kept.values());
        return uidsOf(next).equals(uidsOf(now)) ? Optional.empty() : Optional.of(next);
    }

    private static Set<ChannelUID> uidsOf(List<Channel> channels) {
        return channels.stream().map(Channel::getUID).collect(Collectors.toSet());
    }
}
