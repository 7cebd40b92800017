package org.openhab.binding.ledstrip.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.input.sound.DemoMusic;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;
import org.openhab.binding.ledstrip.internal.library.formula.Formula;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;

/** What drawing an effect costs: a formula beside the same in Java, and the built-in effects beside the wire. */
final class EffectCosts {
    private static final Layout PANEL = Layout.grid(64, 64);
    /** 24 bits at 800 kbit/s. */
    private static final double WIRE_NANOS_AN_LED = 30_000;

    private static final int TURNS = 41;
    private static final int FRAMES_A_TURN = 10;
    private static final String PLASMA = """
            a = sin(x * 9 + t) + sin(y * 7 - t * 1.3)
            b = sin((x + y) * 6 + t * 0.7) + sin(hypot(x - 0.5, y - 0.5) * 14 - t * 2)
            position = 0.5 + (a + b) / 8
            """;

    private EffectCosts() {}

    /** The formula, word for word. */
    private static final class JavaPlasma implements Effect {
        @Override
        public String id() {
            return "java";
        }

        @Override
        public String label() {
            return "Java";
        }

        @Override
        public Spread spread() {
            return Spread.SHAPE;
        }

        @Override
        public void draw(Canvas canvas) {
            double t = canvas.time();
            for (int pixel = 0; pixel < canvas.size(); pixel++) {
                double x = canvas.x(pixel);
                double y = canvas.y(pixel);
                double distance = Math.sqrt((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5));
                double a = Math.sin(x * 9 + t) + Math.sin(y * 7 - t * 1.3);
                double b = Math.sin((x + y) * 6 + t * 0.7) + Math.sin(distance * 14 - t * 2);
                canvas.set(pixel, canvas.colorAlong((float) (0.5 + (a + b) / 8)), 1);
            }
        }
    }

    /** An effect on one light, drawn at the pace of that light's wire. */
    private static final class Take {
        final Effect effect;
        final PixelCanvas canvas;
        final Sample nanos = new Sample();
        final SoundView heard = new SoundView();
        double seconds;

        Take(Effect effect, Layout layout) {
            this.effect = effect;
            this.canvas = new PixelCanvas(layout, BuiltInPalettes.RAINBOW.palette(), 1, 1);
        }

        /** The CPU time of a frame. */
        double turn() {
            long before = Threads.ownCpuNanos();
            for (int frame = 0; frame < FRAMES_A_TURN; frame++) {
                seconds += wireNanos() / 1e9;
                canvas.setSound(DemoMusic.at(seconds, heard));
                canvas.draw(effect, seconds);
            }
            return (double) (Threads.ownCpuNanos() - before) / FRAMES_A_TURN;
        }

        double wireNanos() {
            return canvas.size() * WIRE_NANOS_AN_LED;
        }

        double percentOfWire() {
            return 100 * nanos.median() / wireNanos();
        }
    }

    /** All take turns, so that a busy machine and the compiler treat them alike. The first half warms up. */
    private static void time(List<Take> takes, int turns) {
        for (int turn = -turns; turn < turns; turn++) {
            for (Take take : takes) {
                double nanos = take.turn();
                if (turn >= 0) {
                    take.nanos.add(nanos);
                }
            }
        }
    }

    /**
     * The plasma of the manual's page on formulas, timed as under {@code effects}. The Java effect does the same sums
     * for each pixel with {@code Math.sin}, and the row fails unless both draw the same picture. A second formula runs
     * in between, so that the compiler cannot tailor the evaluator to one.
     */
    static Row ofAFormula() {
        // A house has other formulas too, which keeps the compiler from tailoring the evaluator to this one.
        Take other = new Take(
                Formula.read("other", "hue = noise(x, t) % wave(y)\nlevel = if(i < 9, min(x, y), abs(z))"), PANEL);
        Take formula = new Take(Formula.read("plasma", PLASMA), PANEL);
        Take java = new Take(new JavaPlasma(), PANEL);
        time(List.of(other, formula, java), 5 * TURNS);
        for (int pixel = 0; pixel < PANEL.size(); pixel++) {
            if (Math.abs(formula.canvas.green(pixel) - java.canvas.green(pixel)) > 0.01) {
                throw new IllegalStateException("The two plasmas differ at pixel " + pixel + ".");
            }
        }
        long bytes = -Threads.ownAllocatedBytes();
        for (int turn = 0; turn < TURNS; turn++) {
            formula.turn();
        }
        bytes += Threads.ownAllocatedBytes();
        double ratio = formula.nanos.median() / java.nanos.median();
        return new Row(
                "A formula plasma on 64 × 64, beside the same in Java",
                "at most 3 times as long, and 0 bytes",
                Row.text(
                        "%.2f times (%.0f against %.0f microseconds); %d bytes in %d frames",
                        ratio, formula.nanos.median() / 1e3, java.nanos.median() / 1e3, bytes, TURNS * FRAMES_A_TURN),
                ratio <= 3 && bytes == 0);
    }

    /**
     * The CPU time of drawing one frame of each built-in effect, at full intensity, on five lights. It is divided by 30
     * microseconds for each LED. The effect's time moves on by one transfer for each frame, so an effect with state
     * pays for its steps. All take turns in one JVM, and the median of 41 turns of 10 frames counts. The command prints
     * the five slowest.
     */
    static Row ofBuiltInEffects() {
        Layout tree = Layout.of(IntStream.rangeClosed(1, 500)
                .mapToObj(led -> {
                    double down = Math.sqrt(led / 500.0);
                    return new double[] {0.4 * down * Math.cos(led * 2.4), down, 0.4 * down * Math.sin(led * 2.4)};
                })
                .toArray(double[][]::new));
        Map<String, Layout> layouts = new LinkedHashMap<>();
        layouts.put("a strip of 60", Layout.line(60));
        layouts.put("a strip of 1024", Layout.line(1024));
        layouts.put("32 × 8", Layout.grid(32, 8));
        layouts.put("64 × 64", PANEL);
        layouts.put("a tree of 500", tree);
        Map<String, List<Take>> takes = new LinkedHashMap<>();
        layouts.forEach((name, layout) -> takes.put(
                name,
                BuiltInEffects.all().stream()
                        .map(effect -> new Take(effect, layout))
                        .toList()));
        time(takes.values().stream().flatMap(List::stream).toList(), TURNS);
        List<String> slowest = new ArrayList<>();
        boolean met = true;
        for (Map.Entry<String, List<Take>> light : takes.entrySet()) {
            List<Take> ranked = light.getValue().stream()
                    .sorted(Comparator.comparingDouble(Take::percentOfWire).reversed())
                    .toList();
            ranked.stream()
                    .limit(5)
                    .forEach(take ->
                            Row.detail("%s, %s: %.2f %%", light.getKey(), take.effect.id(), take.percentOfWire()));
            slowest.add(Row.text(
                    "%s: %.2f %% (`%s`)",
                    light.getKey(),
                    ranked.get(0).percentOfWire(),
                    ranked.get(0).effect.id()));
            met &= ranked.get(0).percentOfWire() < 1;
        }
        return new Row(
                "Drawing the slowest built-in effect, beside the wire's time",
                "under 1 %",
                String.join("; ", slowest),
                met);
    }
}
