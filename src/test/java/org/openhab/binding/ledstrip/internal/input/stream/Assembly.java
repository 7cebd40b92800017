package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** A protocol's reader with a clock that the test moves, and what came out of it. */
final class Assembly implements FrameSink {
    final List<byte[]> frames = new ArrayList<>();
    final StreamReader reader;
    long holdNanos;
    int ends;

    private final StreamCodec codec;
    private final int leds;
    // The JVM's clock may start anywhere, so this one wraps during the longer tests.
    private long nanos = Long.MAX_VALUE - TimeUnit.SECONDS.toNanos(1);

    /** For DDP. */
    Assembly(int leds) {
        this(StreamInput.of(StreamCodec.DDP, 1), leds);
    }

    Assembly(StreamInput input, int leds) {
        this.codec = input.codec();
        this.leds = leds;
        reader = StreamReader.of(input, leds, this);
    }

    @Override
    public void frame(byte[] pixels, int bytesPerLed, long hold) {
        assertThat(pixels.length).isEqualTo(leds * bytesPerLed);
        frames.add(pixels.clone());
        holdNanos = hold;
    }

    @Override
    public void ended() {
        ends++;
    }

    Assembly feed(byte[]... packets) {
        return feed(List.of(packets));
    }

    Assembly feed(List<byte[]> packets) {
        packets.forEach(packet -> feedFrom(Loopback.HOST, packet));
        return this;
    }

    Assembly feedFrom(String address, byte[] packet) {
        return feedFrom(address, 50_000, packet);
    }

    Assembly feedFrom(String address, int port, byte[] packet) {
        ByteBuffer buffer = ByteBuffer.wrap(packet);
        int route = StreamReader.route(codec, buffer);
        if (route != StreamCodec.TO_NOBODY && route != StreamCodec.QUERY) {
            reader.accept(
                    buffer, route, new InetSocketAddress(Hosts.address(address).orElseThrow(), port), nanos);
        }
        return this;
    }

    /** Time passes with no packet. */
    Assembly after(int millis) {
        nanos += TimeUnit.MILLISECONDS.toNanos(millis);
        if (reader.patienceNanos(nanos) <= 0) {
            reader.silence();
        }
        return this;
    }

    byte[] last() {
        return frames.get(frames.size() - 1);
    }

    List<String> hex() {
        return frames.stream().map(HexFormat.of()::formatHex).toList();
    }
}
