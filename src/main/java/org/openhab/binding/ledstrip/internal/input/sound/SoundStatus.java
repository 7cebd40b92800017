package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;

/**
 * Whether a sound's source works.
 *
 * @param message the fault, or else the warnings; each has its cure
 */
@NonNullByDefault
public record SoundStatus(boolean known, Optional<StripException.Kind> fault, String message) {
    static final SoundStatus STARTING = new SoundStatus(false, Optional.empty(), "");
    static final SoundStatus WELL = new SoundStatus(true, Optional.empty(), "");

    static SoundStatus of(StripException fault) {
        return new SoundStatus(true, Optional.of(fault.kind()), fault.getMessage());
    }

    SoundStatus warning(String more) {
        return fault.isPresent() || more.isEmpty()
                ? this
                : new SoundStatus(known, fault, (message + " " + more).strip());
    }
}
