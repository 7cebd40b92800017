package org.openhab.binding.ledstrip.internal.cli;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.web.Caller;
import org.openhab.binding.ledstrip.internal.web.Refusal;
import org.openhab.binding.ledstrip.internal.web.Request;
import org.openhab.binding.ledstrip.internal.web.Role;

/**
 * Who may command the lights through the command line's web server. Whoever may, may also write files.
 *
 * @param token empty where none is needed
 * @param hosts the names that the server goes by, in lower case; an IP address always counts
 */
@NonNullByDefault
record Control(boolean allowed, Optional<String> token, Set<String> hosts) {
    static final Control READ_ONLY = new Control(false, Optional.empty(), Set.of());

    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

    Caller callerOf(Request request) {
        Optional<Refusal> refusal = refusalOf(request);
        return new Caller() {
            @Override
            public Role role() {
                return refusal.isPresent() ? Role.VIEWER : Role.ADMINISTRATOR;
            }

            @Override
            public Refusal refusalFor(Role needed) {
                return refusal.orElseThrow();
            }
        };
    }

    private Optional<Refusal> refusalOf(Request request) {
        if (!allowed) {
            return Optional.of(
                    new Refusal(403, "The page is read-only. Start serve with --control to command the lights."));
        }
        // Another site can point its own name at this machine, and is then no other origin to the browser.
        String host =
                request.header("Host").orElse("").replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT);
        if (!ADDRESS.matcher(host).matches() && !hosts.contains(host)) {
            return Optional.of(new Refusal(
                    403,
                    "Commands are not taken under the host name " + Quote.of(host)
                            + ". Use the IP address or, if the name is yours, give it to --host."));
        }
        String given = request.header("X-OPENHAB-TOKEN")
                .or(() -> request.header("Authorization").map(value -> value.replaceFirst("(?i)^Bearer +", "")))
                .orElse("");
        return token.filter(right -> !MessageDigest.isEqual(
                        right.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8)))
                .map(right -> Refusal.withoutToken("This needs the server's token in the header X-OPENHAB-TOKEN."));
    }
}
