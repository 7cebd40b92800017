package org.openhab.binding.ledstrip.internal.web;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a caller may do. Each includes those before it. */
@NonNullByDefault
public enum Role {
    /** Gets the page's files, which hold no data. */
    STRANGER,
    /** Sees the lights. */
    VIEWER,
    /** Commands them. */
    USER,
    /** Also writes files and offers things. */
    ADMINISTRATOR;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
