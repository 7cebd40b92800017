package org.openhab.binding.ledstrip.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;

/** A {@link StripException} that reads English to another bundle, and keeps its key for a status. */
@NonNullByDefault
public final class StripFault extends StripException implements Message.Carrier {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public StripFault(Kind kind, Message reason) {
        this(kind, reason, null);
    }

    public StripFault(Kind kind, Message reason, @Nullable Throwable cause) {
        super(kind, reason.toString(), cause);
        this.reason = reason;
    }

    @Override
    public Message reason() {
        return reason;
    }
}
