package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.core.config.discovery.AbstractDiscoveryService;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Keeps each usable SPI bus in the Inbox for as long as no strip is configured on it. */
@Component(service = DiscoveryService.class, configurationPid = "discovery.ledstrip")
@NonNullByDefault
public final class BusDiscovery extends AbstractDiscoveryService {
    private static final int SCAN_SECONDS = 2;

    /** Things from files load just after the binding starts, and should not show in the Inbox meanwhile. */
    private static final Duration SETTLE = Duration.ofSeconds(2);

    private final BindingServices services;
    private final Set<ThingUID> offered = new HashSet<>();
    private final Alarm settled;
    private volatile @Nullable Runnable stopWatching;

    @Activate
    public BusDiscovery(@Reference BindingServices services) {
        super(Set.of(ThingTypes.STRIP), SCAN_SECONDS);
        this.services = services;
        this.settled = services.alarm(this::scanIfWatching);
    }

    @Override
    protected void startBackgroundDiscovery() {
        stopWatching = services.things().watch(this::scanSoon);
        scanSoon();
    }

    @Override
    protected void stopBackgroundDiscovery() {
        Runnable stop = stopWatching;
        stopWatching = null;
        if (stop != null) {
            stop.run();
        }
    }

    private void scanSoon() {
        settled.setIn(SETTLE);
    }

    private void scanIfWatching() {
        if (stopWatching != null) {
            startScan();
        }
    }

    @Override
    protected synchronized void startScan() {
        Set<Integer> taken =
                services.things().strips().stream().flatMap(BusDiscovery::busOf).collect(Collectors.toSet());
        Set<ThingUID> stale = new HashSet<>(offered);
        offered.clear();
        for (SpiBus bus : Machine.read(Optional.empty()).allBuses()) {
            ThingUID uid = freeUid(bus);
            if (bus.isUsable() && !taken.contains(bus.number())) {
                offered.add(uid);
                thingDiscovered(DiscoveryResultBuilder.create(uid)
                        .withLabel(labelOf(bus))
                        .withProperty("device", bus.device())
                        .withRepresentationProperty("device")
                        .build());
            } else {
                // The Inbox outlives a restart, so it may hold what this run never offered.
                stale.add(uid);
            }
        }
        stale.removeAll(offered);
        stale.forEach(this::thingRemoved);
    }

    /** Short, since the names of the strip's items start with it. */
    private String labelOf(SpiBus bus) {
        return Message.of(bus.number() == 0 ? "discovery.strip" : "discovery.further-strip", "SPI" + bus.number())
                .wordedIn(services.texts().in(null));
    }

    /** A result with a thing's UID would overwrite that thing's {@code device}, which its owner may have changed. */
    private ThingUID freeUid(SpiBus bus) {
        ThingUID uid = new ThingUID(ThingTypes.STRIP, "spi" + bus.number());
        for (int copy = 2; services.things().find(uid.getAsString()).isPresent(); copy++) {
            uid = new ThingUID(ThingTypes.STRIP, "spi" + bus.number() + "-" + copy);
        }
        return uid;
    }

    private static Stream<Integer> busOf(Thing strip) {
        return StripForm.of(strip).device().orElse(null) instanceof Device.Spi spi
                ? Stream.of(spi.bus())
                : Stream.empty();
    }
}
