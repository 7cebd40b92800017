package org.openhab.binding.ledstrip.internal.net;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads host names and IP addresses without asking DNS. */
@NonNullByDefault
public final class Hosts {
    private static final int MAX_LENGTH = 253;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern IPV6 = Pattern.compile("([0-9a-fA-F:.]{2,45})(%[\\w.-]{1,32})?");
    private static final Pattern LABEL = Pattern.compile("\\w([\\w-]{0,61}\\w)?");
    private static final Pattern NUMBER = Pattern.compile("[\\d-]+|0[xX]\\p{XDigit}*");

    private Hosts() {}

    /** The host in lower case and without brackets, if it is a name or an address. */
    public static Optional<String> clean(String typed) {
        boolean inBrackets = typed.startsWith("[") && typed.endsWith("]");
        String host = inBrackets ? typed.substring(1, typed.length() - 1) : typed;
        if (inBrackets
                ? !host.contains(":") || address(host).isEmpty()
                : !isName(host) && address(host).isEmpty()) {
            return Optional.empty();
        }
        // An IPv6 zone names an interface, where case counts.
        int zone = host.contains("%") ? host.indexOf('%') : host.length();
        return Optional.of(host.substring(0, zone).toLowerCase(Locale.ROOT) + host.substring(zone));
    }

    /** False for a slip such as 192.168.1, which the JDK would read as 192.168.0.1. */
    public static boolean isName(String host) {
        if (host.length() > MAX_LENGTH) {
            return false;
        }
        String[] labels = host.replaceFirst("\\.\\z", "").split("\\.", -1);
        return Stream.of(labels).allMatch(LABEL.asMatchPredicate())
                && !NUMBER.matcher(labels[labels.length - 1]).matches();
    }

    /** The address that {@code host} spells, less any IPv6 zone. */
    public static Optional<InetAddress> address(String host) {
        try {
            if (IPV4.matcher(host).matches()) {
                return Optional.of(InetAddress.getByName(host));
            }
            Matcher ipv6 = IPV6.matcher(host);
            // In brackets the JDK parses or fails; it never looks up.
            return ipv6.matches() && host.contains(":")
                    ? Optional.of(InetAddress.getByName("[" + ipv6.group(1) + "]"))
                    : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    /** The host as it is written before a port. */
    public static String bracketed(String host) {
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
