package org.openhab.binding.ledstrip.internal.net;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Looks up the addresses of a host name. Tests bring their own, so that they ask no DNS server. */
@NonNullByDefault
@FunctionalInterface
public interface Resolver {
    Resolver SYSTEM = name -> List.of(InetAddress.getAllByName(name));

    /** At least one address. */
    List<InetAddress> lookUp(String name) throws UnknownHostException;

    /** The addresses of a name, or the address that {@code host} spells. */
    default List<InetAddress> resolve(String host) throws UnknownHostException {
        return Hosts.isName(host) ? lookUp(host) : List.of(InetAddress.getByName(Hosts.bracketed(host)));
    }
}
