package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Hosts;

/**
 * Fetches a small page from a host that is not trusted. The JDK's clients can limit neither the time nor the size of a
 * whole reply. This uses no proxy and follows no redirect.
 */
@NonNullByDefault
final class WebPage {
    static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final int MAX_BYTES = 32 * 1024;
    private static final Pattern OK = Pattern.compile("HTTP/1\\.[01] 200\\b");
    private static final Pattern LENGTH = Pattern.compile("(?im)^content-length: *(\\d{1,9}) *$");
    private static final String BLANK_LINE = "\r\n\r\n";

    private WebPage() {}

    static String get(InetSocketAddress server, String path) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(server, (int) PATIENCE.toMillis());
            // Version 1.0 rules out a reply in chunks.
            String request = "GET " + path + " HTTP/1.0\r\nHost: "
                    + Hosts.bracketed(server.getAddress().getHostAddress()) + BLANK_LINE;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return body(socket, deadline);
        }
    }

    private static String body(Socket socket, long deadline) throws IOException {
        byte[] reply = new byte[MAX_BYTES];
        int size = 0;
        int bodyAt = -1;
        int end = Integer.MAX_VALUE;
        while (size < end) {
            long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            if (left <= 0) {
                throw new SocketTimeoutException("Read timed out");
            }
            if (size == MAX_BYTES) {
                throw new WledInfo.NotWledException("its reply is too long");
            }
            socket.setSoTimeout((int) left);
            int read = socket.getInputStream().read(reply, size, MAX_BYTES - size);
            if (read < 0) {
                break;
            }
            size += read;
            String start = bodyAt < 0 ? new String(reply, 0, size, StandardCharsets.ISO_8859_1) : "";
            if (start.contains(BLANK_LINE)) {
                bodyAt = start.indexOf(BLANK_LINE) + BLANK_LINE.length();
                end = endOfBody(start.substring(0, bodyAt));
            }
        }
        if (bodyAt < 0) {
            throw new WledInfo.NotWledException("its reply is no web page");
        }
        return new String(reply, bodyAt, Math.min(size, end) - bodyAt, StandardCharsets.UTF_8);
    }

    private static int endOfBody(String head) throws IOException {
        if (!OK.matcher(head).lookingAt()) {
            throw new WledInfo.NotWledException("it does not serve WLED's information");
        }
        Matcher length = LENGTH.matcher(head);
        return length.find() ? head.length() + Integer.parseInt(length.group(1)) : Integer.MAX_VALUE;
    }
}
