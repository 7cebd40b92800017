package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Who may stream to a strip. A name lets nobody in until it has been looked up. */
@NonNullByDefault
final class SenderFilter {
    private final List<String> senders;
    private final Map<String, List<InetAddress>> addressesOfNames = new HashMap<>();
    private volatile AddressBlock[] allowed = {};
    private volatile @Nullable Verdict last;

    /** Kept so that a steady stream allocates nothing. */
    private static final class Verdict {
        private final InetAddress sender;
        private final AddressBlock[] list;
        private final boolean allowed;

        Verdict(InetAddress sender, AddressBlock[] list) {
            this.sender = sender;
            this.list = list;
            allowed = Stream.of(list).anyMatch(block -> block.contains(sender));
        }
    }

    SenderFilter(List<String> senders) {
        this.senders = senders;
        rebuild();
    }

    boolean hasNames() {
        return senders.stream().anyMatch(Hosts::isName);
    }

    /** Asks DNS, and returns a warning for each name that has never resolved. The others keep their last addresses. */
    List<Message> lookUp(Resolver resolver) {
        List<Message> warnings = new ArrayList<>();
        for (String name : senders.stream().filter(Hosts::isName).toList()) {
            try {
                addressesOfNames.put(name, resolver.lookUp(name));
                rebuild();
            } catch (UnknownHostException unknown) {
                if (!addressesOfNames.containsKey(name)) {
                    warnings.add(Message.of("sender-filter.allowed-sender-does", Quote.of(name)));
                }
            }
        }
        return warnings;
    }

    private void rebuild() {
        allowed = Stream.concat(
                        senders.stream().flatMap(sender -> AddressBlock.parse(sender).stream()),
                        addressesOfNames.values().stream().flatMap(List::stream).map(AddressBlock::of))
                .toArray(AddressBlock[]::new);
    }

    boolean allows(InetAddress sender) {
        if (senders.isEmpty()) {
            return true;
        }
        Verdict verdict = last;
        if (verdict == null || verdict.list != allowed || !verdict.sender.equals(sender)) {
            verdict = new Verdict(sender, allowed);
            last = verdict;
        }
        return verdict.allowed;
    }

    /** The IP addresses that share their first {@code prefixBits} bits with {@code base}. */
    record AddressBlock(InetAddress base, int prefixBits) {
        private static final Pattern CIDR = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");

        /** Just this address. */
        static AddressBlock of(InetAddress address) {
            return new AddressBlock(address, address.getAddress().length * Byte.SIZE);
        }

        /** The block that {@code 192.168.1.0/24} or a single address spells. */
        static Optional<AddressBlock> parse(String typed) {
            Matcher cidr = CIDR.matcher(typed);
            if (!cidr.matches()) {
                return Optional.empty();
            }
            Optional<AddressBlock> single =
                    Hosts.clean(cidr.group(1)).flatMap(Hosts::address).map(AddressBlock::of);
            if (cidr.group(2) == null) {
                return single;
            }
            int bits = Integer.parseInt(cidr.group(2));
            return single.filter(block -> bits <= block.prefixBits).map(block -> new AddressBlock(block.base, bits));
        }

        boolean contains(InetAddress address) {
            byte[] ours = base.getAddress();
            byte[] theirs = address.getAddress();
            if (ours.length != theirs.length) {
                return false;
            }
            int first = Arrays.mismatch(ours, theirs);
            return first < 0
                    || first * Byte.SIZE + Integer.numberOfLeadingZeros((ours[first] ^ theirs[first]) << 24)
                            >= prefixBits;
        }

        @Override
        public String toString() {
            return base.getHostAddress() + (equals(of(base)) ? "" : "/" + prefixBits);
        }
    }
}
