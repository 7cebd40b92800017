package org.openhab.binding.ledstrip.internal.cli;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.web.PageHost;

/** The demo as its page sees it. The tour gives way to whoever commands the light, or it would undo every tap. */
@NonNullByDefault
final class DemoGuest implements PageHost {
    private volatile boolean hasTakenOver;

    @Override
    public String labelOf(String id) {
        return DemoTour.LABELS.getOrDefault(id, id);
    }

    @Override
    public void commandArrived() {
        hasTakenOver = true;
    }

    /** The lines that the tour may still send. */
    List<String> allow(List<String> lines) {
        return hasTakenOver ? List.of() : lines;
    }

    /** The step itself, or one as long that does nothing. */
    DemoTour.Step allow(DemoTour.Step step) {
        return hasTakenOver ? new DemoTour.Step(0, step.seconds(), "The page has taken over", List.of()) : step;
    }
}
