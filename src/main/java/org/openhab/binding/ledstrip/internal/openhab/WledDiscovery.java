package org.openhab.binding.ledstrip.internal.openhab;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.jmdns.ServiceInfo;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.output.network.NetworkTarget;
import org.openhab.binding.ledstrip.internal.output.network.WledInfo;
import org.openhab.binding.ledstrip.internal.output.network.WledTarget;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.mdns.MDNSDiscoveryParticipant;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts WLED controllers in the Inbox, and follows those that are strips to a new address. openHAB writes a result's
 * properties into the thing that has its UID, so a result for an existing strip holds nothing but the address.
 */
@Component(service = MDNSDiscoveryParticipant.class)
@NonNullByDefault
public final class WledDiscovery implements MDNSDiscoveryParticipant {
    private static final String MAC_PROPERTY = "macAddress";
    /** An announcement may still list an earlier address, and each costs a request. */
    private static final int MAX_ADDRESSES = 3;

    private final Logger logger = LoggerFactory.getLogger(WledDiscovery.class);
    private final OurThings things;

    private record Found(InetSocketAddress web, WledInfo info) {}

    @Activate
    public WledDiscovery(@Reference ThingRegistry registry) {
        things = new OurThings(registry);
    }

    @Override
    public Set<ThingTypeUID> getSupportedThingTypeUIDs() {
        return Set.of(ThingTypes.STRIP);
    }

    @Override
    public String getServiceType() {
        return "_wled._tcp.local.";
    }

    @Override
    public @Nullable ThingUID getThingUID(ServiceInfo service) {
        return macOf(service).map(this::freeUid).orElse(null);
    }

    @Override
    public @Nullable DiscoveryResult createResult(ServiceInfo service) {
        return macOf(service)
                .flatMap(mac -> ask(service, mac))
                .flatMap(this::resultOf)
                .orElse(null);
    }

    private static Optional<String> macOf(ServiceInfo service) {
        return Optional.ofNullable(service.getPropertyString("mac")).flatMap(WledInfo::mac);
    }

    /** Believes an announcement only if the controller at its address agrees. None may point us at this machine's loopback. */
    private Optional<Found> ask(ServiceInfo service, String mac) {
        List<InetSocketAddress> candidates = Stream.of(service.getInet4Addresses())
                .filter(address ->
                        !address.isLoopbackAddress() && !address.isAnyLocalAddress() && !address.isMulticastAddress())
                .limit(MAX_ADDRESSES)
                .map(address -> new InetSocketAddress(address, service.getPort()))
                .toList();
        for (InetSocketAddress web : candidates) {
            try {
                WledInfo info = WledInfo.read(web);
                if (info.mac().equals(mac)) {
                    return Optional.of(new Found(web, info));
                }
            } catch (IOException fault) {
                logger.debug("The WLED controller that is announced at {} cannot be read: {}", web, fault.toString());
            }
        }
        return Optional.empty();
    }

    private Optional<DiscoveryResult> resultOf(Found found) {
        String mac = found.info().mac();
        for (Thing strip : things.strips()) {
            if (StripForm.of(strip).target().orElse(null) instanceof WledTarget wled
                    && wled.mac().equals(mac)) {
                return wled.hasName() ? Optional.empty() : Optional.of(moved(strip, wled.movedTo(found.web())));
            }
        }
        String address = found.web().getAddress().getHostAddress();
        boolean driven = things.strips().stream()
                .anyMatch(strip -> mac.equals(strip.getProperties().get(MAC_PROPERTY))
                        || StripForm.of(strip)
                                .target()
                                .filter(target -> isAnybodyAt(address, target))
                                .isPresent());
        return driven ? Optional.empty() : Optional.of(offer(found));
    }

    /** A strip that names another controller's MAC address only waits for that one. */
    private static boolean isAnybodyAt(String address, NetworkTarget target) {
        return target.host().equals(address)
                && !(target instanceof WledTarget wled && !wled.mac().isEmpty());
    }

    private DiscoveryResult offer(Found found) {
        WledInfo info = found.info();
        // All controllers are called WLED until somebody names them.
        boolean unnamed = info.name().isEmpty() || "WLED".equals(info.name());
        DiscoveryResultBuilder offer = DiscoveryResultBuilder.create(freeUid(info.mac()));
        if (info.isMatrix()) {
            offer.withProperty("width", info.columns()).withProperty("wiring", "rows");
        }
        return offer.withLabel(unnamed ? "WLED " + info.mac().substring(6) : info.name())
                .withProperty("device", WledTarget.at(found.web(), info.mac()).toString())
                .withProperty("chip", info.white() ? "sk6812-rgbw" : "ws2812b")
                .withProperty("leds", info.isMatrix() ? info.columns() * info.rows() : info.leds())
                .withProperty(MAC_PROPERTY, info.mac())
                .withRepresentationProperty("device")
                .build();
    }

    private static DiscoveryResult moved(Thing strip, WledTarget target) {
        return DiscoveryResultBuilder.create(strip.getUID())
                .withProperty(StripForm.of(strip).fieldOfAddress(), target.toString())
                .build();
    }

    /** Not that of a strip that was once this controller and has been given another device. */
    private ThingUID freeUid(String mac) {
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> new ThingUID(ThingTypes.STRIP, "wled-" + mac + (copy == 1 ? "" : "-" + copy)))
                .filter(uid -> things.find(uid.getAsString()).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
