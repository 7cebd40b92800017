package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * A sound's checked parameters.
 *
 * @param format of a pipe or a microphone, if it was given
 * @param delayMillis below 0 only the beat can be early, since only it is predicted
 * @param send the WLED controllers that it feeds
 */
@NonNullByDefault
public record SoundSettings(Source source, Optional<PcmFormat> format, int delayMillis, List<SyncAddress> send) {
    public static final int LEAST_DELAY_MILLIS = -250;
    public static final int MOST_DELAY_MILLIS = 5000;

    /** The kinds of source, as they are written. */
    public enum Kind {
        MICROPHONE,
        PIPE,
        WLED,
        OPENHAB,
        DEMO
    }

    /** @param name what follows the colon: a card's name, a path, an address or an id */
    public record Source(Kind kind, String name) {
        public static Source parse(String typed) {
            String[] parts = typed.split(":", 2);
            String name = parts.length == 2 ? parts[1].strip() : "";
            Kind kind = Stream.of(Kind.values())
                    .filter(each -> each.name().equalsIgnoreCase(parts[0].strip()))
                    .filter(each -> !name.isEmpty() || (each != Kind.PIPE && each != Kind.OPENHAB))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            Message.of("sound-settings.source-must-microphone", Quote.of(typed))));
            if (kind == Kind.WLED) {
                return new Source(kind, SyncAddress.parse("source", typed).toString());
            }
            if (kind == Kind.PIPE && name.chars().anyMatch(Character::isISOControl)) {
                throw new InvalidInputException(Message.of("sound-settings.source-no-path", Quote.of(typed)));
            }
            // Snapcast writes pipe:///tmp/snapfifo.
            return new Source(kind, kind == Kind.PIPE ? name.replaceFirst("^///", "/") : name);
        }
    }

    /** Where WLED's sound sync is heard or sent. */
    public record SyncAddress(String host, int port) {
        public static final SyncAddress GROUP = new SyncAddress("239.0.0.1", 11_988);

        private static final Pattern WRITTEN =
                Pattern.compile("(?i:wled://)?(\\[[^\\]]*]|[^:/\\[]*)(?::(\\d{1,5}))?/?");

        public static SyncAddress parse(String parameter, String typed) {
            if (typed.equalsIgnoreCase("wled")) {
                return GROUP;
            }
            Matcher parts = WRITTEN.matcher(typed);
            if (parts.matches()) {
                int port = parts.group(2) == null ? GROUP.port : Integer.parseInt(parts.group(2));
                Optional<String> host =
                        parts.group(1).isEmpty() ? Optional.of(GROUP.host) : Hosts.clean(parts.group(1));
                if (host.isPresent() && port > 0 && port <= 65_535) {
                    return new SyncAddress(host.get(), port);
                }
            }
            throw new InvalidInputException(Message.of("sound-settings.write-wled-wled", parameter, Quote.of(typed)));
        }

        @Override
        public String toString() {
            return "wled://" + Hosts.bracketed(host) + ":" + port;
        }
    }
}
