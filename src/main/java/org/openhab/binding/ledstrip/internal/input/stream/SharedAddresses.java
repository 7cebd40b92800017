package org.openhab.binding.ledstrip.internal.input.stream;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Inlet;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * A shared port's further sockets: for multicast groups, for the broadcast addresses that a socket bound to one address
 * does not hear, and for this machine's own addresses. Each group has its own socket, as Linux lets one join only 20.
 */
@NonNullByDefault
final class SharedAddresses {
    private static final long SURVEY_NANOS = TimeUnit.SECONDS.toNanos(10);

    private static final InetAddress EVERYBODY =
            Hosts.address("255.255.255.255").orElseThrow();
    private static final Path UDP_SOCKETS = Path.of("/proc/net");

    private final Map<InetAddress, DatagramChannel> sockets = new HashMap<>();
    private final InetSocketAddress local;
    private final Selector selector;
    private List<NetworkInterface> interfaces = List.of();
    private List<InetAddress> own = List.of();
    private long surveyedNanos = System.nanoTime() - SURVEY_NANOS;

    SharedAddresses(InetSocketAddress local, Selector selector) {
        this.local = local;
        this.selector = selector;
    }

    /** Opens and closes sockets until they are the ones wanted, and returns the first fault as a warning. */
    Optional<Message> follow(Set<InetAddress> groups, boolean broadcasts) {
        try {
            survey();
            // A packet goes to the socket that names its address, before any that another program has bound to all.
            Set<InetAddress> wanted = new LinkedHashSet<>(local.getAddress().isAnyLocalAddress() ? own : List.of());
            wanted.addAll(interfaces.isEmpty() ? Set.of() : groups);
            if (broadcasts && ownNetworks().findAny().isPresent()) {
                wanted.addAll(broadcastAddresses());
                wanted.add(EVERYBODY);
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
            return Optional.of(Message.of(
                    "shared-addresses.cannot-receive-udp",
                    broadcasts ? Message.of("shared-addresses.broadcasts") : Message.of("shared-addresses.multicast"),
                    local.getPort(),
                    Sockets.reason(fault)));
        } finally {
            selector.wakeup();
        }
    }

    /** A warning if another program listens on one of our very addresses, since the kernel serves only the later one. */
    Optional<Message> rival() {
        List<String> table = Stream.of("udp", "udp6")
                .map(UDP_SOCKETS::resolve)
                .flatMap(SharedAddresses::linesOf)
                .toList();
        for (InetAddress address : local.getAddress().isAnyLocalAddress() ? own : List.of(local.getAddress())) {
            int number = ByteBuffer.wrap(address.getAddress())
                    .order(ByteOrder.nativeOrder())
                    .getInt();
            String unconnected = "%08X:%04X 00000000".formatted(number, local.getPort());
            if (table.stream().filter(line -> line.contains(unconnected)).count() > 1) {
                return Optional.of(
                        Message.of("shared-addresses.another-program-also", local.getPort(), address.getHostAddress()));
            }
        }
        return Optional.empty();
    }

    private static Stream<String> linesOf(Path table) {
        try {
            return Files.readAllLines(table).stream();
        } catch (IOException notLinux) {
            return Stream.empty();
        }
    }

    /** A network may come up after we do, as Wi-Fi does. */
    private void survey() throws SocketException {
        if (!interfaces.isEmpty() && System.nanoTime() - surveyedNanos < SURVEY_NANOS) {
            return;
        }
        surveyedNanos = System.nanoTime();
        own = NetworkInterface.networkInterfaces()
                .flatMap(NetworkInterface::inetAddresses)
                .filter(this::isOurs)
                .toList();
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

    /** Empty if we listen on all addresses. */
    private Stream<InterfaceAddress> ownNetworks() {
        return interfaces.stream()
                .flatMap(found -> found.getInterfaceAddresses().stream())
                .filter(address -> address.getAddress().equals(local.getAddress()));
    }

    private List<InetAddress> broadcastAddresses() {
        return ownNetworks()
                .flatMap(address -> Stream.ofNullable(address.getBroadcast()))
                // An interface that was given no broadcast address reports 0.0.0.0.
                .filter(address -> !address.isAnyLocalAddress())
                .toList();
    }

    private Inlet inletOf(InetAddress address) {
        if (address.equals(EVERYBODY)) {
            // That socket hears all of the machine's networks.
            return new Inlet(
                    1,
                    new SenderFilter(ownNetworks()
                            .map(network ->
                                    network.getAddress().getHostAddress() + "/" + network.getNetworkPrefixLength())
                            .toList()));
        }
        return own.contains(address) ? Inlet.OWN : Inlet.SHARED;
    }

    private DatagramChannel open(InetAddress address) throws IOException {
        // The JDK refuses to bind an IPv4 socket to 255.255.255.255, but not one for both families.
        DatagramChannel channel =
                address.equals(EVERYBODY) ? DatagramChannel.open() : DatagramChannel.open(StandardProtocolFamily.INET);
        try {
            Sockets.bind(channel, new InetSocketAddress(address, local.getPort()), true);
            if (address.isMulticastAddress()) {
                for (NetworkInterface joined : interfaces) {
                    channel.join(address, joined);
                }
            }
            channel.register(selector, SelectionKey.OP_READ, inletOf(address));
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
