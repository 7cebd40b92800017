package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.jmdns.ServiceInfo;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.Announcement;
import org.openhab.binding.ledstrip.internal.output.network.DdpTarget;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.mdns.MDNSDiscoveryParticipant;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts the strips that {@code serve --announce} makes known in the Inbox, and follows them to a new address. */
@NonNullByDefault
@Component(service = MDNSDiscoveryParticipant.class)
public final class RemoteDiscovery implements MDNSDiscoveryParticipant {
    private final OurThings things;

    @Activate
    public RemoteDiscovery(@Reference ThingRegistry registry) {
        things = new OurThings(registry);
    }

    @Override
    public Set<ThingTypeUID> getSupportedThingTypeUIDs() {
        return Set.of(ThingTypes.STRIP);
    }

    @Override
    public String getServiceType() {
        return Announcement.SERVICE_TYPE;
    }

    /** By the service's name, since a goodbye may come without its text. */
    @Override
    public @Nullable ThingUID getThingUID(ServiceInfo service) {
        return service.getName().matches("ledstrip-[0-9a-f]{12}")
                ? new ThingUID(ThingTypes.STRIP, service.getName().replace("ledstrip", "remote"))
                : null;
    }

    @Override
    public @Nullable DiscoveryResult createResult(ServiceInfo service) {
        ThingUID uid = getThingUID(service);
        Announcement news = Announcement.read(key -> Objects.requireNonNullElse(service.getPropertyString(key), ""))
                .orElse(null);
        // None may point us at this machine's loopback.
        DdpTarget target = Stream.of(service.getInet4Addresses())
                .filter(address ->
                        !address.isLoopbackAddress() && !address.isAnyLocalAddress() && !address.isMulticastAddress())
                .map(address -> new DdpTarget(address.getHostAddress(), service.getPort()))
                .findFirst()
                .orElse(null);
        if (uid == null || news == null || target == null || target.port() == 0 || isDriven(target)) {
            return null;
        }
        Optional<Thing> known = things.find(uid.getAsString());
        return known.isPresent() ? moved(known.get(), target) : offer(uid, news, target);
    }

    private boolean isDriven(DdpTarget target) {
        return things.strips().stream()
                .anyMatch(strip -> StripForm.of(strip).target().equals(Optional.of(target)));
    }

    private static DiscoveryResult offer(ThingUID uid, Announcement news, DdpTarget target) {
        DiscoveryResultBuilder offer = DiscoveryResultBuilder.create(uid)
                .withLabel(ChannelDescriptions.withoutMarkup(news.label()))
                .withProperty("device", target.toString())
                .withRepresentationProperty("device");
        news.parameters()
                .forEach((name, value) ->
                        offer.withProperty(name, name.matches("chip|wiring") ? value : Integer.valueOf(value)));
        return offer.build();
    }

    /** openHAB writes the result into the thing. A strip that works, or that was given a host's name, is left alone. */
    private static @Nullable DiscoveryResult moved(Thing strip, DdpTarget target) {
        boolean isLost = strip.getStatusInfo().getStatus() == ThingStatus.OFFLINE
                && StripForm.of(strip).target().orElse(null) instanceof DdpTarget before
                && before.host().matches("[\\d.]+");
        return isLost
                ? DiscoveryResultBuilder.create(strip.getUID())
                        .withProperty(StripForm.of(strip).fieldOfAddress(), target.toString())
                        .build()
                : null;
    }
}
