package org.openhab.binding.ledstrip.internal.input.stream;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Sockets;

/**
 * A port's further sockets, for addresses that many machines share: multicast groups, and the broadcast address that a
 * socket bound to one address does not hear. Each group has its own socket, as Linux lets one join only 20.
 */
@NonNullByDefault
final class SharedAddresses {
    private static final long SURVEY_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Map<InetAddress, DatagramChannel> sockets = new HashMap<>();
    private final InetSocketAddress local;
    private final Selector selector;
    private List<NetworkInterface> interfaces = List.of();
    private long surveyedNanos = System.nanoTime() - SURVEY_NANOS;

    SharedAddresses(InetSocketAddress local, Selector selector) {
        this.local = local;
        this.selector = selector;
    }

    /** Opens and closes sockets until they are the ones wanted, and returns the first fault as a warning. */
    Optional<String> follow(Set<InetAddress> groups, boolean broadcasts) {
        if (groups.isEmpty() && !broadcasts) {
            close();
            return Optional.empty();
        }
        try {
            survey();
            Set<InetAddress> wanted = new HashSet<>(interfaces.isEmpty() ? Set.of() : groups);
            if (broadcasts) {
                wanted.addAll(broadcastAddresses());
            }
            for (InetAddress address : List.copyOf(sockets.keySet())) {
                if (!wanted.contains(address)) {
                    Sockets.close(sockets.remove(address));
                }
            }
            for (InetAddress address : wanted) {
                if (!sockets.containsKey(address)) {
                    sockets.put(address, open(address));
                }
            }
            return Optional.empty();
        } catch (IOException fault) {
            return Optional.of("Cannot receive " + (broadcasts ? "broadcasts" : "multicast") + " on UDP port "
                    + local.getPort() + ": " + Sockets.reason(fault)
                    + ". Have the sender send to this machine's address instead.");
        } finally {
            selector.wakeup();
        }
    }

    /** A network may come up after we do, as Wi-Fi does. */
    private void survey() throws SocketException {
        if (!interfaces.isEmpty() && System.nanoTime() - surveyedNanos < SURVEY_NANOS) {
            return;
        }
        surveyedNanos = System.nanoTime();
        List<NetworkInterface> found = new ArrayList<>();
        for (NetworkInterface candidate : NetworkInterface.networkInterfaces().toList()) {
            if (!candidate.isLoopback()
                    && candidate.isUp()
                    && candidate.supportsMulticast()
                    && candidate.inetAddresses().anyMatch(this::isOurs)) {
                found.add(candidate);
            }
        }
        if (!found.equals(interfaces)) {
            close();
            interfaces = found;
        }
    }

    private boolean isOurs(InetAddress address) {
        return address instanceof Inet4Address
                && (local.getAddress().isAnyLocalAddress() || address.equals(local.getAddress()));
    }

    private List<InetAddress> broadcastAddresses() {
        return interfaces.stream()
                .flatMap(found -> found.getInterfaceAddresses().stream())
                .filter(address -> address.getAddress().equals(local.getAddress()))
                .flatMap(address -> Stream.ofNullable(address.getBroadcast()))
                // An interface that was given no broadcast address reports 0.0.0.0.
                .filter(address -> !address.isAnyLocalAddress())
                .toList();
    }

    private DatagramChannel open(InetAddress address) throws IOException {
        DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET);
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
            channel.bind(new InetSocketAddress(address, local.getPort())).configureBlocking(false);
            if (address.isMulticastAddress()) {
                for (NetworkInterface joined : interfaces) {
                    channel.join(address, joined);
                }
            }
            channel.register(selector, SelectionKey.OP_READ);
            return channel;
        } catch (IOException fault) {
            Sockets.close(channel);
            throw fault;
        }
    }

    void close() {
        sockets.values().forEach(Sockets::close);
        sockets.clear();
    }
}
