package org.openhab.binding.ledstrip.manual;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.openhab.LampChannels;

/** A line of an {@code .items} file. */
record ItemLine(String type, String name, String label, List<Metadata> metadata) {
    private static final Pattern LINE = Pattern.compile("([\\w:]+) +(\\w+) +\"([^\"]+)\"(?: +\\(\\w+\\))?( +\\{.*})?");
    private static final Pattern METADATA = Pattern.compile("(\\w+)=\"([^\"]*)\"( \\[.*?])?");

    /** One {@code namespace="value" [ settings ]}. */
    record Metadata(String namespace, String value, Map<String, String> settings) {}

    /** A channel of one of our things. */
    record Link(String thing, String channelId) {
        ChannelSpec channel() {
            return LampChannels.behind(channelId);
        }
    }

    static ItemLine parse(String line) {
        Matcher item = Syntax.require(LINE, line);
        return new ItemLine(
                item.group(1),
                item.group(2),
                item.group(3),
                METADATA.matcher(String.valueOf(item.group(4)))
                        .results()
                        .map(entry -> new Metadata(
                                entry.group(1), entry.group(2), Section.pairs(String.valueOf(entry.group(3)))))
                        .toList());
    }

    List<Metadata> all(String namespace) {
        return metadata.stream()
                .filter(entry -> entry.namespace().equals(namespace))
                .toList();
    }

    Optional<String> value(String namespace) {
        return all(namespace).stream().map(Metadata::value).findFirst();
    }

    String setting(String namespace, String key) {
        return all(namespace).get(0).settings().get(key);
    }

    Optional<Link> link() {
        return value("channel")
                .map(uid -> new Link(uid.substring(0, uid.lastIndexOf(':')), uid.substring(uid.lastIndexOf(':') + 1)));
    }
}
