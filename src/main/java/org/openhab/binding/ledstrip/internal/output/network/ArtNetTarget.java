package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.ArtNetPacket;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;
import org.slf4j.LoggerFactory;

/** An Art-Net node, or all of a network's if the host is its broadcast address. */
@NonNullByDefault
public record ArtNetTarget(String host, int port, int universe, boolean sync, int universeSize)
        implements NetworkTarget {
    private static final String SCHEME = "artnet";

    public static ArtNetTarget parse(String typed) {
        DeviceUrl url = new DeviceUrl(
                typed, SCHEME, StreamCodec.ARTNET.usualPort(), List.of("universe", "sync", "universeSize"));
        return new ArtNetTarget(
                url.host(), url.port(), url.universe(StreamCodec.ARTNET), url.sync(), url.universeSize());
    }

    @Override
    public NetworkTarget orUniverseSize(int size) {
        return universeSize == Universes.AUTO ? new ArtNetTarget(host, port, universe, sync, size) : this;
    }

    @Override
    public Set<String> wires(int leds, int bytesPerLed) {
        return UniverseStrip.wires(receiver(), new Universes(universe, leds, bytesPerLed, universeSize));
    }

    @Override
    public Strip open(String owner, int leds, int bytesPerLed) throws StripException {
        Universes universes = UniverseStrip.universes(StreamCodec.ARTNET, universe, leds, bytesPerLed, universeSize);
        return new Sender(this, new InetSocketAddress(Sockets.lookUp(host, Resolver.SYSTEM), port), universes);
    }

    private String receiver() {
        return DeviceUrl.write(SCHEME, host, port, StreamCodec.ARTNET.usualPort());
    }

    @Override
    public String toString() {
        return receiver() + "?universe=" + universe + DeviceUrl.writeOptions(sync, universeSize);
    }

    private static final class Sender extends UniverseStrip {
        private static final long POLL_NANOS = TimeUnit.SECONDS.toNanos(3);
        /** A socket that is bound to a group sends from the machine's own address, and takes no packet from a listener. */
        private static final InetAddress UNUSED_GROUP =
                Hosts.address("239.255.255.1").orElseThrow();

        private final DatagramChannel out;
        private long polledNanos = System.nanoTime() - POLL_NANOS;
        private int sequence;

        Sender(ArtNetTarget target, InetSocketAddress remote, Universes universes) throws StripException {
            super(target, StreamCodec.ARTNET, remote, universes, target.sync());
            out = fromUsualPort().orElse(channel);
        }

        /** Art-Net wants packets to leave from its own port. A receiver on this machine needs that port more. */
        private Optional<DatagramChannel> fromUsualPort() {
            DatagramChannel socket = null;
            try {
                if (remote.getPort() != StreamCodec.ARTNET.usualPort()
                        || !(remote.getAddress() instanceof Inet4Address)
                        || Sockets.isOwn(remote.getAddress())) {
                    return Optional.empty();
                }
                socket = DatagramChannel.open(StandardProtocolFamily.INET);
                socket.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                        .setOption(StandardSocketOptions.SO_BROADCAST, true);
                socket.bind(new InetSocketAddress(UNUSED_GROUP, remote.getPort()))
                        .configureBlocking(false);
                return Optional.of(socket);
            } catch (IOException taken) {
                LoggerFactory.getLogger(ArtNetTarget.class).debug("Sending to {} from another port", target, taken);
                Sockets.close(socket);
                return Optional.empty();
            }
        }

        @Override
        protected void send(byte[] frame) throws IOException {
            sequence = sequence % ArtNetPacket.MAX_SEQUENCE + 1;
            for (int universe = universes.first(); universe <= universes.last(); universe++) {
                ArtNetPacket.writeDmx(
                        packet, universe, sequence, frame, universes.offset(universe), universes.length(universe));
                out.send(packet, remote);
            }
            if (sync) {
                ArtNetPacket.writeSync(packet);
                out.send(packet, remote);
            }
            // Only the connected socket hears of a refusal.
            if (!out.equals(channel) && System.nanoTime() - polledNanos >= POLL_NANOS) {
                polledNanos = System.nanoTime();
                ArtNetPacket.writePoll(packet);
                channel.write(packet);
            }
        }

        @Override
        public void close() {
            Sockets.close(out);
            super.close();
        }
    }
}
