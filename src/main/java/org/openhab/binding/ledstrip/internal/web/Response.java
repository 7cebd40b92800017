package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.store.WholeFile;

/** An HTTP answer, for a servlet or any other server to send as it is.
 *
 * @param stream writes a body that is too large to hold, in place of {@code body}
 */
@SuppressWarnings("ArrayRecordComponent") // A response is sent once and never compared.
@NonNullByDefault
public record Response(int status, Map<String, String> headers, byte[] body, Optional<WholeFile.Content> stream) {
    private static final String JSON = "application/json; charset=utf-8";

    /** Nothing from elsewhere and nothing inline; Main UI may frame it, as it has the same origin. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    public Response(int status, Map<String, String> headers, byte[] body) {
        this(status, headers, body, Optional.empty());
    }

    static Response streamed(String mediaType, WholeFile.Content content) {
        return new Response(200, of(200, mediaType, new byte[0]).headers, new byte[0], Optional.of(content));
    }

    static Response of(int status, String mediaType, byte[] body) {
        return new Response(
                status,
                Map.of(
                        "Content-Type", mediaType,
                        "Cache-Control", "no-store",
                        "Content-Security-Policy", POLICY,
                        "Referrer-Policy", "no-referrer",
                        "X-Content-Type-Options", "nosniff"),
                body);
    }

    static Response text(int status, String text) {
        return of(status, "text/plain; charset=utf-8", (text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    static Response json(JsonElement json) {
        return of(200, JSON, json.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Writes one JSON value. */
    interface JsonContent {
        void writeTo(JsonWriter json) throws IOException;
    }

    /** For an answer that is too large to hold. */
    static Response streamedJson(JsonContent content) {
        return streamed(JSON, out -> {
            JsonWriter json = new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
            content.writeTo(json);
            json.flush();
        });
    }

    /** For a request that was carried out, with what there is to tell of it. */
    static Response result(String text) {
        JsonObject result = new JsonObject();
        result.addProperty("result", text);
        return json(result);
    }

    static Response bytes(byte[] bytes) {
        return of(200, "application/octet-stream", bytes);
    }

    Response with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(headers);
        all.putAll(more);
        return new Response(status, Map.copyOf(all), body, stream);
    }
}
