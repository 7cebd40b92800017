package org.openhab.binding.ledstrip.internal.web;

import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Decides whether a request may go on: who sent it, from which site, and how many came before it. */
@NonNullByDefault
final class Gate {
    private final Allowance commands;
    private final Allowance writes;

    Gate(LongSupplier nanos) {
        commands = new Allowance(
                nanos, Message.of("gate.commands"), PageLimits.COMMANDS_A_SECOND, PageLimits.COMMANDS_A_SECOND);
        writes = new Allowance(
                nanos, Message.of("gate.changes-files"), PageLimits.WRITES_A_SECOND, 10 * PageLimits.WRITES_A_SECOND);
    }

    /** A request that is refused uses up nobody's allowance. */
    void admit(Request request, Caller caller, Role needed) {
        boolean changes = request.method().equals("POST");
        if (changes && !isFromThisSite(request)) {
            throw new Refusal(403, Message.of("gate.page-another-site", PreviewSite.PATH));
        }
        require(caller, needed);
        if (changes) {
            commands.take();
        }
    }

    /** For whatever writes a file or offers a thing. */
    void admitWriting(Caller caller) {
        require(caller, Role.ADMINISTRATOR);
        writes.take();
    }

    private static void require(Caller caller, Role needed) {
        if (needed != Role.STRANGER && !caller.role().includes(needed)) {
            throw caller.refusalFor(needed);
        }
    }

    /**
     * No page can forge these headers. Browsers send the first only over HTTPS and to loopback, and there it also holds
     * behind a proxy that changes the host. A program sends neither.
     */
    private static boolean isFromThisSite(Request request) {
        Optional<String> site = request.header("Sec-Fetch-Site");
        if (site.isPresent()) {
            return site.get().equals("same-origin");
        }
        return request.header("Origin")
                .map(origin -> Stream.of("Host", "X-Forwarded-Host")
                        .flatMap(name -> request.header(name).stream())
                        .anyMatch(host -> origin.equalsIgnoreCase("http://" + host)
                                || origin.equalsIgnoreCase("https://" + host)))
                .orElse(true);
    }
}
