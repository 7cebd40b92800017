package org.openhab.binding.ledstrip.internal.input.sound;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.text.IoFault;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** Hears WLED's sound sync. Its packets have no beat, so they go through the same analysis as sound does. */
@NonNullByDefault
final class SyncSource implements OpenSource {
    private static final long SECOND = 1_000_000_000L;
    /** The last packet stands for this long. Senders make 20 to 50 a second, and Wi-Fi loses some. */
    private static final long HOLD_NANOS = SECOND / 4;

    private static final long PAUSE_NANOS = 3 * SECOND / 2;
    private static final long WARNING_NANOS = 5 * SECOND;
    private static final long JOIN_NANOS = 2 * SECOND;
    private static final int PACKETS_A_TURN = 64;
    /** Senders have a noise gate of their own. What gets through it at less than this is still no music. */
    private static final float FAINT = 0.012f;

    private final ByteBuffer packet = ByteBuffer.allocateDirect(1500).order(ByteOrder.LITTLE_ENDIAN);
    private final Analysis.Step step = new Analysis.Step(Sound.BANDS);
    private final SoundSettings.SyncAddress address;
    private final Analysis analysis;
    private final LongSupplier clock;
    private final DatagramChannel channel;
    private final Selector selector;
    private final InetAddress local;
    private long joinedAt;
    private long stepAt;
    private long packetAt = -WARNING_NANOS;
    private long loudAt = -WARNING_NANOS;
    private long badAt = -WARNING_NANOS;
    private Message badPacket = Message.NONE;

    SyncSource(SoundSettings.SyncAddress address, SoundHistory history, LongSupplier clock) throws StripException {
        this.address = address;
        this.clock = clock;
        float[] hertz = new float[Sound.BANDS];
        for (int band = 0; band < hertz.length; band++) {
            hertz[band] = (float) Levels.EDGE_HERTZ[band];
        }
        analysis = new Analysis(hertz, history);
        DatagramChannel opened = null;
        try {
            local = Resolver.SYSTEM.resolve(address.host()).get(0);
            opened = DatagramChannel.open(
                    local instanceof Inet4Address ? StandardProtocolFamily.INET : StandardProtocolFamily.INET6);
            opened.setOption(StandardSocketOptions.SO_REUSEADDR, local.isMulticastAddress());
            opened.bind(new InetSocketAddress(local, address.port())).configureBlocking(false);
            if (local.isMulticastAddress()) {
                join(opened, local);
            }
            selector = Selector.open();
            opened.register(selector, SelectionKey.OP_READ);
            channel = opened;
        } catch (IOException fault) {
            Sockets.close(opened);
            throw cannotListen(fault);
        }
    }

    private static void join(DatagramChannel channel, InetAddress group) throws IOException {
        boolean joined = false;
        for (NetworkInterface card : NetworkInterface.networkInterfaces().toList()) {
            if (card.inetAddresses().anyMatch(group.getClass()::isInstance)
                    && card.isUp()
                    && card.supportsMulticast()) {
                channel.join(group, card);
                joined = true;
            }
        }
        if (!joined) {
            throw new IoFault(Message.of("sync-source.no-network-multicast"));
        }
    }

    private StripException cannotListen(IOException fault) {
        return new StripFault(
                StripException.Kind.SETUP,
                Message.of("sync-source.cannot-listen-address", address, Sockets.reason(fault)),
                fault);
    }

    @Override
    public void read() throws StripException {
        try {
            boolean flowing = clock.getAsLong() - packetAt < HOLD_NANOS;
            // WLED may be on a network that comes up later, as Wi-Fi does.
            if (!flowing && local.isMulticastAddress() && clock.getAsLong() - joinedAt >= JOIN_NANOS) {
                joinedAt = clock.getAsLong();
                join(channel, local);
            }
            selector.select(key -> {}, flowing ? Math.max(1, (stepAt - clock.getAsLong()) / 1_000_000 + 1) : 100);
            for (int left = PACKETS_A_TURN; left > 0; left--) {
                if (!(channel.receive(packet.clear()) instanceof InetSocketAddress sender)) {
                    break;
                }
                take(sender);
            }
        } catch (IOException fault) {
            throw cannotListen(fault);
        }
        long now = clock.getAsLong();
        for (; stepAt <= now && stepAt - packetAt < HOLD_NANOS; stepAt += Analysis.STEP_NANOS) {
            step.sounding = stepAt - loudAt < PAUSE_NANOS;
            analysis.add(step, stepAt);
        }
    }

    private void take(InetSocketAddress sender) {
        long now = clock.getAsLong();
        if (SyncPacket.read(packet.flip(), step)) {
            if (now - packetAt >= HOLD_NANOS) {
                stepAt = now;
            }
            packetAt = now;
            loudAt = step.amplitude > FAINT ? now : loudAt;
            return;
        }
        if (now - badAt >= WARNING_NANOS) {
            badPacket = Message.of(
                    "sync-source.sends-packets-not",
                    sender.getAddress().getHostAddress(),
                    packet.limit(),
                    address.port());
        }
        badAt = now;
    }

    @Override
    public Message warning() {
        return clock.getAsLong() - badAt < WARNING_NANOS ? badPacket : Message.NONE;
    }

    @Override
    public void close() {
        Sockets.close(selector);
        Sockets.close(channel);
    }
}
