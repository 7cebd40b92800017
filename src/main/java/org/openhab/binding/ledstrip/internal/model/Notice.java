package org.openhab.binding.ledstrip.internal.model;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;

/** A notification: an overlay with a text, which shows from its start to the overlay's end. */
@NonNullByDefault
public record Notice(Overlay overlay, long startNanos) {
    /** Where a new one goes. */
    public enum Urgency {
        /** Behind those that came before it. */
        WAITS,
        /** Ahead of all others. */
        FIRST,
        /** Ahead of all others, and after its turn it shows whenever no other does. */
        STAYS
    }

    /** @param look its colour and its text */
    public static Notice of(String light, LightState look, Span span, @Nullable ChainSlot slot) {
        // The strips of a chain share a picture by its name.
        String name = "notify " + span.startNanos();
        return new Notice(
                new Overlay(light, name, Optional.empty(), look, Optional.empty(), span.endNanos(), 0, slot),
                span.startNanos());
    }

    public long endNanos() {
        return overlay.endNanos();
    }

    /** Whether it shows until it is dismissed. */
    public boolean stays() {
        return overlay.isMarker();
    }

    String text() {
        return overlay.look().look() instanceof Look.Text look ? look.text() : "";
    }

    Notice during(long start, long end) {
        return of(overlay.light(), overlay.look(), new Span(start, end), overlay.slot());
    }
}
