package org.openhab.binding.ledstrip.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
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
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.WarmupMode;

/** One turn of a strip's loop: effect, fade, gamma, dither, current limit and encoding. */
@State(Scope.Thread)
// All effects share one JVM and warm it together, so that the JIT cannot fit the frame's code to one of them.
@Fork(0)
@Warmup(iterations = 1, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public class FrameBenchmark {
    private static final int TRIAL_FRAMES = 600;

    @Param("rainbow")
    public String effect;

    private final SteppedTime time = new SteppedTime();

    @Setup
    public void start() {
        StripController strip = start(time, limitThatBitesMilliamps());
        time.step();
        House.requireOnline(strip);
    }

    private StripController start(SteppedTime clock, long maxMilliamps) {
        House house = new House(clock, EncodingStrip::open);
        return House.animate(house.start("frame", House.SEGMENTS, Map.of("maxCurrent", maxMilliamps)), effect);
    }

    /** Half of what the light of the effect's dimmest frame draws, so that even a sparse effect is limited. */
    private long limitThatBitesMilliamps() {
        SteppedTime trial = new SteppedTime();
        StripController unlimited = start(trial, 0);
        double least = Double.MAX_VALUE;
        for (int frame = 0; frame < TRIAL_FRAMES; frame++) {
            trial.step();
            least = Math.min(least, unlimited.view().orElseThrow().milliamps());
        }
        if (House.frames(unlimited) != TRIAL_FRAMES) {
            throw new IllegalStateException("A step is not a frame, so its time says nothing.");
        }
        double dark = House.CHIP.currents().idleMilliamps() * House.LEDS;
        return (long) (dark + Math.max(1, (least - dark) / 2));
    }

    @Benchmark
    public void frame() {
        time.step();
    }

    /**
     * JMH, the median iteration, for each built-in effect. It times one whole turn of the strip's loop, up to the
     * system call, and divides by the length of the transfer. Each segment runs the effect on its own while its
     * brightness fades. {@code maxCurrent} allows half the light of the effect's dimmest frame, so the limit acts on
     * sparse effects too. The loop is told that it makes 60 frames a second, since at the wire's rate for 1024 LEDs it
     * would not dither. All effects warm up in one JVM, so the compiler cannot favour one. The command prints each
     * effect's time.
     */
    static Row measure() throws RunnerException {
        Options options = Jmh.options(FrameBenchmark.class)
                .param("effect", BuiltInEffects.all().stream().map(Effect::id).toArray(String[]::new))
                .warmupMode(WarmupMode.BULK_INDI)
                .build();
        List<RunResult> results = new Runner(options)
                .run().stream().sorted(Comparator.comparingDouble(Jmh::micros)).toList();
        results.forEach(result -> Row.detail("%s", describe(result)));
        RunResult median = results.get(results.size() / 2);
        RunResult slowest = results.get(results.size() - 1);
        return new Row(
                "A whole frame of 1024 LEDs in 8 segments, beside its time on the wire",
                "under 0.3 % for the median effect, under 1 % for the slowest",
                Row.text("median of %d: %s; slowest: %s", results.size(), describe(median), describe(slowest)),
                percentOfWire(median) < 0.3 && percentOfWire(slowest) < 1);
    }

    private static String describe(RunResult result) {
        return Row.text(
                "%.3f %% (%.1f microseconds, `%s`)",
                percentOfWire(result), Jmh.micros(result), result.getParams().getParam("effect"));
    }

    private static double percentOfWire(RunResult result) {
        return 100
                * Jmh.micros(result)
                * 1000
                / EncodingStrip.waveform(House.LEDS).frameNanos();
    }
}
