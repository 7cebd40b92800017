package org.openhab.binding.ledstrip.internal.render.playback;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** What a strip's two threads measure, for any thread to read. */
@NonNullByDefault
final class Gauges {
    /** To be run after any change; it does not wait. */
    final Runnable changed;

    final Supply supply = new Supply();
    final Meter meter;
    final Watchdog effectWatchdog;
    final Watchdog deviceWatchdog;

    /** Why frames cannot be worked out, if they cannot. */
    volatile @Nullable StripStatus frameFault;

    Gauges(Scheduler scheduler, Runnable changed) {
        this.changed = changed;
        meter = new Meter(scheduler, changed);
        effectWatchdog = new Watchdog(scheduler, changed);
        deviceWatchdog = new Watchdog(scheduler, changed);
    }

    Optional<StripStatus> trouble() {
        return deviceWatchdog.stuck().or(effectWatchdog::stuck).or(() -> Optional.ofNullable(frameFault));
    }

    /** Words for a fault that nothing foresaw. */
    static StripException unexpected(Throwable fault) {
        return new StripFault(
                StripException.Kind.COMMUNICATION, Message.of("gauges.unexpected-fault-strip", Quote.of(fault)), fault);
    }
}
