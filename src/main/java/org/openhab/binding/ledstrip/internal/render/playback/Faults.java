package org.openhab.binding.ledstrip.internal.render.playback;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Words for a fault that nothing foresaw. */
@NonNullByDefault
final class Faults {
    private Faults() {}

    static StripException unexpected(Throwable fault) {
        return new StripException(
                StripException.Kind.COMMUNICATION,
                "Unexpected fault: " + Quote.of(fault) + ". The strip tries again by itself.",
                fault);
    }
}
