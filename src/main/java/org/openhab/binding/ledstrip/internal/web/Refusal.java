package org.openhab.binding.ledstrip.internal.web;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** A request that is not carried out. The message gives the cause and the cure. */
@NonNullByDefault
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Message reason;
    private final transient Map<String, String> headers;

    /** @param status as in HTTP */
    public Refusal(int status, Object reason) {
        this(status, reason, Map.of());
    }

    Refusal(int status, Object reason, Map<String, String> headers) {
        super(reason.toString(), null, false, false);
        this.reason = Message.joined(reason);
        this.status = status;
        this.headers = headers;
    }

    /** One that the right token cures. */
    public static Refusal withoutToken(Object reason) {
        return new Refusal(401, reason, Map.of("WWW-Authenticate", "Bearer"));
    }

    static Refusal forNow(int status, Object reason, Duration wait) {
        return new Refusal(status, reason, Map.of("Retry-After", String.valueOf(wait.toSeconds())));
    }

    Response response(Function<Message, String> wording) {
        return Response.text(status, wording.apply(reason)).with(headers);
    }
}
