package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Whether a sound's source works.
 *
 * @param reason the fault, or else the warnings; each has its cure
 */
@NonNullByDefault
public record SoundStatus(boolean known, Optional<StripException.Kind> fault, Message reason) {
    static final SoundStatus STARTING = new SoundStatus(false, Optional.empty(), Message.NONE);
    static final SoundStatus WELL = new SoundStatus(true, Optional.empty(), Message.NONE);

    static SoundStatus of(StripException fault) {
        return new SoundStatus(true, Optional.of(fault.kind()), Message.in(fault));
    }

    /** In English. */
    public String message() {
        return reason.toString();
    }

    SoundStatus warning(Message more) {
        return fault.isPresent() || more.isEmpty()
                ? this
                : new SoundStatus(known, fault, reason.isEmpty() ? more : Message.joined(reason, " ", more));
    }
}
