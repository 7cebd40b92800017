package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.web.PageHost;
import org.openhab.core.config.discovery.AbstractDiscoveryService;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts the ranges that a user picks on the page into the Inbox, as segments. */
@Component(service = {DiscoveryService.class, SegmentOffers.class})
@NonNullByDefault
public final class SegmentOffers extends AbstractDiscoveryService implements PageHost.Inbox {
    private final OurThings things;

    @Activate
    public SegmentOffers(@Reference BindingServices services) {
        super(Set.of(ThingTypes.SEGMENT), 0);
        this.things = services.things();
    }

    /** Only a person can tell where a segment is. */
    @Override
    protected void startScan() {}

    @Override
    public void offerSegment(String strip, String label, LedRange range) {
        ThingUID bridge = new ThingUID(strip);
        thingDiscovered(DiscoveryResultBuilder.create(freeUid(bridge, range))
                .withBridge(bridge)
                .withLabel(label)
                .withProperty("range", range.toString())
                .build());
    }

    /** The same range replaces its earlier offer. A result with a thing's UID would overwrite that thing's range. */
    private ThingUID freeUid(ThingUID bridge, LedRange range) {
        LedRange.Part first = range.parts().get(0);
        String uid = ThingTypes.SEGMENT + ":" + bridge.getId() + ":leds-" + first.first() + "-" + first.last();
        String free = uid;
        for (int copy = 2; things.find(free).isPresent(); copy++) {
            free = uid + "-" + copy;
        }
        return new ThingUID(free);
    }
}
