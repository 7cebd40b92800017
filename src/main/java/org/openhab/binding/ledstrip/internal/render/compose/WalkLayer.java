package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** What motion shows on lights that are off, and what is still fading out because a hand took over. */
@NonNullByDefault
final class WalkLayer implements Layer {
    private final FrameContext frame;

    /** From the bottom up. */
    private List<Entry> entries = List.of();

    private static final class Entry {
        private final ShownOverlay shown;
        private Routines.Walk walk;
        private Footprint light = Footprint.NONE;
        private int[] columns = {};
        private int width;

        /** By the LED's number on the strip. */
        private float[] shares = {};

        Entry(Routines.Walk walk, FrameContext frame) {
            this.walk = walk;
            this.shown = new ShownOverlay(walk.overlay(), frame, walk.isGlow() ? 0 : 1);
        }

        /** On a panel or a shape, one walks from left to right. */
        void layOut(Footprint footprint, int leds) {
            ChainSlot slot = walk.overlay().slot();
            Layout layout = slot == null ? footprint.layout() : slot.layout();
            boolean isLine = layout.kind() == Layout.Kind.LINE;
            light = footprint;
            width = !isLine ? layout.width() : slot == null ? footprint.pixelCount() : slot.pixels();
            columns = IntStream.range(0, footprint.ledCount())
                    .map(place -> slot == null ? footprint.pixel(place) : slot.pixelOf(footprint.led(place)))
                    .map(pixel -> pixel == Layout.NONE ? 0 : isLine ? pixel : layout.column(pixel))
                    .toArray();
            shares = new float[leds];
        }
    }

    WalkLayer(FrameContext frame) {
        this.frame = frame;
    }

    void follow(StripPlan plan, CatalogSnapshot catalog, long startNanos) {
        if (entries.isEmpty() && plan.routines().walks().isEmpty()) {
            return;
        }
        List<Entry> leaving = new ArrayList<>(entries);
        List<Entry> next = new ArrayList<>();
        for (Routines.Walk walk : new TreeMap<>(plan.routines().walks()).values()) {
            Overlay overlay = walk.overlay();
            if (!plan.lights().light(overlay.light()).isOn()) {
                Entry entry = leaving.stream()
                        .filter(old -> old.walk.overlay().looksLike(overlay) && (walk.isGlow() || old.shown.isAsked()))
                        .findFirst()
                        .orElseGet(() -> new Entry(walk, frame));
                leaving.remove(entry);
                entry.walk = walk;
                entry.shown.show(overlay, startNanos);
                entry.shown.layOut(plan.lights(), plan.footprintOf(overlay), catalog, startNanos);
                entry.layOut(plan.footprintOf(overlay), plan.lights().leds());
                next.add(entry);
            }
        }
        for (Entry old : leaving) {
            Overlay overlay = old.walk.overlay();
            // It waits for a light that comes on, or it would be darker half way.
            boolean waits =
                    !old.walk.isGlow() && plan.lights().light(overlay.light()).isOn();
            old.shown.leave(startNanos + (waits ? overlay.fadeNanos() : 0));
            boolean replaced =
                    next.stream().anyMatch(entry -> entry.walk.overlay().name().equals(overlay.name()));
            if (!old.shown.isOver(frame.now())
                    && old.shown.isOn(plan.footprintOf(overlay))
                    && !(replaced && leaving.size() > Limits.OVERLAYS)) {
                next.add(0, old);
            }
        }
        next.sort(Comparator.comparing(entry -> !entry.walk.isGlow()));
        entries = next;
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        long next = AT_REST;
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            if (!entry.shown.isOver(at.now())) {
                Routines.Mask mask = entry.walk.mask();
                for (int place = 0; place < entry.columns.length; place++) {
                    entry.shares[entry.light.led(place)] = mask.shareOf(entry.columns[place], entry.width, at.now());
                }
                next = Math.min(next, entry.shown.draw(at, onto, entry.shares));
                next = at.now() < mask.restsAt() ? at.now() : next;
            }
        }
        return next;
    }
}
