package org.openhab.binding.ledstrip.internal.web;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Whoever sent a request, as its web server knows them. */
@NonNullByDefault
public interface Caller {
    /** Asked only when the request needs more than the page's files. */
    Role role();

    /** Tells this caller how to get a role that they lack. */
    Refusal refusalFor(Role needed);
}
