package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** The overlays, and those that are gone but still fading out. */
@NonNullByDefault
final class OverlayLayer implements Layer {
    /** A flood of replacements must not pile up. */
    private static final int MOST_LEAVING = 16;

    private final FrameContext frame;

    /** From the bottom up. */
    private final List<ShownOverlay> shown = new ArrayList<>();

    private boolean started;

    OverlayLayer(FrameContext frame) {
        this.frame = frame;
    }

    /** Those that the strip starts with are there at once, so that the first frame is the right one. */
    void follow(StripPlan plan, CatalogSnapshot catalog, long startNanos) {
        List<ShownOverlay> leaving = new ArrayList<>(shown);
        List<ShownOverlay> next = new ArrayList<>();
        for (Overlay overlay : plan.overlays()) {
            ShownOverlay kept = leaving.stream()
                    .filter(old -> old.overlay().looksLike(overlay))
                    .findFirst()
                    .orElseGet(() -> new ShownOverlay(overlay, frame, started ? 0 : 1));
            leaving.remove(kept);
            kept.show(overlay, startNanos);
            kept.layOut(plan.lights(), plan.footprintOf(overlay), catalog, startNanos);
            next.add(kept);
        }
        leaving.removeIf(old -> old.isOver(frame.now()) || !old.isOn(plan.footprintOf(old.overlay())));
        for (ShownOverlay old : leaving.subList(Math.max(0, leaving.size() - MOST_LEAVING), leaving.size())) {
            // It waits under its successor, or the light would show through half way.
            boolean replaced = plan.overlays().stream()
                    .anyMatch(other ->
                            other.isNamed(old.overlay().light(), old.overlay().name())
                                    && other.range().equals(old.overlay().range()));
            old.leave(startNanos + (replaced ? old.overlay().fadeNanos() : 0));
            next.add(placeAbove(shown.subList(0, shown.indexOf(old)), next), old);
        }
        shown.clear();
        shown.addAll(next);
        started = true;
    }

    /** The place just above those that were below it, but below any that has moved to the top since. */
    private static int placeAbove(List<ShownOverlay> wereBelow, List<ShownOverlay> next) {
        int place = 0;
        while (place < next.size() && wereBelow.contains(next.get(place))) {
            place++;
        }
        return place;
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        long next = AT_REST;
        for (int index = 0; index < shown.size(); index++) {
            next = Math.min(next, shown.get(index).draw(at, onto));
        }
        return next;
    }
}
