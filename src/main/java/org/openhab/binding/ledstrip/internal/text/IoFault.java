package org.openhab.binding.ledstrip.internal.text;

import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** An {@link IOException} in our own words, which keeps its key for a status. */
@NonNullByDefault
public class IoFault extends IOException implements Message.Carrier {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public IoFault(Message reason) {
        this(reason, null);
    }

    public IoFault(Message reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    @Override
    public Message reason() {
        return reason;
    }
}
