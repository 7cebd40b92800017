package org.openhab.binding.ledstrip.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The page's files. They hold no data, so anyone may have them. */
@NonNullByDefault
final class Assets {
    static final String PAGE = "index.html";

    private static final Pattern NAME = Pattern.compile("(?:[a-z]+/)?[a-z-]+\\.(html|svg|css|js)");
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("html", "text/html", "svg", "image/svg+xml", "css", "text/css", "js", "text/javascript");

    private Assets() {}

    static Optional<Response> find(String name) {
        Matcher known = NAME.matcher(name);
        try (InputStream file = known.matches() ? Assets.class.getResourceAsStream(name) : null) {
            return file == null
                    ? Optional.empty()
                    : Optional.of(
                            Response.of(200, MEDIA_TYPES.get(known.group(1)) + "; charset=utf-8", file.readAllBytes()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
