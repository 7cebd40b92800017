package org.openhab.binding.ledstrip.internal.web;

import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A request that is not carried out. The message gives the cause and the cure. */
@NonNullByDefault
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Map<String, String> headers;

    /** @param status as in HTTP */
    public Refusal(int status, String reason) {
        this(status, reason, Map.of());
    }

    Refusal(int status, String reason, Map<String, String> headers) {
        super(reason, null, false, false);
        this.status = status;
        this.headers = headers;
    }

    /** One that the right token cures. */
    public static Refusal withoutToken(String reason) {
        return new Refusal(401, reason, Map.of("WWW-Authenticate", "Bearer"));
    }

    static Refusal forNow(int status, String reason, Duration wait) {
        return new Refusal(status, reason, Map.of("Retry-After", String.valueOf(wait.toSeconds())));
    }

    Response response(UnaryOperator<String> translation) {
        return Response.text(status, translation.apply(String.valueOf(getMessage())))
                .with(headers);
    }
}
