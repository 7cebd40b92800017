package org.openhab.binding.ledstrip.internal.output.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A device that is written {@code scheme://host[:port][?name=value&...]}. Reading it asks no DNS server. */
@NonNullByDefault
final class DeviceUrl {
    static final int MAX_PORT = 65_535;

    private static final Pattern URL =
            Pattern.compile("([a-zA-Z]+)://(\\[[^\\]]*]|[^:/?\\[]*)(?::(\\d{1,9}))?/?(?:\\?(.*))?");

    private final String scheme;
    private final String host;
    private final int port;
    private final Map<String, String> options;

    /** @param known the options that the scheme has */
    DeviceUrl(String typed, String scheme, int usualPort, List<String> known) {
        Matcher url = URL.matcher(Spelling.tidy(typed));
        if (!url.matches() || !scheme.equalsIgnoreCase(url.group(1)) || (known.isEmpty() && url.group(4) != null)) {
            String tail = known.contains("universe") ? "?universe=1" : "";
            throw new InvalidInputException(
                    Message.of("device-url.device-must-written", Quote.of(typed), scheme, tail));
        }
        this.scheme = scheme;
        host = url.group(2);
        port = url.group(3) == null ? usualPort : Integer.parseInt(url.group(3));
        if (port < 1 || port > MAX_PORT) {
            throw new InvalidInputException(Message.of("device-url.port-device-must", port, MAX_PORT, usualPort));
        }
        options = Spelling.byKnownName(
                Message.of("word.device-option"), pairs(Objects.requireNonNullElse(url.group(4), "")), known);
    }

    private static Map<String, String> pairs(String query) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : query.split("[&?]", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isBlank() && (parts.length < 2 || pairs.put(parts[0], parts[1].strip()) != null)) {
                throw new InvalidInputException(Message.of("device-url.device-option-write", Quote.of(pair)));
            }
        }
        return pairs;
    }

    boolean hasHost() {
        return !host.isEmpty();
    }

    /** A name or an IP address, without brackets. */
    String host() {
        return Hosts.clean(host)
                .orElseThrow(() -> new InvalidInputException(
                        Message.of("device-url.host-device-neither", Quote.of(host), scheme)));
    }

    int port() {
        return port;
    }

    String text(String option) {
        return options.getOrDefault(option, "");
    }

    int whole(String option, int fallback, int min, int max) {
        return options.containsKey(option)
                ? Numbers.whole(Message.of("device-url.device", option), text(option), min, max)
                : fallback;
    }

    /** The first universe, which is the protocol's lowest unless given. */
    int universe(StreamCodec codec) {
        return whole("universe", Universes.lowest(codec), Universes.lowest(codec), Universes.highest(codec));
    }

    int universeSize() {
        return Universes.parseSize(text("universeSize"));
    }

    /** The last options of a device with universes, without those that go without saying. */
    static String writeOptions(boolean sync, int universeSize) {
        return (sync ? "" : "&sync=off") + (universeSize == Universes.AUTO ? "" : "&universeSize=" + universeSize);
    }

    /** On unless switched off. */
    boolean sync() {
        return !options.containsKey("sync") || Flags.parse(Message.of("device-url.sync-device"), text("sync"));
    }

    /** The part before the options, without a port that goes without saying. */
    static String write(String scheme, String host, int port, int usualPort) {
        return scheme + "://" + Hosts.bracketed(host) + (port == usualPort ? "" : ":" + port);
    }
}
