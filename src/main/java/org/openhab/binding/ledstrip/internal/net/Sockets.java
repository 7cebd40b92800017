package org.openhab.binding.ledstrip.internal.net;

import java.io.Closeable;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;
import org.slf4j.LoggerFactory;

/** Opens the UDP sockets of both directions, and words what goes wrong. */
@NonNullByDefault
public final class Sockets {
    /** Room for several frames of the longest strip. The kernel may grant less. */
    private static final int RECEIVE_BYTES = 1 << 20;

    private Sockets() {}

    /**
     * A bound socket that never blocks.
     *
     * @param shared whether other sockets may have the port too, as those of multicast groups must
     */
    public static DatagramChannel listen(InetSocketAddress local, boolean shared) throws IOException {
        DatagramChannel channel = DatagramChannel.open();
        try {
            bind(channel, local, shared);
            return channel;
        } catch (IOException | UnsupportedAddressTypeException fault) {
            close(channel);
            throw fault;
        }
    }

    /** As {@link #listen}, for a socket that the caller has opened and closes. */
    public static void bind(DatagramChannel channel, InetSocketAddress local, boolean shared) throws IOException {
        channel.setOption(StandardSocketOptions.SO_REUSEADDR, shared);
        channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BYTES);
        channel.bind(local).configureBlocking(false);
    }

    /** The address to send to. It may wait for DNS. */
    public static InetAddress lookUp(String host, Resolver resolver) throws StripException {
        try {
            return preferred(resolver.resolve(host));
        } catch (UnknownHostException unknown) {
            throw new StripFault(
                    StripException.Kind.COMMUNICATION, Message.of("sockets.host-does-not", Quote.of(host)), unknown);
        }
    }

    /** A read that does not wait. */
    public interface Attempt {
        boolean succeeds() throws IOException;
    }

    /** Tries each millisecond, until the attempt succeeds or the time is up. */
    public static void poll(int millis, Attempt attempt) throws IOException {
        long start = System.nanoTime();
        while (!attempt.succeeds()
                && !Thread.currentThread().isInterrupted()
                && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < millis) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    /** Tells this machine from others: the hardware address of its first network interface. */
    public static String machineId() {
        try {
            for (NetworkInterface card : NetworkInterface.networkInterfaces()
                    .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
                    .toList()) {
                byte[] address = card.getHardwareAddress();
                if (address != null) {
                    return HexFormat.of().formatHex(address);
                }
            }
        } catch (SocketException fault) {
            LoggerFactory.getLogger(Sockets.class).debug("Cannot list the network interfaces", fault);
        }
        return UUID.randomUUID().toString();
    }

    /** The first IPv4 address if there is one, as most receivers have no other. */
    private static InetAddress preferred(List<InetAddress> addresses) {
        return addresses.stream()
                .filter(Inet4Address.class::isInstance)
                .findFirst()
                .orElse(addresses.get(0));
    }

    public static void close(@Nullable Closeable socket) {
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException fault) {
            LoggerFactory.getLogger(Sockets.class).debug("Closing a socket failed", fault);
        }
    }

    /** The address of this machine that {@code host} spells or names; the wildcard if it is empty. */
    public static InetAddress ownAddress(String host, Resolver resolver) throws StripException {
        if (host.isEmpty()) {
            return new InetSocketAddress(0).getAddress();
        }
        try {
            List<InetAddress> own = new ArrayList<>();
            for (InetAddress address : resolver.resolve(host)) {
                if (isOwn(address)) {
                    own.add(address);
                }
            }
            if (own.isEmpty()) {
                throw notOurs(host, null);
            }
            return preferred(own);
        } catch (IOException fault) {
            throw notOurs(host, fault);
        }
    }

    public static boolean isOwn(InetAddress address) throws SocketException {
        return address.isAnyLocalAddress()
                || address.isLoopbackAddress()
                || NetworkInterface.getByInetAddress(address) != null;
    }

    private static StripException notOurs(String host, @Nullable IOException cause) {
        return new StripFault(
                StripException.Kind.SETUP, Message.of("sockets.cannot-listen-not", Quote.of(host)), cause);
    }

    public static Message reason(Exception fault) {
        return fault.getMessage() == null ? Message.joined(fault.getClass().getSimpleName()) : Message.in(fault);
    }
}
