package org.openhab.binding.ledstrip.internal.render.playback;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.Cue;

/** What commands have left for the frame thread. Its lock is held only to put something in or take all out. */
@NonNullByDefault
final class CueQueue {
    /** Only a flood or a frame thread that hangs gets here. The older half then arrives without its fades. */
    private static final int MOST_CUES = 256;

    private List<Cue> cues = new ArrayList<>();
    private @Nullable Run run;
    private @Nullable Direction direction;
    private volatile boolean hasNews;

    /** The newest plan, and when what it adds can first be seen. */
    record Direction(StripPlan plan, CatalogSnapshot catalog, long startNanos) {}

    /** @param run null if the strip is to stop */
    record News(
            List<Cue> cues,
            @Nullable Direction direction,
            @Nullable Run run) {}

    synchronized void add(List<Cue> more, Direction next) {
        if (cues.size() >= MOST_CUES) {
            List<Cue> older = cues.subList(0, cues.size() - MOST_CUES / 2);
            Cue last = older.get(older.size() - 1);
            older.clear();
            older.add(Cue.catchUp(last.strip(), last.catalog(), last.nanos()));
        }
        cues.addAll(more);
        direction = next;
        hasNews = true;
    }

    /** The settings and the cues for their length arrive together. */
    synchronized void start(Run next, List<Cue> more, Direction first) {
        add(more, first);
        run = next;
    }

    synchronized void stop() {
        run = null;
        hasNews = true;
    }

    boolean hasNews() {
        return hasNews;
    }

    synchronized News take() {
        News news = new News(cues, direction, run);
        cues = new ArrayList<>();
        direction = null;
        hasNews = false;
        return news;
    }
}
