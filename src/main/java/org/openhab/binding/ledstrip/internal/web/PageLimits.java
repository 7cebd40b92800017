package org.openhab.binding.ledstrip.internal.web;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How much the page's routes accept. */
@NonNullByDefault
final class PageLimits {
    static final int BODY_BYTES = 65_536;
    static final int UPLOAD_BYTES = 8 << 20;

    /** Of all callers together. A second's worth may come at once. */
    static final int COMMANDS_A_SECOND = 200;

    /** These wear the SD card. Ten seconds' worth may come at once. */
    static final int WRITES_A_SECOND = 2;

    /** How long a test pattern outlives the page that asked for it. */
    static final int PATTERN_SECONDS = 3;

    private PageLimits() {}
}
