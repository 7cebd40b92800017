package org.openhab.core.audio;

import java.io.InputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sound in a known format. */
@NonNullByDefault
public abstract class AudioStream extends InputStream {
    public abstract AudioFormat getFormat();
}
