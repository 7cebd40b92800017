package org.openhab.binding.ledstrip.internal.command;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/**
 * A strip or a chain at one moment, as its channels read it. Immutable.
 *
 * @param own the strip or the chain itself, as a light
 * @param lights with no segments for a chain
 * @param supply empty until the first frame has been worked out; likewise {@code milliamps}
 */
@NonNullByDefault
public record StripSnapshot(
        LightReport own,
        StripState lights,
        Recalls recalls,
        Routines routines,
        CatalogSnapshot catalog,
        StripStatus status,
        Optional<Boolean> supply,
        boolean live,
        Optional<Double> milliamps,
        double volts) {

    /** Whether the two differ at most in their status and gauges. */
    @SuppressWarnings("ReferenceEquality") // A miss only costs time, and equals would cost more.
    public boolean hasLightsOf(StripSnapshot other) {
        return lights == other.lights
                && recalls == other.recalls
                && routines == other.routines
                && hasCatalogOf(other)
                && own.equals(other.own);
    }

    @SuppressWarnings("ReferenceEquality") // It is replaced, never changed.
    public boolean hasCatalogOf(StripSnapshot other) {
        return catalog == other.catalog;
    }

    public LightReport report(Zone segment) {
        return LightReport.of(segment, lights, recalls, routines, catalog);
    }

    /** The channels that segments lack, none of which depends on a light. */
    public Map<ChannelSpec, Reading> gauges() {
        return readings(own, ChannelSpec::isStripOnly);
    }

    /** The strip's own channels. */
    public Map<ChannelSpec, Reading> readings() {
        return readings(own, channel -> true);
    }

    public Map<ChannelSpec, Reading> readings(Zone segment) {
        return readings(report(segment), channel -> !channel.isStripOnly());
    }

    private Map<ChannelSpec, Reading> readings(LightReport light, Predicate<ChannelSpec> wanted) {
        Map<ChannelSpec, Reading> readings = new EnumMap<>(ChannelSpec.class);
        for (ChannelSpec channel : ChannelSpec.values()) {
            if (wanted.test(channel)) {
                channel.read(this, light).ifPresent(reading -> readings.put(channel, reading));
            }
        }
        return readings;
    }
}
