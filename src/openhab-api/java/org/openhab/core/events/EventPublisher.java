package org.openhab.core.events;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Puts events on the bus, and returns before anyone has heard them. */
@NonNullByDefault
public interface EventPublisher {
    void post(Event event);
}
