package org.openhab.binding.ledstrip.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Something that a user typed cannot be used. The message names the value, the limit and the cure. */
@NonNullByDefault
public class InvalidInputException extends IllegalArgumentException implements Message.Carrier {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public InvalidInputException(Message reason) {
        this(reason, null);
    }

    public InvalidInputException(Message reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    /** For a text that is not translated. */
    public InvalidInputException(String english) {
        this(Message.joined(english));
    }

    public InvalidInputException(String english, Throwable cause) {
        this(Message.joined(english), cause);
    }

    @Override
    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
