package org.openhab.binding.ledstrip.internal.input.stream;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.SenderFilter.AddressBlock;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * Which streams a strip listens for, where, and from whom.
 *
 * @param address an IP address or name of this machine; empty for all its interfaces
 * @param senders IP addresses, CIDR blocks and host names; empty for anyone
 */
@NonNullByDefault
public record StreamSettings(List<StreamInput> inputs, String address, List<String> senders) {
    private static final int MAX_SENDERS = 100;
    private static final Pattern SEPARATORS = Pattern.compile("[,;\\s]+");

    public StreamSettings {
        inputs = List.copyOf(inputs);
        senders = List.copyOf(senders);
    }

    /** Reads the parameter {@code name} as people type it. It asks no DNS server. */
    public static String parseAddress(String name, String typed) {
        String address = Spelling.tidy(typed);
        return address.isEmpty()
                ? ""
                : Hosts.clean(address)
                        .orElseThrow(() -> new InvalidInputException(name + " is " + Quote.of(address)
                                + ", which is not an IP address. Give one address of this machine, with no port,"
                                + " or leave it empty for all."));
    }

    /** Reads the parameter {@code name} as people type it. It asks no DNS server. */
    public static List<String> parseSenders(String name, String typed) {
        String list = Spelling.tidy(typed);
        List<String> entries =
                SEPARATORS.splitAsStream(list).filter(entry -> !entry.isEmpty()).toList();
        if (entries.isEmpty() && !list.isEmpty()) {
            // Reading this as "anyone" would open what somebody meant to restrict.
            throw notASender(name, list);
        }
        if (entries.size() > MAX_SENDERS) {
            throw new InvalidInputException(name + " has " + entries.size() + " entries, but at most " + MAX_SENDERS
                    + " are allowed. Name a block, such as 192.168.1.0/24.");
        }
        return entries.stream()
                .map(entry -> AddressBlock.parse(entry)
                        .map(AddressBlock::toString)
                        .or(() -> Hosts.clean(entry))
                        .orElseThrow(() -> notASender(name, entry)))
                .distinct()
                .sorted()
                .toList();
    }

    private static InvalidInputException notASender(String name, String typed) {
        return new InvalidInputException(name + " has " + Quote.of(typed)
                + ", which is not an IP address, a block such as 192.168.1.0/24, or a host name."
                + " List those with commas, or leave it empty for anyone.");
    }
}
