package org.openhab.binding.ledstrip.internal.output.network;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.output.network.WledInfo.NotWledException;
import org.openhab.binding.ledstrip.internal.text.IoFault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Asks a WLED controller's web server, which is not trusted. It uses no proxy and follows no redirect. */
@NonNullByDefault
final class WledApi {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int MAX_BYTES = 64 * 1024;

    private final InetSocketAddress web;
    /** Not shared, since its thread ends only once nothing refers to it. */
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(PATIENCE)
            .build();

    WledApi(InetSocketAddress web) {
        this.web = web;
    }

    /** The page {@code /json/<part>}, within 2 s. */
    String get(String part) throws IOException {
        URI page = URI.create(
                "http://" + Hosts.bracketed(web.getAddress().getHostAddress()) + ":" + web.getPort() + "/json/" + part);
        ByteBuffer body = ByteBuffer.allocate(MAX_BYTES);
        Future<HttpResponse<Void>> reply = client.sendAsync(
                HttpRequest.newBuilder(page).build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(piece -> piece.ifPresent(body::put)));
        try {
            if (reply.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS).statusCode() != 200) {
                throw new NotWledException(Message.of("wled-api.does-not-serve"));
            }
            return StandardCharsets.UTF_8.decode(body.flip()).toString();
        } catch (ExecutionException failed) {
            throw faultOf(failed);
        } catch (TimeoutException late) {
            throw new IoFault(Message.of("wled-api.request-timed-out"), late);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IoFault(Message.of("wled-api.request-stopped"), stopped);
        } finally {
            reply.cancel(true);
        }
    }

    private static IOException faultOf(ExecutionException failed) {
        Throwable cause = failed.getCause();
        if (cause instanceof BufferOverflowException) {
            return new NotWledException(Message.of("wled-api.reply-too-long"));
        } else if (cause instanceof ProtocolException) {
            return new NotWledException(Message.of("wled-api.reply-no-web"));
        } else if (cause instanceof ConnectException) {
            // The client has no message for it, and the same class for a host that is off and one that refuses.
            return new IoFault(Message.of("wled-api.no-connection-can"), cause);
        }
        return cause instanceof IOException fault
                ? fault
                : new IoFault(Message.of("wled-api.reply-cannot-read"), cause);
    }

    /** What lies at the end of these keys; an empty object if nothing does. */
    static JsonElement member(JsonElement json, String... keys) {
        JsonElement found = json;
        for (String key : keys) {
            found = found instanceof JsonObject object && object.has(key) ? object.get(key) : new JsonObject();
        }
        return found;
    }

    /** Empty unless a text, a number or a flag lies there. */
    static String text(JsonElement json, String... keys) {
        return member(json, keys) instanceof JsonPrimitive value ? value.getAsString() : "";
    }
}
