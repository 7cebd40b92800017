package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;

/** What was heard in one step. It is filled before it is published, and not changed while it can be read. */
@NonNullByDefault
final class Moment {
    final float[] bands = new float[Sound.BANDS];
    long nanos;
    float presence;
    float volume;
    float swell;
    float bass;
    float mid;
    float treble;
    float pitch;
    long onsets;
    double sinceOnset = Double.POSITIVE_INFINITY;
    float tempo;
    double beats;
    double secondsToBeat;
    double travel;
}
