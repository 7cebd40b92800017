package org.openhab.binding.ledstrip.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/**
 * An HTTP request, from a servlet or any other server.
 *
 * @param path the whole path, not yet decoded; likewise {@code query}
 */
@NonNullByDefault
public record Request(String method, String path, @Nullable String query, Headers headers, Body body) {
    /** A header by its name; null if it was not sent. */
    public interface Headers {
        @Nullable
        String get(String name);
    }

    /** Opened only once the caller is known to be allowed. */
    public interface Body {
        InputStream open() throws IOException;
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name)).map(String::strip);
    }

    /** The reader's languages, the preferred one first. */
    List<String> languages() {
        return Stream.of(header("Accept-Language").orElse("").split(","))
                .map(entry -> entry.replaceFirst(";.*", "").strip())
                .toList();
    }

    /** Empty if the query lacks it. */
    String parameter(String name) {
        try {
            return Stream.of(Objects.requireNonNullElse(query, "").split("&"))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                    .findFirst()
                    .orElse("");
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException(
                    "The query has a % without two hex digits after it. Write it as %25.", malformed);
        }
    }

    /** @param mediaType one that a form cannot send, so that a browser asks first before it sends it to another site */
    byte[] bytes(String mediaType, int mostBytes) {
        if (!header("Content-Type").orElse("").replaceFirst("\\s*;.*", "").equalsIgnoreCase(mediaType)) {
            throw new Refusal(415, "The body needs the header Content-Type: " + mediaType + ".");
        }
        try {
            byte[] bytes = body.open().readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new Refusal(413, "The body is longer than the limit of " + mostBytes + " bytes. Send less.");
            }
            return bytes;
        } catch (IOException brokenOff) {
            throw new InvalidInputException("The body did not arrive whole. Send it again.", brokenOff);
        }
    }

    /** @param keys all that it may have */
    JsonBody json(String... keys) {
        return JsonBody.parse(
                new String(bytes("application/json", PageLimits.BODY_BYTES), StandardCharsets.UTF_8), List.of(keys));
    }
}
