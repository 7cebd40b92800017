package org.openhab.binding.ledstrip.internal.control;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/**
 * A strip at one moment, as its channels read it. Immutable.
 *
 * @param supply empty until the first frame has been worked out; likewise {@code milliamps}
 */
@NonNullByDefault
public record StripSnapshot(
        StripState lights,
        Recalls recalls,
        CatalogSnapshot catalog,
        StripStatus status,
        Optional<Boolean> supply,
        boolean live,
        Optional<Double> milliamps,
        double volts) {

    /** Of a chain that has no strips. */
    static StripSnapshot ofNothing(CatalogSnapshot catalog) {
        return new StripSnapshot(
                StripState.NEW,
                Recalls.NONE,
                catalog,
                new StripStatus.Unknown(),
                Optional.empty(),
                false,
                Optional.empty(),
                0);
    }

    StripSnapshot withoutPreset() {
        return new StripSnapshot(lights, Recalls.NONE, catalog, status, supply, live, milliamps, volts);
    }

    /** The same lights with a chain's status and gauges. */
    StripSnapshot withGauges(
            StripStatus ofAll, Optional<Boolean> anySupply, boolean anyLive, Optional<Double> sum, double meanVolts) {
        return new StripSnapshot(lights, recalls, catalog, ofAll, anySupply, anyLive, sum, meanVolts);
    }

    @SuppressWarnings("ReferenceEquality") // It is replaced, never changed.
    boolean hasCatalogOf(StripSnapshot other) {
        return catalog == other.catalog;
    }

    /** Whether the two differ at most in their status and gauges. */
    @SuppressWarnings("ReferenceEquality") // A miss only costs time, and equals would cost more.
    boolean hasLightsOf(StripSnapshot other) {
        return lights == other.lights && recalls == other.recalls && hasCatalogOf(other);
    }

    /** The channels that segments lack, none of which depends on a light. */
    Map<ChannelSpec, Reading> gauges() {
        return readings(StripState.STRIP, LightState.NEW, ChannelSpec::isStripOnly);
    }

    /** The strip's own channels. */
    public Map<ChannelSpec, Reading> readings() {
        return readings(StripState.STRIP, lights.light(StripState.STRIP), channel -> true);
    }

    public Map<ChannelSpec, Reading> readings(Zone segment) {
        return readings(segment.id(), lights.reported(segment), channel -> !channel.isStripOnly());
    }

    private Map<ChannelSpec, Reading> readings(String id, LightState light, Predicate<ChannelSpec> wanted) {
        Map<ChannelSpec, Reading> readings = new EnumMap<>(ChannelSpec.class);
        for (ChannelSpec channel : ChannelSpec.values()) {
            if (wanted.test(channel)) {
                channel.read(this, id, light).ifPresent(reading -> readings.put(channel, reading));
            }
        }
        return readings;
    }
}
