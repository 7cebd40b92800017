package org.openhab.core.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** An audio source cannot be opened. */
@NonNullByDefault
public class AudioException extends Exception {
    private static final long serialVersionUID = 1L;

    public AudioException(String message) {
        super(message);
    }
}
