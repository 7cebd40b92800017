package org.openhab.binding.ledstrip.internal.light.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/**
 * Hears from a strip, one call at a time, on a thread of its own and under no lock. One that is slow misses states in
 * between, but never the last, and holds up nothing else.
 */
@NonNullByDefault
public interface Subscriber {
    /** @param light a segment's id, or {@link StripState#STRIP} */
    void report(String light, ChannelSpec channel, Reading reading);

    /** Called when the status changes, so once a fault and not once a frame. */
    void status(StripStatus status);

    /** Something that deserves a line in the log, such as an effect that threw. */
    void notice(String message);
}
