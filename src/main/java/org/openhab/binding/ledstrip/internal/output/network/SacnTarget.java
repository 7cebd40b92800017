package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.SacnPacket;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.slf4j.LoggerFactory;

/**
 * A receiver of sACN (ANSI E1.31).
 *
 * @param host {@link #MULTICAST} to send each universe to its own group
 */
@NonNullByDefault
public record SacnTarget(String host, int port, int universe, int priority, boolean sync, int universeSize)
        implements NetworkTarget {
    private static final String SCHEME = "sacn";
    private static final String MULTICAST = "multicast";
    private static final int GOODBYES = 3;

    /** No host, or the address of a universe's group, is multicast too. */
    public static SacnTarget parse(String typed) {
        DeviceUrl url = new DeviceUrl(
                typed, SCHEME, StreamCodec.SACN.usualPort(), List.of("universe", "priority", "sync", "universeSize"));
        String host = url.hasHost() ? url.host() : MULTICAST;
        int universe = url.universe(StreamCodec.SACN);
        Optional<InetAddress> group = Hosts.address(host).filter(InetAddress::isMulticastAddress);
        if (group.isPresent() && !group.get().equals(SacnPacket.group(universe))) {
            throw new InvalidInputException(Message.of("sacn-target.device-multicast-address", host, universe));
        }
        return new SacnTarget(
                group.isPresent() ? MULTICAST : host,
                url.port(),
                universe,
                url.whole("priority", SacnPacket.USUAL_PRIORITY, 0, SacnPacket.MAX_PRIORITY),
                url.sync(),
                url.universeSize());
    }

    @Override
    public NetworkTarget orUniverseSize(int size) {
        return universeSize == Universes.AUTO ? new SacnTarget(host, port, universe, priority, sync, size) : this;
    }

    /** A second priority on the same universe is how sACN overrides, and no fight. */
    @Override
    public Set<String> wires(int leds, int bytesPerLed) {
        String receiver = receiver() + (priority == SacnPacket.USUAL_PRIORITY ? "" : " at priority " + priority);
        return UniverseStrip.wires(receiver, new Universes(universe, leds, bytesPerLed, universeSize));
    }

    @Override
    public Strip open(String owner, int leds, int bytesPerLed) throws StripException {
        Universes universes = UniverseStrip.universes(StreamCodec.SACN, universe, leds, bytesPerLed, universeSize);
        InetAddress address =
                MULTICAST.equals(host) ? SacnPacket.group(universe) : Sockets.lookUp(host, Resolver.SYSTEM);
        // The standard asks for an id that stays the same from one start to the next.
        UUID id = UUID.nameUUIDFromBytes((Sockets.machineId() + owner + this).getBytes(StandardCharsets.UTF_8));
        SacnPacket.Source source = new SacnPacket.Source(id, "openHAB " + owner, priority, sync ? universe : 0);
        return new Sender(this, new InetSocketAddress(address, port), universes, source);
    }

    private String receiver() {
        return DeviceUrl.write(SCHEME, host, port, StreamCodec.SACN.usualPort());
    }

    @Override
    public String toString() {
        return receiver() + "?universe=" + universe
                + (priority == SacnPacket.USUAL_PRIORITY ? "" : "&priority=" + priority)
                + DeviceUrl.writeOptions(sync, universeSize);
    }

    private static final class Sender extends UniverseStrip {
        private final SacnPacket.Source source;
        private final InetSocketAddress[] destinations;
        /** The goodbyes carry it, since some receivers show their levels all the same. */
        private final byte[] last;

        private boolean hasSent;
        private int sequence = -1;

        Sender(SacnTarget target, InetSocketAddress remote, Universes universes, SacnPacket.Source source)
                throws StripException {
            super(target, StreamCodec.SACN, remote, universes, target.sync());
            this.source = source;
            last = new byte[universes.leds() * universes.bytesPerLed()];
            destinations = IntStream.rangeClosed(universes.first(), universes.last())
                    .mapToObj(universe -> remote.getAddress().isMulticastAddress()
                            ? new InetSocketAddress(SacnPacket.group(universe), remote.getPort())
                            : remote)
                    .toArray(InetSocketAddress[]::new);
        }

        @Override
        protected synchronized void send(byte[] frame) throws IOException {
            hasSent = true;
            System.arraycopy(frame, 0, last, 0, last.length);
            sendLast(SacnPacket.FORCE_SYNC);
            if (sync) {
                source.writeSync(packet, sequence);
                channel.send(packet, remote);
            }
        }

        private void sendLast(int options) throws IOException {
            sequence++;
            for (int universe = universes.first(); universe <= universes.last(); universe++) {
                int length = universes.length(universe);
                source.writeDataHeader(packet, universe, sequence, options, length);
                packet.put(last, universes.offset(universe), length).flip();
                channel.send(packet, destinations[universe - universes.first()]);
            }
        }

        /** Tells the receiver that the stream has ended, so that it need not wait 2.5 s to follow another. */
        @Override
        public synchronized void close() {
            try {
                for (int round = 0; hasSent && channel.isOpen() && round < GOODBYES; round++) {
                    sendLast(SacnPacket.TERMINATED);
                }
            } catch (IOException gone) {
                LoggerFactory.getLogger(SacnTarget.class).debug("Cannot end the stream to {}", target, gone);
            } finally {
                super.close();
            }
        }
    }
}
