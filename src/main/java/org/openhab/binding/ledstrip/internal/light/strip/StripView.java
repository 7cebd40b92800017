package org.openhab.binding.ledstrip.internal.light.strip;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.light.report.Activity;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/**
 * A strip at one moment, for people to look at.
 *
 * @param layout where the LEDs are; {@code rgb} stays in the order of the wire
 * @param rgb red, green and blue light for each LED, as sent; for a virtual strip, as decoded. A white LED is mixed in.
 * @param frames how many frames have gone out; two views give the frame rate
 * @param nanos when the view was taken, on a monotonic clock
 * @param segments from the bottom up
 */
@SuppressWarnings("ArrayRecordComponent") // Each view has its own copy, and views are never compared.
@NonNullByDefault
public record StripView(
        StripSettings settings,
        Layout layout,
        Values values,
        StripStatus status,
        byte[] rgb,
        long frames,
        long nanos,
        double milliamps,
        boolean live,
        Map<ChannelSpec, Reading> channels,
        List<Segment> segments,
        Activity activity) {
    /**
     * One segment and what its channels read.
     *
     * @param range its LEDs along the wire, also for an area
     * @param layout unless it is plain, its LEDs count along {@code range}
     */
    public record Segment(
            String id,
            LedRange range,
            Layout layout,
            Values values,
            Map<ChannelSpec, Reading> channels,
            Activity activity,
            Optional<Match> match) {}

    static StripView of(StripController controller, long now) {
        StripSettings settings = controller.settings();
        StripSnapshot strip = controller.snapshot();
        StripPlan plan = controller.planner().plan().reported();
        Playback playback = controller.playback();
        Map<String, SegmentSettings> laidOut = controller.segments();
        List<Segment> segments = strip.lights().segments().stream()
                .filter(Zone::hasLeds)
                .map(zone -> new Segment(
                        zone.id(),
                        Objects.requireNonNull(zone.shape()).region() instanceof LedRange range
                                ? range
                                : LedRange.of(zone.footprint()),
                        zone.footprint().layout(),
                        plan.messages().valuesOf(zone.id()),
                        strip.readings(zone),
                        Activity.of(zone, plan, now),
                        Optional.ofNullable(laidOut.get(zone.id())).flatMap(SegmentSettings::match)))
                .toList();
        return new StripView(
                settings,
                strip.lights().layout(),
                plan.messages().valuesOf(StripState.STRIP),
                strip.status(),
                playback.picture(settings),
                playback.frames(),
                now,
                (double) playback.milliamps(),
                strip.live(),
                strip.readings(),
                segments,
                Activity.of(plan, now));
    }
}
