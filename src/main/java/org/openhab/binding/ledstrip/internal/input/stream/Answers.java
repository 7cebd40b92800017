package org.openhab.binding.ledstrip.internal.input.stream;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Tap;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.slf4j.LoggerFactory;

/** Answers the queries on one port. A flood of them gets few replies, and cannot take those of a strip's streamer. */
@NonNullByDefault
final class Answers {
    /** Each reply uses up this much of the budget, which time refills: 50 replies a second. */
    private static final long REPLY_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final long BUDGET_NANOS = 16 * REPLY_NANOS;

    private final StreamCodec codec;
    private final DatagramChannel channel;
    private final InetSocketAddress local;
    private long spentUntilNanos = System.nanoTime();

    Answers(StreamCodec codec, DatagramChannel channel, InetSocketAddress local) {
        this.codec = codec;
        this.channel = channel;
        this.local = local;
    }

    void answer(ByteBuffer query, InetSocketAddress asker, Tap[] taps, long nowNanos) {
        boolean inBudget = spentUntilNanos - nowNanos < BUDGET_NANOS;
        if (!inBudget && !isStreaming(asker, taps, nowNanos)) {
            return;
        }
        List<Tap> listening = Stream.of(taps)
                .filter(tap -> tap.senders().allows(asker.getAddress()))
                .toList();
        if (listening.isEmpty()) {
            return;
        }
        List<ByteBuffer> replies = replies(codec, query, listening, () -> addressSeenBy(asker));
        if (inBudget) {
            long owed = Math.max(0, spentUntilNanos - nowNanos);
            spentUntilNanos = nowNanos + owed + Math.max(1, replies.size()) * REPLY_NANOS;
        }
        for (ByteBuffer reply : replies) {
            send(reply, asker);
            // Art-Net wants replies on its own port, but some controllers listen only where they asked from.
            if (codec == StreamCodec.ARTNET
                    && local.getPort() == codec.usualPort()
                    && asker.getPort() != local.getPort()) {
                send(reply.rewind(), new InetSocketAddress(asker.getAddress(), local.getPort()));
            }
        }
    }

    /** The replies to a query, on behalf of the strips that listen to the one who asks. */
    static List<ByteBuffer> replies(
            StreamCodec codec, ByteBuffer query, List<Tap> taps, Supplier<InetSocketAddress> ownAddress) {
        return switch (codec) {
            case DDP ->
                List.of(DdpPacket.reply(
                        query, taps.stream().mapToInt(Tap::leds).max().orElse(0), whitesOfAll(taps)));
            case ARTNET -> ArtPoll.replies(query, taps, ownAddress.get());
            case SACN, WLED -> List.of();
        };
    }

    /** Strips that share a port all get its frames. */
    private static String whitesOfAll(List<Tap> taps) {
        List<String> kinds =
                taps.stream().map(tap -> tap.input().rareWhites()).distinct().toList();
        return kinds.size() == 1 ? kinds.get(0) : "";
    }

    private static boolean isStreaming(InetSocketAddress asker, Tap[] taps, long nowNanos) {
        for (Tap tap : taps) {
            if (tap.reader().isStreaming(asker, nowNanos)) {
                return true;
            }
        }
        return false;
    }

    private void send(ByteBuffer reply, InetSocketAddress to) {
        try {
            channel.send(reply, to);
        } catch (IOException unreachable) {
            LoggerFactory.getLogger(Answers.class).trace("Cannot answer {}", to, unreachable);
        }
    }

    /** Connecting sends nothing; it only has the kernel choose the route. */
    private InetSocketAddress addressSeenBy(InetSocketAddress asker) {
        if (!local.getAddress().isAnyLocalAddress()) {
            return local;
        }
        try (DatagramChannel probe = DatagramChannel.open()) {
            return new InetSocketAddress(probe.connect(asker).socket().getLocalAddress(), local.getPort());
        } catch (IOException noRoute) {
            return local;
        }
    }
}
