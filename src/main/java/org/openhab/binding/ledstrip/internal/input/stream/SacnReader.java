package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.FrameCollector.CollectingReader;
import org.openhab.binding.ledstrip.internal.net.SacnPacket;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;

/**
 * Reads sACN. Each universe follows one source: the one with the highest priority and, among equals, the first, until it
 * ends its stream or is silent for 2.5 s.
 */
@NonNullByDefault
final class SacnReader extends CollectingReader {
    /** How often the last frame is shown again while the stream is alive but brings no new one. */
    private static final long REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final UniversePacking packing;
    private final Universes universes;
    private final Source[] sources;
    private final Source sync = new Source();
    /** Whoever was last passed over for a universe's source. */
    private final Source standby = new Source();

    private volatile int syncUniverse;

    private long repeatedNanos;

    /** Who was last heard, and when. */
    private static final class Source {
        private boolean present;
        private long idHigh;
        private long idLow;
        private long heardNanos;
        private int sequence;
        private int priority;

        boolean isActive(long nowNanos) {
            return present && nowNanos - heardNanos < PAUSE_NANOS;
        }

        boolean sent(ByteBuffer packet, long nowNanos) {
            return isActive(nowNanos)
                    && idHigh == SacnPacket.sourceHigh(packet)
                    && idLow == SacnPacket.sourceLow(packet);
        }

        void heard(ByteBuffer packet, int packetSequence, long nowNanos) {
            present = true;
            idHigh = SacnPacket.sourceHigh(packet);
            idLow = SacnPacket.sourceLow(packet);
            sequence = packetSequence;
            heardNanos = nowNanos;
        }
    }

    SacnReader(StreamInput input, int leds, FrameSink sink) {
        super(leds, sink);
        packing = new UniversePacking(input, leds, frame);
        universes = packing.widest();
        sources = Stream.generate(Source::new).limit(universes.count()).toArray(Source[]::new);
        frame.hold(PAUSE_NANOS);
    }

    @Override
    public void accept(ByteBuffer packet, int route, InetSocketAddress sender, long nowNanos) {
        if (route == StreamCodec.TO_ALL) {
            takeSync(packet, nowNanos);
        } else if (universes.contains(route)
                && packing.needs(route, isStreaming(nowNanos), sources[0].sent(packet, nowNanos))
                && !SacnPacket.has(packet, SacnPacket.PREVIEW)) {
            takeData(packet, route, nowNanos);
        }
    }

    private void takeData(ByteBuffer packet, int universe, long nowNanos) {
        Source source = sources[universe - universes.first()];
        boolean followed = source.sent(packet, nowNanos);
        if (followed && SacnPacket.isStale(SacnPacket.dataSequence(packet), source.sequence)) {
            return;
        }
        if (SacnPacket.has(packet, SacnPacket.TERMINATED)) {
            terminate(packet, source, nowNanos);
        } else if (!SacnPacket.hasLevels(packet)) {
            // All start codes share one count.
            source.sequence = followed ? SacnPacket.dataSequence(packet) : source.sequence;
        } else if (followed || !source.isActive(nowNanos) || SacnPacket.priority(packet) > source.priority) {
            takeLevels(packet, universe, source, nowNanos);
        } else {
            // The light must not come back between one source's last frame and the next one's first.
            standby.heard(packet, 0, nowNanos);
            if (nowNanos - source.heardNanos >= REPEAT_NANOS) {
                repeat(nowNanos);
            }
        }
    }

    private void takeLevels(ByteBuffer packet, int universe, Source source, long nowNanos) {
        if (!isStreaming(nowNanos)) {
            packing.start();
            repeatedNanos = nowNanos;
            syncUniverse = 0;
        }
        boolean newSource = !source.sent(packet, nowNanos);
        if (newSource && universe == universes.first()) {
            packing.newSender();
        }
        if (newSource && source.isActive(nowNanos)) {
            standby.present = true;
            standby.idHigh = source.idHigh;
            standby.idLow = source.idLow;
            standby.heardNanos = source.heardNanos;
        } else if (standby.sent(packet, nowNanos)) {
            standby.present = false;
        }
        source.heard(packet, SacnPacket.dataSequence(packet), nowNanos);
        source.priority = SacnPacket.priority(packet);
        if (SacnPacket.dataSyncUniverse(packet) != syncUniverse) {
            syncUniverse = SacnPacket.dataSyncUniverse(packet);
            sync.present = false;
        }
        // The standard lets a sender ask for a frozen picture without sync. Most do so unawares, and multicast gets
        // lost.
        boolean synced = syncUniverse != 0 && sync.isActive(nowNanos);
        frame.waitForSync(synced);
        packing.put(packet, SacnPacket.SLOTS_AT, SacnPacket.slots(packet), universe, Sender.ofSacn(packet), nowNanos);
        if (synced && nowNanos - sync.heardNanos >= REPEAT_NANOS) {
            repeat(nowNanos);
        }
    }

    private void terminate(ByteBuffer packet, Source source, long nowNanos) {
        if (standby.sent(packet, nowNanos)) {
            standby.present = false;
        }
        if (source.sent(packet, nowNanos)) {
            source.present = false;
            // A universe that turned out to be the next strip's is no longer listened to, so its goodbye is missed.
            for (int universe = universes.first(); universe <= universes.last(); universe++) {
                sources[universe - universes.first()].present &= packing.needs(universe, true, true);
            }
            if (!isStreaming(nowNanos)) {
                frame.end();
            }
        }
    }

    private void takeSync(ByteBuffer packet, long nowNanos) {
        int sequence = SacnPacket.syncSequence(packet);
        if (syncUniverse == 0
                || SacnPacket.syncUniverse(packet) != syncUniverse
                || !isStreaming(nowNanos)
                || standby.sent(packet, nowNanos)
                || (sync.sent(packet, nowNanos) && SacnPacket.isStale(sequence, sync.sequence))) {
            return;
        }
        sync.heard(packet, sequence, nowNanos);

        frame.show();
    }

    private void repeat(long nowNanos) {
        if (nowNanos - repeatedNanos >= REPEAT_NANOS) {
            repeatedNanos = nowNanos;
            frame.repeat();
        }
    }

    private boolean isStreaming(long nowNanos) {
        for (Source source : sources) {
            if (source.isActive(nowNanos)) {
                return true;
            }
        }
        return standby.isActive(nowNanos);
    }

    @Override
    public List<InetAddress> groups() {
        return IntStream.concat(IntStream.rangeClosed(universes.first(), universes.last()), IntStream.of(syncUniverse))
                .filter(universe -> universe != 0)
                .mapToObj(SacnPacket::group)
                .toList();
    }
}
