package org.openhab.core.audio;

import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A microphone that openHAB or an add-on offers. */
@NonNullByDefault
public interface AudioSource {
    String getId();

    String getLabel(@Nullable Locale locale);

    Set<AudioFormat> getSupportedFormats();

    AudioStream getInputStream(AudioFormat format) throws AudioException;
}
