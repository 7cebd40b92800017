package org.openhab.binding.ledstrip.benchmark;

import com.diozero.ws281xj.spi.WS281xSpi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** From 1024 colours to SPI bytes, by us and by diozero. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 7, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class EncodeBenchmark {
    private static final String PLAIN = "plain";
    private static final String NOISE = "noise";
    private static final byte[] WARM_WHITE = {(byte) 255, (byte) 147, 41};

    /** diozero branches on each bit, so its time depends on the picture. */
    @Param({PLAIN, NOISE})
    public String picture;

    private final byte[] frame = new byte[House.LEDS * 3];
    private final EncodingStrip ours = new EncodingStrip(House.LEDS);
    private WS281xSpi diozero;

    @Setup
    public void paint() throws ReflectiveOperationException {
        Random random = new Random(1);
        for (int at = 0; at < frame.length; at++) {
            frame[at] = picture.equals(NOISE) ? (byte) random.nextInt() : WARM_WHITE[at % 3];
        }
        diozero = DiozeroStrip.showing(frame);
    }

    @Benchmark
    public void ours() {
        ours.show(frame);
    }

    @Benchmark
    public void diozero() {
        diozero.render();
    }

    /**
     * JMH, the median iteration, for one plain colour and for random bytes. Both must meet the target.
     *
     * <p>Ours includes the colour order, 8 SPI bits for each bit and the copy into native memory, but not gamma and
     * brightness, which {@code frame} counts. diozero 1.4.1's {@code WS281xSpi.render()} includes the colour order, its
     * brightness and gamma look-up and 3 SPI bits for each bit, but not setting the pixels, the copy, or its busy wait
     * for the wire. Neither makes the system call.
     */
    static Row measure() throws RunnerException {
        Collection<RunResult> results =
                new Runner(Jmh.options(EncodeBenchmark.class).build()).run();
        List<String> figures = new ArrayList<>();
        boolean met = true;
        for (String picture : List.of(PLAIN, NOISE)) {
            double ours = micros(results, "ours", picture);
            double diozero = micros(results, "diozero", picture);
            figures.add(Row.text(
                    "%s: %.0f times (%.2f against %.0f microseconds)", picture, diozero / ours, ours, diozero));
            met &= diozero / ours >= 50;
        }
        return new Row(
                "Encoding 1024 LEDs, beside diozero's `WS281xSpi`",
                "50 times as fast",
                String.join("; ", figures),
                met);
    }

    private static double micros(Collection<RunResult> results, String method, String picture) {
        return Jmh.micros(results.stream()
                .filter(result -> result.getPrimaryResult().getLabel().equals(method)
                        && result.getParams().getParam("picture").equals(picture))
                .findFirst()
                .orElseThrow());
    }
}
