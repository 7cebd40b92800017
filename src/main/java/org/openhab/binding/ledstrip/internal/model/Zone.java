package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.Area;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;

/**
 * One light in a strip's group: a segment, or the LEDs that no segment covers.
 *
 * @param shape null for the LEDs that no segment covers
 * @param wasOn whether it was on when the strip last had anything on
 */
@NonNullByDefault
public record Zone(String id, @Nullable SegmentShape shape, Footprint footprint, LightState light, boolean wasOn) {
    /** A zone that gets its LEDs when the strip is next laid out. */
    public static Zone unplaced(String id, @Nullable SegmentShape shape, LightState light, boolean wasOn) {
        return new Zone(id, shape, Footprint.NONE, light, wasOn);
    }

    /** One without LEDs keeps its state, but has no say in what the strip reads. */
    public boolean hasLeds() {
        return footprint.ledCount() > 0;
    }

    boolean isLit() {
        return hasLeds() && light.isOn();
    }

    /** Whether its share of the strip's bar is empty and black, so that being on lights nothing. */
    public boolean liesBeyondTheBar(Layout strip) {
        return hasLeds()
                && light.look() instanceof Look.Bar bar
                && bar.spansStrip()
                && light.knobs().get(Knob.BACKGROUND).brightness() == 0
                && startsBeyond(bar, strip);
    }

    private boolean startsBeyond(Look.Bar bar, Layout strip) {
        ChainSlot slot = bar.slot();
        Layout along = slot == null ? strip : slot.layout();
        if (!along.isPlain()) {
            return IntStream.range(0, footprint.ledCount())
                    .map(footprint::led)
                    .map(slot == null ? strip::pixelOf : slot::pixelOf)
                    .allMatch(pixel -> pixel == Layout.NONE || pixel >= bar.filled(along.size()));
        }
        return slot == null
                ? footprint.lowest() >= bar.filled(strip.size())
                : slot.pixelOf(slot.reversed() ? footprint.highest() : footprint.lowest()) >= bar.filled(slot.pixels());
    }

    /** Whether it reads on. */
    boolean shines(Layout strip) {
        return isLit()
                && (!liesBeyondTheBar(strip)
                        || light.marks().values().stream()
                                .anyMatch(mark -> mark.color().brightness() > 0));
    }

    boolean followsTheStripsBar() {
        return hasLeds() && light.showsBar(true);
    }

    Zone with(LightState next) {
        return new Zone(id, shape, footprint, next, wasOn);
    }

    Zone placed(@Nullable SegmentShape nextShape, Footprint nextFootprint) {
        Map<Integer, Mark> marks = new HashMap<>(light.marks());
        // A saved strip is loaded before its layout is known, and its areas must keep their marks until then.
        boolean waits = nextFootprint.ledCount() == 0 && nextShape != null && nextShape.region() instanceof Area;
        marks.keySet().removeIf(led -> !waits && !nextFootprint.covers(led));
        return new Zone(id, nextShape, nextFootprint, light.withMarks(marks), wasOn);
    }

    Zone remembering(boolean on) {
        return on == wasOn ? this : new Zone(id, shape, footprint, light, on);
    }
}
