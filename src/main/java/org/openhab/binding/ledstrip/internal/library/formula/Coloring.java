package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.internal.library.formula.Tokens.Token;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The ways in which a formula says what colour a pixel has. Each takes three rows. */
@NonNullByDefault
@SuppressWarnings("ImmutableEnumChecker") // Its list cannot be changed.
enum Coloring {
    RGB("red", "green", "blue"),
    HSV("hue", "saturation", "level"),
    PALETTE("position", "level", "level");

    private static final String CURE = "Set red, green and blue; or hue, saturation and level; or position and level.";
    private static final List<String> ALL_OUTPUTS =
            List.of("red", "green", "blue", "hue", "saturation", "position", "level");

    private final List<String> outputs;

    Coloring(String... outputs) {
        this.outputs = List.of(outputs);
    }

    /** An output of another way is a slip, unless a later line uses it like any other name. */
    static Coloring of(Steps steps, Token end) {
        String leading = ALL_OUTPUTS.stream()
                .filter(output -> steps.named(output).isPresent())
                .findFirst()
                .orElseThrow(() -> noOutput(steps, end));
        Coloring coloring = Stream.of(PALETTE, HSV, RGB)
                .filter(each -> each.outputs.contains(leading))
                .findFirst()
                .orElseThrow();
        for (Token name : steps.unread()) {
            if (ALL_OUTPUTS.contains(name.text()) && !coloring.outputs.contains(name.text())) {
                throw name.fault(name.quoted() + " does not go with " + Quote.of(leading) + ". " + CURE);
            }
        }
        return coloring;
    }

    private static FormulaFault noOutput(Steps steps, Token end) {
        Token last = steps.unread().stream().reduce(end, (earlier, later) -> later);
        return last.fault("The formula sets no color." + Spelling.suggestion(last.text(), ALL_OUTPUTS) + " " + CURE);
    }

    /** The step that gives one of the three rows. */
    int step(int row, Steps steps, Token end) {
        return steps.named(outputs.get(row)).orElseGet(() -> {
            if (this == PALETTE && row == 0) {
                return steps.read(new Token(Token.Kind.NAME, "x", end.line(), end.column()));
            }
            return steps.number(this == RGB || row == 0 ? 0 : 1, end);
        });
    }

    void paint(Canvas canvas, int pixel, double first, double second, double third) {
        if (this == RGB) {
            paintChannels(canvas, pixel, held(first), held(second), held(third));
        } else if (this == PALETTE) {
            canvas.set(pixel, canvas.colorAlong(held(first)), held(third));
        } else {
            float sixths = 6 * held(first - Math.floor(first));
            float level = held(third);
            float depth = level * held(second);
            paintChannels(
                    canvas,
                    pixel,
                    level - depth * held(2 - Math.abs(sixths - 3)),
                    level - depth * held(Math.abs(sixths - 2) - 1),
                    level - depth * held(Math.abs(sixths - 4) - 1));
        }
    }

    /** One channel at a time, since a packed colour has only 8 bits for each. */
    private static void paintChannels(Canvas canvas, int pixel, float red, float green, float blue) {
        canvas.set(pixel, 0xFF0000, red);
        canvas.add(pixel, 0x00FF00, green);
        canvas.add(pixel, 0x0000FF, blue);
    }

    /** From 0 to 1, and written so that NaN becomes 0. */
    private static float held(double value) {
        return value > 1 ? 1 : value > 0 ? (float) value : 0;
    }
}
