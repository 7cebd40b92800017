package org.openhab.core.events;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Chooses the events that a subscriber receives. */
@NonNullByDefault
public interface EventFilter {
    boolean apply(Event event);
}
