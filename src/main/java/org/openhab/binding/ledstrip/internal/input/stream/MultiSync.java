package org.openhab.binding.ledstrip.internal.input.stream;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.net.Daemons;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hears where an FPP player is in its sequence. All lights share one port and one thread, while any of them follows. */
@NonNullByDefault
public final class MultiSync implements AutoCloseable {
    private static final int PORT = 32_320;
    private static final InetSocketAddress GROUP = new InetSocketAddress("239.70.80.80", PORT);
    private static final int ROUND_MILLIS = 1000;
    /** Names are looked up, and networks that have come up are joined, this often. */
    private static final long REFRESH_NANOS = Duration.ofSeconds(30).toNanos();

    private static final int MAGIC = 'F' | 'P' << 8 | 'P' << 16 | 'D' << 24;
    private static final int HEADER_BYTES = 7;
    private static final int NAME_AT = 17;
    private static final int SYNC = 1;
    private static final int BLANK = 3;
    private static final int SEQUENCE = 0;
    private static final int START = 0;
    private static final int STOP = 1;
    private static final int POSITION = 2;

    private final Logger logger = LoggerFactory.getLogger(MultiSync.class);
    private final Map<Follower, SenderFilter> followers = new ConcurrentHashMap<>();
    private volatile long refreshAt;
    private @Nullable Thread thread;
    private @Nullable MulticastSocket socket;

    /** A light that follows. All calls come on one thread. */
    public interface Follower {
        /** @param starts whether the player has just started the file */
        void playing(String file, long frame, boolean starts);

        /** @param file empty for whatever plays */
        void stopped(String file);

        /** Called about once a second, with what keeps packets from arriving. */
        void round(Optional<String> fault);
    }

    /** @param senders as in {@link StreamSettings} */
    public synchronized void add(Follower follower, List<String> senders) {
        followers.put(follower, new SenderFilter(senders));
        refreshAt = System.nanoTime();
        if (thread == null) {
            Thread started = Daemons.thread("ledstrip-multisync", this::run);
            thread = started;
            started.start();
        }
    }

    /** The port is freed within a second of the last one's leaving. */
    public void remove(Follower follower) {
        followers.remove(follower);
    }

    private void run() {
        while (isWanted()) {
            try (MulticastSocket opened = open()) {
                listen(opened);
            } catch (IOException fault) {
                tell(follower -> follower.round(Optional.of("Cannot listen for FPP's MultiSync on UDP port " + PORT
                        + ": " + Sockets.reason(fault) + ". Stop the program that uses the port.")));
                LockSupport.parkNanos(followers.isEmpty() ? 0 : ROUND_MILLIS * 1_000_000L);
            }
        }
    }

    private synchronized boolean isWanted() {
        if (followers.isEmpty()) {
            thread = null;
        }
        return thread != null;
    }

    /** It shares the port, since FPP or xSchedule may run on this machine. */
    private synchronized MulticastSocket open() throws IOException {
        MulticastSocket opened = new MulticastSocket(PORT);
        socket = opened;
        refreshAt = System.nanoTime();
        return opened;
    }

    private void listen(MulticastSocket from) throws IOException {
        from.setSoTimeout(ROUND_MILLIS);
        byte[] bytes = new byte[1500];
        while (!followers.isEmpty()) {
            if (System.nanoTime() - refreshAt >= 0) {
                refreshAt = System.nanoTime() + REFRESH_NANOS;
                NetworkInterface.networkInterfaces().forEach(card -> join(from, card));
                followers.values().forEach(senders -> senders.lookUp(Resolver.SYSTEM));
            }
            DatagramPacket packet = new DatagramPacket(bytes, bytes.length);
            try {
                from.receive(packet);
                hear(ByteBuffer.wrap(bytes, 0, packet.getLength()), packet.getAddress());
            } catch (SocketTimeoutException quiet) {
                logger.trace("No FPP player is heard");
            }
            tell(follower -> follower.round(Optional.empty()));
        }
    }

    private void join(MulticastSocket from, NetworkInterface card) {
        try {
            from.joinGroup(GROUP, card);
        } catch (IOException joinedOrUnfit) {
            logger.trace("MultiSync's group is not joined on {}", card.getName(), joinedOrUnfit);
        }
    }

    private void hear(ByteBuffer packet, InetAddress sender) {
        parse(packet.order(ByteOrder.LITTLE_ENDIAN))
                .ifPresent(news -> tell(follower -> {
                    SenderFilter senders = followers.get(follower);
                    if (senders != null && senders.allows(sender)) {
                        news.accept(follower);
                    }
                }));
    }

    private static Optional<Consumer<Follower>> parse(ByteBuffer packet) {
        if (packet.limit() < HEADER_BYTES || packet.getInt(0) != MAGIC) {
            return Optional.empty();
        }
        if (packet.get(4) == BLANK) {
            return Optional.of(follower -> follower.stopped(""));
        }
        if (packet.get(4) != SYNC || packet.limit() <= NAME_AT || packet.get(8) != SEQUENCE) {
            return Optional.empty();
        }
        String file = StandardCharsets.UTF_8
                .decode(packet.slice(NAME_AT, packet.limit() - NAME_AT))
                .toString()
                .split("\0", 2)[0];
        long frame = Integer.toUnsignedLong(packet.getInt(9));
        int action = packet.get(7);
        return switch (action) {
            case START, POSITION -> Optional.of(follower -> follower.playing(file, frame, action == START));
            case STOP -> Optional.of(follower -> follower.stopped(file));
            default -> Optional.empty();
        };
    }

    private void tell(Consumer<Follower> news) {
        for (Follower follower : followers.keySet()) {
            try {
                news.accept(follower);
            } catch (RuntimeException fault) {
                logger.debug("A light failed to follow FPP", fault);
            }
        }
    }

    @Override
    public synchronized void close() {
        followers.clear();
        Sockets.close(socket);
    }
}
