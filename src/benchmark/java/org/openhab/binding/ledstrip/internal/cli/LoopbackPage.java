package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;

/** The web server of {@code serve --port 0 --control}, for the benchmarks. */
public final class LoopbackPage implements AutoCloseable {
    private final PreviewServer server;

    public LoopbackPage(Engine engine) throws IOException {
        server = new PreviewServer(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                new PreviewSite(engine, id -> id),
                new Control(true, Optional.empty(), Set.of()));
    }

    public URI address(String route) {
        return URI.create(server.url() + "/" + route);
    }

    @Override
    public void close() {
        server.close();
    }
}
