package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;

/** What a strip's lights hear. */
@FunctionalInterface
@NonNullByDefault
public interface Hearing {
    /** @param view is aimed and returned, so that this allocates nothing */
    Sound of(String light, SoundView view, long nanos);
}
