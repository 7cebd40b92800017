package org.openhab.binding.ledstrip.internal.render.playback;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Whether a strip's frames get out. */
@NonNullByDefault
public sealed interface StripStatus {
    /** Not started, or not yet through its first attempt. */
    record Unknown() implements StripStatus {}

    /** Frames get out; each warning has its cure. */
    record Online(Map<String, String> properties, List<String> warnings, Optional<Timing> timing, double maxFrameRate)
            implements StripStatus {}

    /** They do not. Commands are kept, and the strip tries again by itself. */
    record Offline(StripException.Kind kind, Message reason) implements StripStatus {
        /** In English. */
        public String message() {
            return reason.toString();
        }
    }
}
