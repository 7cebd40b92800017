package org.openhab.binding.ledstrip.internal.web;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;

/** What the site needs of the program that it runs in. Each method returns at once. */
@NonNullByDefault
public interface PageHost {
    /** The label for a light's id. */
    String labelOf(String id);

    /** Why a strip's parameters were not taken. Such a strip is listed even if it never ran. */
    default Optional<String> refusalOf(String strip) {
        return Optional.empty();
    }

    /** A message about a light's status, as the reader should see it. */
    default String worded(String status, UnaryOperator<String> translation) {
        return translation.apply(status);
    }

    /** Told before each command is carried out. */
    default void commandArrived() {}

    /** None outside openHAB. */
    default Optional<Inbox> inbox() {
        return Optional.empty();
    }

    /** Where the user decides whether a segment becomes a thing. */
    interface Inbox {
        void offerSegment(String strip, String label, LedRange range);
    }
}
