package org.openhab.binding.ledstrip.internal.render.playback;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The last frame that got out and how many have, for previews on other threads. */
@NonNullByDefault
final class SentFrames {
    private byte[] last = {};
    private long count;

    synchronized void add(byte[] frame) {
        if (last.length != frame.length) {
            last = new byte[frame.length];
        }
        System.arraycopy(frame, 0, last, 0, frame.length);
        count++;
    }

    synchronized byte[] last() {
        return last.clone();
    }

    synchronized long count() {
        return count;
    }
}
