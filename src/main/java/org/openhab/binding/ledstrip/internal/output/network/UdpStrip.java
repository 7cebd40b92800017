package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** A strip at the other end of a network. A subclass cuts each frame into its protocol's packets. */
@NonNullByDefault
abstract class UdpStrip implements Strip {
    /** Under sACN's second, and short enough that the usual time-out of 2.5 s outlasts one lost frame. */
    private static final Duration KEEP_ALIVE = Duration.ofMillis(900);

    private static final double MAX_FRAME_RATE = 240;
    /** A fifth of a 100 Mbit/s link. */
    private static final double MAX_BYTES_PER_SECOND = 2_500_000;

    protected final ByteBuffer packet = ByteBuffer.allocateDirect(DdpPacket.MAX_BYTES);
    protected final NetworkTarget target;
    protected final InetSocketAddress remote;
    protected final DatagramChannel channel;

    private final StreamCodec codec;
    private final int leds;
    private final int bytesPerLed;

    UdpStrip(NetworkTarget target, StreamCodec codec, InetSocketAddress remote, int leds, int bytesPerLed)
            throws StripException {
        if (leds < 1 || leds > Limits.LEDS || (bytesPerLed != 3 && bytesPerLed != 4)) {
            throw new StripFault(
                    StripException.Kind.REQUEST,
                    Message.of("udp-strip.strip-network-leds", Limits.LEDS, leds, bytesPerLed));
        }
        this.target = target;
        this.codec = codec;
        this.remote = remote;
        this.leds = leds;
        this.bytesPerLed = bytesPerLed;
        channel = sender(target, remote, codec == StreamCodec.ARTNET);
    }

    /** Sends a frame's packets. If the kernel's queue is full, one is lost as on the network. */
    protected abstract void send(byte[] frame) throws IOException;

    /** Called after each frame, to throw if the receiver is known to be missing. */
    protected abstract void checkReceiver() throws IOException, StripException;

    protected abstract int packetsPerFrame();

    protected void refused() {}

    @Override
    public final void show(byte[] frame) throws StripException {
        if (frame.length != leds * bytesPerLed) {
            throw new IllegalArgumentException(
                    "A frame for " + leds + " LEDs has " + leds * bytesPerLed + " bytes, not " + frame.length + ".");
        }
        deliver(frame);
    }

    final void deliver(byte[] frame) throws StripException {
        try {
            send(frame);
            checkReceiver();
        } catch (PortUnreachableException refusal) {
            refused();
            throw new StripFault(
                    StripException.Kind.COMMUNICATION,
                    Message.of("udp-strip.refuses-stream-nothing", target, remote.getPort(), codec.label()),
                    refusal);
        } catch (IOException fault) {
            throw cannotSend(target, fault);
        }
    }

    @Override
    public final int leds() {
        return leds;
    }

    @Override
    public final int bytesPerLed() {
        return bytesPerLed;
    }

    @Override
    public final double maxFrameRate() {
        return Math.min(MAX_FRAME_RATE, MAX_BYTES_PER_SECOND / (leds * bytesPerLed));
    }

    @Override
    public final Optional<Duration> keepAlive() {
        return Optional.of(KEEP_ALIVE);
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new TreeMap<>();
        properties.put("receiver", Hosts.bracketed(remote.getAddress().getHostAddress()) + ":" + remote.getPort());
        properties.put("packetsPerFrame", String.valueOf(packetsPerFrame()));
        return properties;
    }

    @Override
    public void close() {
        Sockets.close(channel);
    }

    /** A socket that never blocks. One for a single host is connected, since only then does the kernel report a refusal. */
    private static DatagramChannel sender(NetworkTarget target, InetSocketAddress remote, boolean mayBroadcast)
            throws StripException {
        DatagramChannel channel = null;
        try {
            if (remote.getAddress().isMulticastAddress() && target instanceof SacnTarget) {
                channel = DatagramChannel.open(StandardProtocolFamily.INET);
            } else {
                channel = DatagramChannel.open();
                channel.setOption(StandardSocketOptions.SO_BROADCAST, mayBroadcast)
                        .connect(remote);
            }
            channel.configureBlocking(false);
            return channel;
        } catch (IOException | UnsupportedAddressTypeException fault) {
            Sockets.close(channel);
            throw cannotSend(target, fault);
        }
    }

    private static StripException cannotSend(NetworkTarget target, Exception fault) {
        return new StripFault(
                StripException.Kind.COMMUNICATION,
                Message.of("udp-strip.cannot-send-check", target, Sockets.reason(fault)),
                fault);
    }
}
