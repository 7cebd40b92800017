package org.openhab.binding.ledstrip.internal.input.stream;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A strip as its inputs see it. Calls come on threads that other strips share, so they must not wait. Frames come one
 * at a time.
 */
@NonNullByDefault
public interface StreamSink extends FrameSink {
    /** What keeps a stream from arriving, each with its cure. Called after the first attempt and at each change. */
    void warnings(List<String> warnings);
}
