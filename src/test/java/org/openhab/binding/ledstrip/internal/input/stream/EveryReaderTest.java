package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Tap;
import org.openhab.binding.ledstrip.internal.net.Allocation;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.Seeded;

/** What holds for every protocol's reader, whatever it is sent. */
class EveryReaderTest {
    /** A sound packet of some kind, with random fields. */
    private static byte[] sound(StreamCodec codec, Random random) {
        byte[] slots = Peer.noise(random.nextInt(513), random.nextLong());
        int universe = random.nextInt(7);
        int sequence = random.nextInt(256);
        return switch (codec) {
            case DDP ->
                Peer.packet(
                        Seeded.oneOf(random, 0x40, 0x41, 0x42, 0x51),
                        sequence,
                        Seeded.oneOf(random, 0, 0x0B, 0x1B),
                        random.nextInt(3000),
                        slots);
            case SACN ->
                random.nextInt(5) == 0
                        ? Dmx.sacnSync(universe, sequence)
                        : Dmx.sacn(universe, slots)
                                .sequence(sequence)
                                .source(random.nextInt(3))
                                .priority(random.nextInt(201))
                                .sync(random.nextInt(3))
                                .options(random.nextInt(8) << 5)
                                .bytes();
            case ARTNET ->
                Seeded.oneOf(
                                random,
                                Dmx.ART_SYNC,
                                Dmx.ART_POLL,
                                Dmx.artDmx(universe, sequence, slots),
                                Dmx.artDmx(universe, 0, slots))
                        .clone();
            case WLED ->
                ByteBuffer.allocate(4 + slots.length)
                        .put((byte) random.nextInt(6))
                        .put((byte) sequence)
                        .putShort((short) random.nextInt(900))
                        .put(slots)
                        .array();
        };
    }

    private static byte[] damaged(StreamCodec codec, Random random) {
        byte[] packet = sound(codec, random);
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(Math.min(packet.length, codec == StreamCodec.SACN ? 126 : 18));
            packet[at] = (byte) (int) Seeded.oneOf(random, 0, 0x7F, 0x80, 0xFF, packet[at] ^ (1 << random.nextInt(8)));
        }
        return random.nextInt(4) == 0
                ? Arrays.copyOf(packet, random.nextInt(Seeded.oneOf(random, 20, 130, 1500)))
                : packet;
    }

    /** The first LED of the strip that starts at this universe is green. */
    private static byte[] green(StreamCodec codec, int universe, int sequence) {
        return switch (codec) {
            case DDP -> Peer.packet(0x41, 0, 0x0B, 0, Peer.hex("00FF00"));
            case SACN -> Dmx.sacn(universe, "00FF00").sequence(sequence).bytes();
            case ARTNET -> Dmx.artDmx(universe, 0, "00FF00");
            case WLED -> Peer.hex("02 01 00FF00");
        };
    }

    @ParameterizedTest
    @EnumSource(StreamCodec.class)
    void noDamagedPacketThrowsOrLeavesATraceInTheNextStream(StreamCodec codec) {
        AtomicInteger shown = new AtomicInteger();
        Seeded.forAll(300, random -> {
            int leds = 1 + random.nextInt(700);
            StreamInput input = new StreamInput(codec, 1, 1, codec == StreamCodec.DDP ? 0 : Seeded.oneOf(random, 3, 4));
            Assembly strip = new Assembly(input, leds);
            for (int i = 0; i < 60; i++) {
                byte[] packet = damaged(codec, random);
                strip.after(random.nextInt(Seeded.oneOf(random, 5, 5, 50, 3000)))
                        .feedFrom("127.0.0." + (2 + random.nextInt(2)), random.nextInt(3), packet);
                if (StreamReader.route(codec, ByteBuffer.wrap(packet)) == StreamCodec.QUERY) {
                    Tap tap = new Tap(input, leds, new SenderFilter(List.of()), strip.reader);
                    assertThat(Answers.replies(
                                    codec,
                                    ByteBuffer.wrap(packet),
                                    List.of(tap),
                                    () -> new InetSocketAddress(Loopback.HOST, 1)))
                            .hasSizeLessThan(3);
                }
                assertThat(strip.reader.groups()).hasSizeLessThan(8);
            }
            shown.addAndGet(strip.after(5000).frames.size());
            strip.frames.clear();
            strip.feed(green(codec, 1, 0)).after(20);
            assertThat(strip.frames)
                    .singleElement()
                    .satisfies(frame -> assertThat(frame).isEqualTo(Arrays.copyOf(Peer.hex("00FF00"), frame.length)));
        });
        assertThat(shown).as("frames that the damaged streams got through").hasValueGreaterThan(300);
    }

    @ParameterizedTest
    @EnumSource(StreamCodec.class)
    void neitherAStreamNorAFloodOfSourcesAllocates(StreamCodec codec) throws Exception {
        AtomicInteger shown = new AtomicInteger();
        StreamReader reader = StreamReader.of(new StreamInput(codec, 1, 1, 3), 700, new FrameSink() {
            @Override
            public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
                shown.incrementAndGet();
            }

            @Override
            public void ended() {}
        });
        Random random = new Random(1);
        ByteBuffer[] packets = Stream.generate(() -> ByteBuffer.wrap(damaged(codec, random)))
                .limit(2000)
                .toArray(ByteBuffer[]::new);
        InetSocketAddress[] senders = IntStream.range(0, 50)
                .mapToObj(port -> new InetSocketAddress(Loopback.HOST, port))
                .toArray(InetSocketAddress[]::new);
        AtomicLong nanos = new AtomicLong();
        assertThat(Allocation.leastBytes(Thread.currentThread(), () -> {
                    for (int i = 0; i < packets.length; i++) {
                        int route = StreamReader.route(codec, packets[i]);
                        if (route != StreamCodec.TO_NOBODY && route != StreamCodec.QUERY) {
                            reader.accept(packets[i], route, senders[i % senders.length], nanos.addAndGet(30_000_000));
                        }
                    }
                }))
                .isZero();
        assertThat(shown).hasPositiveValue();
    }

    @ParameterizedTest
    @EnumSource(StreamCodec.class)
    void aFloodAtOneStripCostsItsNeighbourNoFrame(StreamCodec codec) throws Exception {
        int port = Loopback.freePort();
        try (StreamInputs inputs = new StreamInputs(MemoryBudget.ofHeap());
                Loopback console = new Loopback();
                Loopback flood = new Loopback("127.0.0.2", 0)) {
            Heard flooded = Heard.on(inputs, new StreamInput(codec, port, 1, 3), 700);
            Heard neighbour = new Heard();
            inputs.listen(
                    new StreamSettings(
                            List.of(new StreamInput(codec, port, 100, 3)), Loopback.HOST, List.of(Loopback.HOST)),
                    1,
                    neighbour);
            assertThat(neighbour.nextWarnings()).isEmpty();
            Random random = new Random(1);
            for (int frame = 0; frame < 100; frame++) {
                flood.send(
                        port,
                        Stream.generate(() -> damaged(codec, random)).limit(50).toList());
                console.send(port, green(codec, 100, frame));
                assertThat(neighbour.next()).isEqualTo(Peer.hex("00FF00"));
            }
            assertThat(neighbour.frames).isEmpty();
            assertThat(flooded.frames).isNotEmpty();
        }
    }

    @Test
    void oneProtocolAtATimeHasTheStrip() {
        Heard strip = new Heard();
        AtomicLong nanos = new AtomicLong();
        StreamGate gate = new StreamGate(strip, nanos::get);
        gate.lane(StreamCodec.WLED).frame(new byte[] {1}, 3, FrameSink.FOREVER);
        gate.lane(StreamCodec.SACN).frame(new byte[] {2}, 3, StreamReader.PAUSE_NANOS);
        gate.lane(StreamCodec.SACN).ended();
        nanos.set(StreamReader.PAUSE_NANOS);
        gate.lane(StreamCodec.SACN).frame(new byte[] {3}, 3, StreamReader.PAUSE_NANOS);
        gate.lane(StreamCodec.SACN).ended();
        gate.lane(StreamCodec.DDP).frame(new byte[] {4}, 3, StreamReader.PAUSE_NANOS);
        assertThat(strip.frames).containsExactly(new byte[] {1}, new byte[] {3}, new byte[] {4});
        assertThat(strip.ends).hasValue(1);
    }
}
