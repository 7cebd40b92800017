package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openhab.binding.ledstrip.internal.net.Daemons;
import org.openhab.binding.ledstrip.internal.net.Loopback;

/** The web server of a WLED controller, with the keys of its {@code serializeInfo} that matter here and some that do not. */
public final class WledMock implements AutoCloseable {
    public static final String MAC = "a0b1c2d3e4f5";
    public static final String INFO = """
            {"ver":"0.15.1","vid":2507300,"cn":"Kōsen","release":"ESP32","leds":{"count":300,"pwr":120,"fps":0,\
            "maxpwr":850,"maxseg":32,"bootps":0,"seglc":[3],"lc":3,"rgbw":true,"wv":2,"cct":0},"str":false,\
            "name":"Küche","udpport":21324,"live":false,"lm":"","lip":"","ws":0,"maps":[{"id":0}],\
            "wifi":{"bssid":"11:22:33:44:55:66","rssi":-60},"arch":"esp32","brand":"WLED","product":"FOSS",\
            "mac":"a0b1c2d3e4f5","ip":"192.168.1.50"}""";

    /** The pages but for {@code info}, by their path. */
    public final Map<String, String> pages = new ConcurrentHashMap<>();

    /** Those for {@code info}. */
    public final List<String> requests = new CopyOnWriteArrayList<>();

    private final ServerSocket server;
    private volatile Reply reply;

    /** What it does after reading a request. */
    public interface Reply {
        void write(OutputStream out) throws IOException, InterruptedException;
    }

    public WledMock() throws IOException {
        this(Loopback.HOST, 0);
    }

    public WledMock(String host, int port) throws IOException {
        server = new ServerSocket(port, 50, InetAddress.getByName(host));
        serves(INFO);
        Daemons.thread("wled-mock", this::serve).start();
    }

    public WledMock serves(String json) {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        return does(out -> {
            out.write(
                    ("HTTP/1.0 200 OK\r\nContent-Length: " + body.length + "\r\nContent-Type: application/json\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            out.write(body);
        });
    }

    public WledMock does(Reply next) {
        reply = next;
        return this;
    }

    public InetSocketAddress address() {
        return new InetSocketAddress(server.getInetAddress(), server.getLocalPort());
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                byte[] request = new byte[1000];
                int length = Math.max(0, client.getInputStream().read(request));
                String line = new String(request, 0, length, StandardCharsets.US_ASCII).split("\r")[0];
                if (line.matches("GET /json/(cfg|state) .*")) {
                    String page = pages.get(line.split(" ")[1]);
                    client.getOutputStream()
                            .write((page == null ? "HTTP/1.0 401 Locked\r\n\r\n" : "HTTP/1.0 200 OK\r\n\r\n" + page)
                                    .getBytes(StandardCharsets.UTF_8));
                } else {
                    requests.add(line);
                    reply.write(client.getOutputStream());
                }
            } catch (IOException | InterruptedException over) {
                // The client has hung up, or the test has.
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
