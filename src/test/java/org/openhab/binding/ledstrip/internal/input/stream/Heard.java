package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.openhab.binding.ledstrip.internal.net.Loopback;

/** A strip that only notes what its inputs tell it. */
public final class Heard implements StreamSink {
    public final BlockingQueue<byte[]> frames = new LinkedBlockingQueue<>();
    public final BlockingQueue<List<String>> warnings = new LinkedBlockingQueue<>();
    public final AtomicInteger ends = new AtomicInteger();

    @Override
    public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
        frames.add(pixels.clone());
    }

    @Override
    public void ended() {
        ends.incrementAndGet();
    }

    @Override
    public void warnings(List<String> current) {
        warnings.add(current);
    }

    /** Listens on loopback, and returns once the port is open. */
    public static Heard on(StreamInputs inputs, StreamInput input, int leds) throws InterruptedException {
        Heard heard = new Heard();
        inputs.listen(new StreamSettings(List.of(input), Loopback.HOST, List.of()), leds, heard);
        assertThat(heard.nextWarnings()).isEmpty();
        return heard;
    }

    public byte[] next() throws InterruptedException {
        return frames.poll(30, TimeUnit.SECONDS);
    }

    public List<String> nextWarnings() throws InterruptedException {
        return warnings.poll(30, TimeUnit.SECONDS);
    }

    /** Passes over frames until this one has come. */
    public void awaitFrame(byte[] frame) throws InterruptedException {
        long start = System.nanoTime();
        while (!Arrays.equals(next(), frame)) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("the wait for the frame")
                    .isLessThan(Duration.ofSeconds(30));
        }
    }
}
