package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;
import org.openhab.binding.ledstrip.internal.text.Message;

/** A strip whose frames go out as DMX universes, with a sync packet after the last. */
@NonNullByDefault
abstract class UniverseStrip extends UdpStrip {
    private static final int REFUSAL_MILLIS = 100;

    protected final Universes universes;
    protected final boolean sync;
    private boolean started;

    UniverseStrip(NetworkTarget target, StreamCodec codec, InetSocketAddress remote, Universes universes, boolean sync)
            throws StripException {
        super(target, codec, remote, universes.leds(), universes.bytesPerLed());
        this.universes = universes;
        this.sync = sync;
    }

    /** The universes of a strip, which must fit the protocol. */
    static Universes universes(StreamCodec codec, int first, int leds, int bytesPerLed, int size) {
        Universes universes = new Universes(first, leds, bytesPerLed, size);
        universes.checkFit(Message.of("universe-strip.universe-device"), codec);
        return universes;
    }

    static Set<String> wires(String receiver, Universes universes) {
        return IntStream.rangeClosed(universes.first(), universes.last())
                .mapToObj(universe -> "universe " + universe + " of " + receiver)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Only the first frame waits, so that a strip does not read as online before a refusal has had time to arrive. */
    @Override
    protected final void checkReceiver() throws IOException {
        if (!started && channel.isConnected()) {
            ByteBuffer ignored = ByteBuffer.allocate(1);
            Sockets.poll(REFUSAL_MILLIS, () -> channel.read(ignored.clear()) > 0);
        }
        started = true;
    }

    @Override
    protected final int packetsPerFrame() {
        return universes.count() + (sync ? 1 : 0);
    }

    @Override
    public final Map<String, String> properties() {
        Map<String, String> properties = super.properties();
        properties.put("universes", universes.toString());
        return properties;
    }
}
