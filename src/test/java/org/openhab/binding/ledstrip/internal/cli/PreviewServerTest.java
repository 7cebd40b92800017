package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import org.openhab.binding.ledstrip.testing.Rig;

class PreviewServerTest {
    private final HttpClient client = HttpClient.newHttpClient();
    private final PreviewSite site = new PreviewSite(Rig.started("").engine(), id -> id);
    private PreviewServer server;

    @BeforeEach
    void start() throws IOException {
        server = new PreviewServer(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), site, Control.READ_ONLY);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void theRootLeadsToThePage() throws Exception {
        assertThat(ask("GET", "/").headers().firstValue("Location")).contains("/ledstrip");
        assertThat(ask("GET", "/ledstrip").body()).contains("<title>LED strips</title>");
        assertThat(ask("HEAD", "/ledstrip").headers().firstValue("Content-Type"))
                .contains("text/html; charset=utf-8");
    }

    @Test
    void clientsThatStallDoNotKeepOthersWaiting() throws Exception {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int count = 0; count < PreviewServer.MOST_EXCHANGES + 20; count++) {
                stalled.add(new Socket(
                        InetAddress.getLoopbackAddress(), server.url().getPort()));
                stalled.get(count).getOutputStream().write("GET /led".getBytes(StandardCharsets.US_ASCII));
            }
            await().atMost(Duration.ofMinutes(1))
                    .until(() ->
                            stalled.stream().filter(PreviewServerTest::isCutOff).count() >= 20);

            assertThat(ask("GET", "/ledstrip/data").body()).contains("\"id\":\"desk\"");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void aPortInUseIsAFaultWithItsCure() {
        String port = String.valueOf(server.url().getPort());
        CliRun run = CliRun.of(new DemoCommand(), "--port", port, "--seconds", "1");

        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("port " + port, "0 to pick one");
    }

    private static boolean isCutOff(Socket socket) {
        try {
            socket.setSoTimeout(1);
            return socket.getInputStream().read() < 0;
        } catch (IOException failure) {
            return !(failure instanceof SocketTimeoutException);
        }
    }

    private HttpResponse<String> ask(String method, String path) throws IOException, InterruptedException {
        URI uri = server.url().resolve(path);
        return client.send(
                HttpRequest.newBuilder(uri)
                        .method(method, HttpRequest.BodyPublishers.noBody())
                        .timeout(Duration.ofMinutes(1))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
