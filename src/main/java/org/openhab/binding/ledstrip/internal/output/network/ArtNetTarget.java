package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.ArtNetPacket;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;

/** An Art-Net node, or all of a network's if the host is its broadcast address. */
@NonNullByDefault
public record ArtNetTarget(String host, int port, int universe, boolean sync) implements NetworkTarget {
    private static final String SCHEME = "artnet";

    public static ArtNetTarget parse(String typed) {
        DeviceUrl url = new DeviceUrl(typed, SCHEME, StreamCodec.ARTNET.usualPort(), List.of("universe", "sync"));
        return new ArtNetTarget(url.host(), url.port(), url.universe(StreamCodec.ARTNET), url.sync());
    }

    @Override
    public Set<String> wires(int leds, int bytesPerLed) {
        return UniverseStrip.wires(receiver(), new Universes(universe, leds, bytesPerLed));
    }

    @Override
    public Strip open(String owner, int leds, int bytesPerLed) throws StripException {
        Universes universes = UniverseStrip.universes(StreamCodec.ARTNET, universe, leds, bytesPerLed);
        return new Sender(this, new InetSocketAddress(Sockets.lookUp(host, Resolver.SYSTEM), port), universes);
    }

    private String receiver() {
        return DeviceUrl.write(SCHEME, host, port, StreamCodec.ARTNET.usualPort());
    }

    @Override
    public String toString() {
        return receiver() + "?universe=" + universe + (sync ? "" : "&sync=off");
    }

    private static final class Sender extends UniverseStrip {
        private int sequence;

        Sender(ArtNetTarget target, InetSocketAddress remote, Universes universes) throws StripException {
            super(target, StreamCodec.ARTNET, remote, universes, target.sync());
        }

        @Override
        protected void send(byte[] frame) throws IOException {
            sequence = sequence % ArtNetPacket.MAX_SEQUENCE + 1;
            for (int universe = universes.first(); universe <= universes.last(); universe++) {
                ArtNetPacket.writeDmx(
                        packet, universe, sequence, frame, universes.offset(universe), universes.length(universe));
                channel.send(packet, remote);
            }
            if (sync) {
                ArtNetPacket.writeSync(packet);
                channel.send(packet, remote);
            }
        }
    }
}
