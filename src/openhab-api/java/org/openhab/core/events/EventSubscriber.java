package org.openhab.core.events;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A service that hears events, on a thread that it must not hold up. */
@NonNullByDefault
public interface EventSubscriber {
    Set<String> getSubscribedEventTypes();

    default @Nullable EventFilter getEventFilter() {
        return null;
    }

    void receive(Event event);
}
