package org.openhab.binding.ledstrip.internal.model;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;

/** A notification: an overlay with a text, which shows from its start to the overlay's end. */
@NonNullByDefault
public record Notice(Overlay overlay, long startNanos) {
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
}
