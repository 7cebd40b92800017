package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Notice;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** The notifications whose turn it is. One that waits costs nothing. */
@NonNullByDefault
final class NoticeLayer implements Layer {
    private final FrameContext frame;
    private List<Entry> entries = List.of();
    private StripPlan plan = StripPlan.NEW;
    private @Nullable CatalogSnapshot catalog;

    private static final class Entry {
        private final Notice notice;
        private @Nullable ShownOverlay shown;
        private boolean laidOut;

        Entry(Notice notice) {
            this.notice = notice;
        }

        void end(long nanos) {
            if (shown != null) {
                shown.leave(nanos);
                shown = null;
            }
        }
    }

    NoticeLayer(FrameContext frame) {
        this.frame = frame;
    }

    void follow(StripPlan next, CatalogSnapshot offered) {
        plan = next;
        catalog = offered;
        if (entries.isEmpty() && next.messages().notices().isEmpty()) {
            return;
        }
        Map<Notice, Entry> before = new HashMap<>();
        entries.forEach(entry -> before.put(entry.notice, entry));
        entries = next.messages().notices().stream()
                .map(notice -> Objects.requireNonNullElseGet(before.remove(notice), () -> new Entry(notice)))
                .toList();
        entries.forEach(entry -> entry.laidOut = false);
        before.values().forEach(entry -> entry.end(frame.now()));
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        long next = AT_REST;
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            if (at.now() >= entry.notice.endNanos()) {
                entry.end(at.now());
            } else if (at.now() >= entry.notice.startNanos()) {
                next = Math.min(next, shown(entry).draw(at, onto));
            } else {
                // The supply must come up, or stay up, for it.
                at.noteLit(true);
                next = Math.min(next, entry.notice.startNanos());
            }
        }
        return next;
    }

    private ShownOverlay shown(Entry entry) {
        Overlay overlay = entry.notice.overlay();
        ShownOverlay shown = entry.shown;
        if (shown == null) {
            shown = new ShownOverlay(overlay, frame, 1);
            shown.show(overlay, entry.notice.startNanos());
            entry.shown = shown;
        }
        if (!entry.laidOut) {
            entry.laidOut = true;
            shown.layOut(
                    plan.lights(),
                    plan.footprintOf(overlay),
                    Objects.requireNonNull(catalog),
                    entry.notice.startNanos());
        }
        return shown;
    }
}
