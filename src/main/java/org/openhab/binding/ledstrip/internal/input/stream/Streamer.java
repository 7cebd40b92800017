package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The one sender that has a strip, where packets do not name theirs. A sender is an address and a port, so that two
 * programs on one host are two. But some, WLED among them, open a new socket for each frame. So a port counts only once
 * it has sent a second frame, and a host that keeps changing ports is one sender.
 */
@NonNullByDefault
final class Streamer {
    /** A port that has been this quiet after its only frame was probably closed. */
    private static final long CLOSED_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final int HOPS_OF_ONE_SENDER = 3;
    private static final int NO_PORT = -1;

    private final long pauseNanos;
    private @Nullable InetAddress host;
    private long heardNanos;
    private int port;
    private int earlierPort;
    private int rivalPort;
    private int hops;
    private boolean portHasShown;
    private boolean portCounts;

    /** @param pauseNanos after this long a sender has lost the strip */
    Streamer(long pauseNanos) {
        this.pauseNanos = pauseNanos;
    }

    boolean isActive(long nowNanos) {
        return host != null && nowNanos - heardNanos < pauseNanos;
    }

    /** Whether the stream comes from this sender's host, on whichever port. */
    boolean isAt(InetSocketAddress sender, long nowNanos) {
        return isActive(nowNanos) && sender.getAddress().equals(host);
    }

    /** Whether pixels from this sender may be shown. */
    boolean admits(InetSocketAddress sender, long nowNanos) {
        if (!isAt(sender, nowNanos)) {
            return !isActive(nowNanos);
        }
        if (sender.getPort() == port || portCounts) {
            return sender.getPort() == port;
        }
        if (hops > 0 || nowNanos - heardNanos >= CLOSED_NANOS) {
            return true;
        }
        // The second port is taken for a rival. A third shows that it was not.
        rivalPort = rivalPort == NO_PORT ? sender.getPort() : rivalPort;
        return sender.getPort() != rivalPort;
    }

    /** Notes pixels from a sender that was admitted. */
    void heard(InetSocketAddress sender, long nowNanos) {
        if (!isActive(nowNanos)) {
            host = sender.getAddress();
            port = sender.getPort();
            earlierPort = NO_PORT;
            rivalPort = NO_PORT;
            hops = 0;
            portHasShown = false;
            portCounts = false;
        } else if (sender.getPort() == port) {
            portCounts |= portHasShown && hops < HOPS_OF_ONE_SENDER;
        } else {
            hops = Math.min(HOPS_OF_ONE_SENDER, hops + 1);
            portCounts = sender.getPort() == earlierPort && hops < HOPS_OF_ONE_SENDER;
            earlierPort = port;
            port = sender.getPort();
            portHasShown = false;
        }
        heardNanos = nowNanos;
    }

    void frameShown() {
        portHasShown = true;
    }

    void release() {
        host = null;
    }
}
