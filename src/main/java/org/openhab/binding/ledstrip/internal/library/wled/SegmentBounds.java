package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Where a segment is in WLED's picture. Each range ends before its second number.
 *
 * @param bottom 0 if the segment has no rows
 * @param ofStrip whether a WLED without a matrix saved it
 */
@NonNullByDefault
record SegmentBounds(int start, int stop, int top, int bottom, boolean ofStrip) {
    private static final int MOST = 1 << 17;

    /** None if it was saved without them. */
    static Optional<SegmentBounds> of(WledFields segment) {
        int start = segment.whole("start", 0, MOST).orElse(0);
        int top = segment.whole("startY", 0, MOST).orElse(0);
        int bottom = segment.hasAny("startY", "stopY")
                ? Math.max(top + 1, segment.whole("stopY", 0, MOST).orElse(0))
                : 0;
        boolean ofStrip = bottom == 0 && segment.hasAny("grp") && !segment.hasAny("rY");
        return segment.whole("stop", 0, MOST)
                .or(() -> segment.whole("len", 0, MOST).map(length -> start + length))
                .filter(stop -> stop > start)
                .map(stop -> new SegmentBounds(start, stop, top, bottom, ofStrip));
    }
}
