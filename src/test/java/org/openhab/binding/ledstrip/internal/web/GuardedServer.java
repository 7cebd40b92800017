package org.openhab.binding.ledstrip.internal.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves the site on loopback as openHAB does: behind a token if asked, and beside a page that frames it. */
final class GuardedServer implements AutoCloseable {
    static final String DASHBOARD = "/dashboard";

    final List<String> requests = new CopyOnWriteArrayList<>();
    /** Null while the implicit user role is on. */
    volatile String token;
    /** Of whoever has the token. */
    volatile Role role = Role.ADMINISTRATOR;

    /** False for a thing from a file. */
    volatile boolean isEditable = true;

    volatile boolean dropsConnections;
    /** Runs after each request that changes something, before it is answered. */
    volatile Runnable afterChange = () -> {};

    private final PreviewSite site;
    private final HttpServer server;

    GuardedServer(PreviewSite site) throws IOException {
        // Without it, each body waits 40 ms for its headers to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.site = site;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    long dataRequests() {
        return requests.stream().filter(uri -> uri.startsWith("/ledstrip/data")).count();
    }

    /** A test holds this lock while it uses its rig, which is for one thread at a time. */
    private synchronized void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI uri = exchange.getRequestURI();
            requests.add(uri.toString());
            if (dropsConnections) {
                return;
            }
            String given = exchange.getRequestHeaders().getFirst("X-OPENHAB-TOKEN");
            Request request = new Request(
                    exchange.getRequestMethod(),
                    uri.getRawPath(),
                    uri.getRawQuery(),
                    exchange.getRequestHeaders()::getFirst,
                    exchange::getRequestBody);
            Response response = uri.getPath().equals(DASHBOARD)
                    ? dashboard()
                    : uri.getPath().startsWith("/rest/")
                            ? rest(request)
                            : site.respond(request, Client.as(Objects.equals(token, given) ? role : Role.STRANGER));
            if (request.path().matches("/ledstrip/(command|pattern|motion)")) {
                afterChange.run();
            }
            response.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(response.status(), response.stream().isPresent() ? 0 : response.body().length);
            exchange.getResponseBody().write(Client.bytes(response));
        }
    }

    /** As openHAB's TokenResource and ThingResource answer. */
    private Response rest(Request request) throws IOException {
        String body = new String(request.body().open().readAllBytes(), StandardCharsets.UTF_8);
        requests.add(request.method() + " " + request.path() + " " + body);
        String json = request.path().equals("/rest/auth/token")
                ? "{\"access_token\": \"" + token + "\"}"
                : "{\"editable\": " + isEditable + ", \"configuration\": {\"chip\": \"sk6813\"}}";
        return Response.of(200, "application/json", json.getBytes(StandardCharsets.UTF_8));
    }

    private Response dashboard() {
        String frame =
                "<link rel=icon href=data:,><iframe width=360 height=140 src='/ledstrip?compact&strip=desk#token="
                        + token + "'></iframe>";
        return new Response(200, Map.of("Content-Type", "text/html"), frame.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
