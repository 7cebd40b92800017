package org.openhab.binding.ledstrip.internal.library.pictures;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A still picture, or frames that repeat. Immutable. */
@NonNullByDefault
public final class Picture {
    private static final int FRAME_BYTES = 64;

    private final Raster[] frames;
    private final long[] endMillis;

    /** @param millis how long each frame shows */
    Picture(List<Raster> frames, long[] millis) {
        this.frames = frames.toArray(Raster[]::new);
        this.endMillis = millis.clone();
        for (int frame = 1; frame < millis.length; frame++) {
            endMillis[frame] += endMillis[frame - 1];
        }
    }

    public static Picture still(Raster frame) {
        return new Picture(List.of(frame), new long[] {1});
    }

    /** Of all frames together. */
    int pixels() {
        return frames.length * frames[0].width() * frames[0].height();
    }

    long heapBytes() {
        return FRAME_BYTES * (frames.length + 1L) + pixels() * (long) Integer.BYTES;
    }

    /** How wide it is at this height. */
    public int columnsAt(int rows) {
        return Math.max(1, Math.round((float) rows * frames[0].width() / frames[0].height()));
    }

    public int rowsAt(int columns) {
        return Math.max(1, Math.round((float) columns * frames[0].height() / frames[0].width()));
    }

    public Raster frameAt(double seconds) {
        return frames[numberAt((long) (seconds * 1000))];
    }

    /** When the next frame is due; infinite for a still picture. */
    public double changesAfter(double seconds) {
        if (frames.length == 1) {
            return Double.POSITIVE_INFINITY;
        }
        long millis = (long) (seconds * 1000);
        return (millis - millis % endMillis[frames.length - 1] + endMillis[numberAt(millis)]) / 1000.0;
    }

    private int numberAt(long millis) {
        return Math.abs(Arrays.binarySearch(endMillis, millis % endMillis[frames.length - 1]) + 1);
    }
}
