package org.openhab.binding.ledstrip.internal.web;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Who is watching. A page keeps its seat by asking again; one that falls silent loses it. */
@NonNullByDefault
final class Audience {
    static final Duration SEAT_KEPT = Duration.ofSeconds(5);

    private final LongSupplier nanos;
    private final Map<String, Long> lastSeenNanos = new HashMap<>();

    Audience(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** False if all seats are taken by others. */
    synchronized boolean admit(String viewer) {
        long now = nanos.getAsLong();
        lastSeenNanos.values().removeIf(seen -> now - seen > SEAT_KEPT.toNanos());
        if (lastSeenNanos.size() >= Limits.PREVIEW_CLIENTS && !lastSeenNanos.containsKey(viewer)) {
            return false;
        }
        lastSeenNanos.put(viewer, now);
        return true;
    }
}
