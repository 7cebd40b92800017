package org.openhab.binding.ledstrip.internal.input.stream;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.SenderFilter.AddressBlock;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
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
                        .orElseThrow(() -> new InvalidInputException(
                                Message.of("stream-settings.not-ip-address", name, Quote.of(address))));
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
            throw new InvalidInputException(
                    Message.of("stream-settings.entries-most-allowed", name, entries.size(), MAX_SENDERS));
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
        return new InvalidInputException(Message.of("stream-settings.not-ip-address-block", name, Quote.of(typed)));
    }
}
