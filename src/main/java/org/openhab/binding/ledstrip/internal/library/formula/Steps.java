package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.library.formula.Tokens.Token;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The steps of a formula while it is read, and what its names stand for. Each method returns a step's number. */
@NonNullByDefault
final class Steps {
    private static final Map<String, Step> INPUTS = new TreeMap<>(Map.of(
            "t", new Step.OfLight(Canvas::time),
            "n", new Step.OfLight(Canvas::size),
            "intensity", new Step.OfLight(Canvas::intensity),
            "width", new Step.OfLight(Canvas::width),
            "height", new Step.OfLight(Canvas::height),
            "pi", new Step.OfLight(canvas -> Math.PI),
            "i", new Step.OfPixel((canvas, pixel) -> pixel),
            "x", new Step.OfPixel(Canvas::x),
            "y", new Step.OfPixel(Canvas::y),
            "z", new Step.OfPixel(Canvas::z)));

    private static final Map<String, Step> CLOCK = new TreeMap<>(Map.of(
            "second", new Step.OfLight(canvas -> (int) canvas.secondOfWeek() % 60),
            "minute", new Step.OfLight(canvas -> (int) (canvas.secondOfWeek() / 60) % 60),
            "hour", new Step.OfLight(canvas -> (int) (canvas.secondOfWeek() / 3600) % 24),
            "weekday", new Step.OfLight(canvas -> (int) (canvas.secondOfWeek() / 86_400) + 1)));

    private static final Map<String, ToDoubleFunction<Sound>> HEARD = new TreeMap<>(Map.of(
            "volume",
            Sound::volume,
            "bass",
            Sound::bass,
            "mid",
            Sound::mid,
            "treble",
            Sound::treble,
            "onset",
            Sound::onset,
            "beat",
            Sound::beat,
            "tempo",
            Sound::tempo));

    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Integer> named = new LinkedHashMap<>();
    private final Map<Double, Integer> numbers = new HashMap<>();
    private final Map<String, Token> unread = new LinkedHashMap<>();

    List<Step> all() {
        return List.copyOf(steps);
    }

    int number(double number, Token at) {
        return numbers.computeIfAbsent(number, fresh -> add(new Step.OfLight(canvas -> number), at));
    }

    /** A value of the light; 0 while it is unknown or no number. */
    int value(Token name) {
        String text = name.text();
        return add(
                new Step.OfLight(canvas -> {
                    double value = canvas.value(text);
                    return Double.isNaN(value) ? 0 : value;
                }),
                name);
    }

    int known(Token name) {
        String text = name.text();
        return add(new Step.OfLight(canvas -> Double.isNaN(canvas.value(text)) ? 0 : 1), name);
    }

    int computed(Operation operation, Token at, int... arguments) {
        int last = arguments.length - 1;
        boolean varies =
                Arrays.stream(arguments).anyMatch(step -> steps.get(step).varies());
        if (operation == Operation.BAND) {
            return add(new Step.Band(arguments[0], varies), at);
        }
        return add(
                new Step.Computed(operation, arguments[0], arguments[Math.min(1, last)], arguments[last], varies), at);
    }

    private int add(Step step, Token at) {
        if (steps.size() == Limits.FORMULA_STEPS) {
            throw at.fault("The formula has more than " + Limits.FORMULA_STEPS
                    + " numbers and operations. Give a name to what it works out twice, or shorten it.");
        }
        steps.add(step);
        return steps.size() - 1;
    }

    /** From here on, the name stands for this step, whatever it stood for before. */
    void name(Token name, int step) {
        named.put(name.text(), step);
        unread.put(name.text(), name);
    }

    int read(Token name) {
        unread.remove(name.text());
        return named.computeIfAbsent(name.text(), text -> add(input(name), name));
    }

    private Step input(Token name) {
        Step input = INPUTS.getOrDefault(name.text(), CLOCK.get(name.text()));
        if (input != null) {
            return input;
        }
        ToDoubleFunction<Sound> heard = HEARD.get(name.text());
        if (heard != null) {
            return new Step.OfLight(canvas -> heard.applyAsDouble(canvas.sound()));
        }
        if (Operation.functionNames().contains(name.text())) {
            throw name.fault(name.quoted() + " is a function. Write "
                    + Operation.spelled(name.text()).orElseThrow().usage() + ".");
        }
        List<String> names = Stream.of(named, INPUTS, CLOCK, HEARD)
                .flatMap(known -> known.keySet().stream())
                .toList();
        throw name.fault(name.quoted() + " is not known here." + Spelling.suggestion(name.text(), names)
                + " Name it on an earlier line, or put it in { } if it is a value of the light.");
    }

    Optional<Integer> named(String name) {
        return Optional.ofNullable(named.get(name));
    }

    /** The names that no later line uses, each with its place. */
    Collection<Token> unread() {
        return unread.values();
    }

    /** One number that a formula works out. Its place in the formula's list of steps names the row that holds it. */
    sealed interface Step {
        /** Whether it can differ from pixel to pixel. If not, it is worked out once a frame. */
        boolean varies();

        /** Fills {@code out} for {@code count} pixels from {@code first}, given the rows of the steps before it. */
        void fill(double[] out, double[][] rows, Canvas canvas, int first, int count);

        /** The same for all pixels. */
        record OfLight(ToDoubleFunction<Canvas> source) implements Step {

            @Override
            public boolean varies() {
                return false;
            }

            @Override
            public void fill(double[] out, double[][] rows, Canvas canvas, int first, int count) {
                Arrays.fill(out, 0, count, source.applyAsDouble(canvas));
            }
        }

        /** Where a pixel is. */
        record OfPixel(Source source) implements Step {
            /** Reads it. */
            interface Source {
                double of(Canvas canvas, int pixel);
            }

            @Override
            public boolean varies() {
                return true;
            }

            @Override
            public void fill(double[] out, double[][] rows, Canvas canvas, int first, int count) {
                for (int pixel = 0; pixel < count; pixel++) {
                    out[pixel] = source.of(canvas, first + pixel);
                }
            }
        }

        /** The spectrum at the places in an earlier step's row. */
        record Band(int place, boolean varies) implements Step {
            @Override
            public void fill(double[] out, double[][] rows, Canvas canvas, int first, int count) {
                for (int pixel = 0; pixel < count; pixel++) {
                    out[pixel] = canvas.sound().band((float) rows[place][pixel]);
                }
            }
        }

        /** An operation on the rows of earlier steps. */
        record Computed(Operation operation, int a, int b, int c, boolean varies) implements Step {
            @Override
            public void fill(double[] out, double[][] rows, Canvas canvas, int first, int count) {
                if (varies) {
                    operation.apply(out, rows[a], rows[b], rows[c], count, canvas.seed());
                } else {
                    Arrays.fill(out, 0, count, operation.of(rows[a][0], rows[b][0], rows[c][0], canvas.seed()));
                }
            }
        }
    }
}
