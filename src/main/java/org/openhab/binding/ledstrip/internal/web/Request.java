package org.openhab.binding.ledstrip.internal.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * An HTTP request, from a servlet or any other server.
 *
 * @param path the whole path, not yet decoded; likewise {@code query}
 */
@NonNullByDefault
public record Request(String method, String path, @Nullable String query, Headers headers, Body body) {
    private static final int PIECE_BYTES = 8192;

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
            throw new InvalidInputException(Message.of("request.query-without-two"), malformed);
        }
    }

    /**
     * Hands the body on piece by piece, so that it takes no memory.
     *
     * @param mediaType one that a form cannot send, so that a browser asks first before it sends it to another site
     * @throws IOException only if {@code into} fails
     */
    void copy(String mediaType, int mostBytes, OutputStream into) throws IOException {
        if (!header("Content-Type").orElse("").replaceFirst("\\s*;.*", "").equalsIgnoreCase(mediaType)) {
            throw new Refusal(415, Message.of("request.body-needs-header", mediaType));
        }
        InputStream in = arriving(body::open);
        byte[] piece = new byte[PIECE_BYTES];
        int count = piece.length;
        for (long copied = 0; count == piece.length; copied += count) {
            count = arriving(() -> in.readNBytes(piece, 0, piece.length));
            if (copied + count > mostBytes) {
                throw new Refusal(413, Message.of("request.body-longer-than", mostBytes));
            }
            into.write(piece, 0, count);
        }
    }

    private interface Arrival<T> {
        T get() throws IOException;
    }

    private static <T> T arriving(Arrival<T> arrival) {
        try {
            return arrival.get();
        } catch (IOException brokenOff) {
            throw new InvalidInputException(Message.of("request.body-did-not"), brokenOff);
        }
    }

    /** @param keys all that it may have */
    JsonBody json(String... keys) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            copy("application/json", PageLimits.BODY_BYTES, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return JsonBody.parse(text.toString(StandardCharsets.UTF_8), List.of(keys));
    }
}
