package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import org.openhab.binding.ledstrip.testing.Rig;
import picocli.CommandLine;

/** Who may command through the command line's web server. It only ever listens on loopback here. */
class ControlTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String RED = "{\"light\": \"desk\", \"name\": \"color\", \"arguments\": [\"red\"]}";

    private final Rig rig = Rig.started("leds=2");
    private final StringWriter err = new StringWriter();
    private final Options command = new Options();

    @CommandLine.Command
    static final class Options {
        @CommandLine.Mixin
        PreviewOptions preview;
    }

    private PreviewOptions parse(String options) {
        new CommandLine(command).setErr(new PrintWriter(err, true)).parseArgs(options.split(" "));
        return command.preview;
    }

    private PreviewServer serve(String options) throws IOException {
        return parse(options).serve(new PreviewSite(rig.engine(), id -> id));
    }

    /** The whole answer. Java's own client would not send another host name. */
    private static String ask(PreviewServer server, String line, String host, String header) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.url().getPort())) {
            String request = line + " HTTP/1.1\r\nHost: " + host + "\r\n" + header
                    + "\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: " + RED.length()
                    + "\r\n\r\n" + RED;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', 127.0.0.1:80, Accept: */*, 403, --control",
        "--control, 127.0.0.1:80, Accept: */*, 200, result",
        "--control, [::1]:80, Accept: */*, 200, result",
        "--control, LocalHost, Accept: */*, 200, result",
        "--control, other.example:80, Origin: http://other.example:80, 403, --host",
        "--control, 127.0.0.1.other.example, Accept: */*, 403, --host",
        "--control --host Lights.example, lights.example:80, Accept: */*, 200, result",
        "--control, localhost, Origin: http://other.example, 403, another site",
        "--control --token " + TOKEN + ", localhost, Accept: */*, 401, token",
        "--control --token " + TOKEN + ", localhost, X-OPENHAB-TOKEN: " + TOKEN + "0, 401, token",
        "--control --token " + TOKEN + ", localhost, X-OPENHAB-TOKEN: " + TOKEN + ", 200, result",
        "--control --token " + TOKEN + ", localhost, Authorization: Bearer " + TOKEN + ", 200, result"
    })
    void anyoneMayLookButNotAllMayCommand(String options, String host, String header, int status, String words)
            throws IOException {
        try (PreviewServer server = serve("--port 0 " + options)) {
            assertThat(ask(server, "POST /ledstrip/command", host, header))
                    .startsWith("HTTP/1.1 " + status)
                    .contains(words);
            assertThat(rig.pass(20).letters()).isEqualTo(status == 200 ? "RR" : "..");
            assertThat(ask(server, "GET /ledstrip/data", host, header)).startsWith("HTTP/1.1 200");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--port 0 --control --bind 0.0.0.0, needs a token",
        "--port 0 --control --token short, at least 16",
        "--port 0 --token " + TOKEN + ", need --control",
        "--control, needs --port"
    })
    void optionsThatMakeNoSenseAreRefusedBeforeAnythingListens(String options, String words) {
        assertThatThrownBy(() -> serve(options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void theDemoMakesUpATokenOnlyOffLoopback() throws IOException {
        PreviewOptions demo = parse("--port 0");
        demo.controlByDefault();
        assertThat(demo.control(InetAddress.getLoopbackAddress()))
                .matches(control -> control.allowed() && control.token().isEmpty());
        assertThat(demo.control(InetAddress.getByName("0.0.0.0")).token().orElseThrow())
                .matches("\\p{XDigit}{32}");
    }
}
