package org.openhab.binding.ledstrip.internal.cli;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import org.openhab.binding.ledstrip.internal.web.Request;
import org.openhab.binding.ledstrip.internal.web.Response;

/** The preview on the JDK's web server. Whoever reaches the port may look, and {@link Control} says who may command. */
@NonNullByDefault
final class PreviewServer implements AutoCloseable {
    /** A page loads its files over several connections at once. */
    static final int MOST_EXCHANGES = 4 * Limits.PREVIEW_CLIENTS;

    private static final int NO_BODY = -1;
    private static final int PIECE_BYTES = 8192;
    private static final int UNKNOWN_LENGTH = 0;

    private final PreviewSite site;
    private final Control control;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "ledstrip-preview");
        thread.setDaemon(true);
        return thread;
    });
    /** The oldest first. */
    private final Set<Thread> busy = new LinkedHashSet<>();

    PreviewServer(InetSocketAddress address, PreviewSite site, Control control) throws IOException {
        // Without it, each body waits 40 ms for its headers to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.site = site;
        this.control = control;
        try {
            server = HttpServer.create(address, 2 * MOST_EXCHANGES);
        } catch (SocketException refusal) {
            throw new IOException(
                    "Cannot serve the preview on port " + address.getPort() + " of "
                            + address.getAddress().getHostAddress() + ": " + refusal.getMessage()
                            + ". Give --port a free port from 1024 up, or 0 to pick one, and --bind only an address of this machine.",
                    refusal);
        }
        server.createContext("/", this::answer);
        server.setExecutor(exchange -> threads.execute(() -> runInPlaceOfOldest(exchange)));
        server.start();
    }

    URI url() {
        InetAddress address = server.getAddress().getAddress();
        String host = address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
        return URI.create("http://" + (address.isAnyLocalAddress() ? "localhost" : host) + ":"
                + server.getAddress().getPort() + PreviewSite.PATH);
    }

    /** A client that stalls holds a thread. When too many do, the oldest is cut off, so that a new one never waits. */
    private void runInPlaceOfOldest(Runnable exchange) {
        synchronized (busy) {
            if (busy.size() >= MOST_EXCHANGES) {
                Thread oldest = busy.iterator().next();
                busy.remove(oldest);
                oldest.interrupt();
            }
            busy.add(Thread.currentThread());
        }
        try {
            exchange.run();
        } finally {
            synchronized (busy) {
                busy.remove(Thread.currentThread());
            }
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI uri = exchange.getRequestURI();
            String method = exchange.getRequestMethod();
            Request request = new Request(
                    method,
                    uri.getRawPath(),
                    uri.getRawQuery(),
                    exchange.getRequestHeaders()::getFirst,
                    exchange::getRequestBody);
            Response response = uri.getRawPath().equals("/")
                    ? new Response(302, Map.of("Location", PreviewSite.PATH), new byte[0])
                    : site.respond(request, control.callerOf(request));
            response.headers().forEach(exchange.getResponseHeaders()::set);
            if (!method.equals("HEAD") && response.stream().isPresent()) {
                exchange.sendResponseHeaders(response.status(), UNKNOWN_LENGTH);
                response.stream().get().writeTo(exchange.getResponseBody());
            } else if (method.equals("HEAD") || response.body().length == 0) {
                exchange.sendResponseHeaders(response.status(), NO_BODY);
            } else {
                exchange.sendResponseHeaders(response.status(), response.body().length);
                writeInPieces(response.body(), exchange.getResponseBody());
            }
        }
    }

    /** For as long as a connection is open, the JDK keeps a buffer of twice its longest write. */
    private static void writeInPieces(byte[] body, OutputStream out) throws IOException {
        for (int start = 0; start < body.length; start += PIECE_BYTES) {
            out.write(body, start, Math.min(PIECE_BYTES, body.length - start));
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
