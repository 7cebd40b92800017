package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;
import org.openhab.binding.ledstrip.internal.net.Sockets;

/**
 * Tells whether the other end of a sender's socket is there. A refusal is always a fault. Silence is one only in a
 * receiver that has answered a status query, since most never do.
 *
 * <p>One that does not answer the first query is not asked again: Falcon Player logs a line for each.
 */
@NonNullByDefault
final class ReceiverWatch {
    static final long QUERY_NANOS = TimeUnit.SECONDS.toNanos(2);
    static final int MAX_UNANSWERED = 5;

    private static final int FIRST_WAIT_MILLIS = 300;
    private static final int MAX_READS = 16;

    /** Outlives the sockets, or a receiver that is gone would pass for a silent one when its strip opens again. */
    private static final Set<InetSocketAddress> GONE = ConcurrentHashMap.newKeySet();

    private final ByteBuffer packet = ByteBuffer.allocateDirect(DdpPacket.MAX_BYTES);
    private final DatagramChannel channel;
    private final InetSocketAddress remote;
    private final LongSupplier nanoClock;
    private byte[] statusWithSameWhites = {};
    private volatile boolean sameWhites;
    private boolean started;
    private boolean answers;
    private int unanswered;
    private long checkedNanos;

    ReceiverWatch(DatagramChannel channel, InetSocketAddress remote, LongSupplier nanoClock) {
        this.channel = channel;
        this.remote = remote;
        this.nanoClock = nanoClock;
    }

    /**
     * Call it after each frame. Only the first call waits, so that a strip does not read as online before the refusal
     * has had time to arrive.
     *
     * @throws PortUnreachableException if the host refuses
     */
    boolean hasStoppedAnswering() throws IOException {
        if (!started) {
            if (!answers) {
                awaitFirstAnswer();
            }
            started = true;
            checkedNanos = nanoClock.getAsLong();
            return !answers && GONE.contains(remote);
        }
        if (nanoClock.getAsLong() - checkedNanos < QUERY_NANOS) {
            return false;
        }
        checkedNanos = nanoClock.getAsLong();
        readAnswers();
        if (unanswered >= MAX_UNANSWERED) {
            GONE.add(remote);
            return true;
        }
        // The right whites are worth a few more queries, in case the first was lost.
        if (answers || (statusWithSameWhites.length > 0 && unanswered < MAX_UNANSWERED - 1)) {
            ask();
        }
        return false;
    }

    /** Waits briefly to hear whether the receiver is one of our own, with these whites. */
    void lookFor(String rareWhites) {
        statusWithSameWhites = DdpPacket.statusWith(rareWhites);
        try {
            awaitFirstAnswer();
        } catch (IOException refused) {
            // The first frame meets the same fault, and reports it.
        }
    }

    boolean hasSameWhites() {
        return sameWhites;
    }

    /** A host that refuses is up, and what listens there next may be of the silent kind. */
    void refused() {
        GONE.remove(remote);
    }

    private void awaitFirstAnswer() throws IOException {
        ask();
        Sockets.poll(FIRST_WAIT_MILLIS, () -> {
            readAnswers();
            return answers;
        });
    }

    /** Whether the receiver is of the kind that answers. */
    boolean answers() {
        return answers;
    }

    private void ask() throws IOException {
        DdpPacket.writeStatusQuery(packet);
        channel.write(packet);
        unanswered++;
    }

    private void readAnswers() throws IOException {
        for (int read = 0; read < MAX_READS && channel.read(packet.clear()) > 0; read++) {
            if (DdpPacket.isStatusReply(packet.flip())) {
                answers = true;
                sameWhites = statusWithSameWhites.length > 0 && DdpPacket.carries(packet, statusWithSameWhites);
                unanswered = 0;
                GONE.remove(remote);
            }
        }
    }
}
