package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.render.effects.Noise;

/** The operators and functions of a formula. */
@NonNullByDefault
@SuppressWarnings("ImmutableEnumChecker") // Its rules are pure, and its list cannot be changed.
enum Operation {
    ADD("+", (a, b, c, seed) -> a + b),
    SUBTRACT("-", (a, b, c, seed) -> a - b),
    MULTIPLY("*", (a, b, c, seed) -> a * b),
    DIVIDE("/", (a, b, c, seed) -> a / b),
    REMAINDER("%", (a, b, c, seed) -> a - b * Math.floor(a / b)),
    LESS("<", (a, b, c, seed) -> flag(a < b)),
    AT_MOST("<=", (a, b, c, seed) -> flag(a <= b)),
    MORE(">", (a, b, c, seed) -> flag(a > b)),
    AT_LEAST(">=", (a, b, c, seed) -> flag(a >= b)),
    EQUAL("==", (a, b, c, seed) -> flag(a == b)),
    UNEQUAL("!=", (a, b, c, seed) -> flag(a != b)),
    AND("and", (a, b, c, seed) -> flag(holds(a) && holds(b))),
    OR("or", (a, b, c, seed) -> flag(holds(a) || holds(b))),
    NOT("not", (a, b, c, seed) -> flag(!holds(a))),
    IF("if(condition, then, else)", (a, b, c, seed) -> holds(a) ? b : c),
    ABS("abs(a)", (a, b, c, seed) -> Math.abs(a)),
    SIGN("sign(a)", (a, b, c, seed) -> Math.signum(a)),
    FLOOR("floor(a)", (a, b, c, seed) -> Math.floor(a)),
    CEIL("ceil(a)", (a, b, c, seed) -> Math.ceil(a)),
    ROUND("round(a)", (a, b, c, seed) -> Math.floor(a + 0.5)),
    FRAC("frac(a)", (a, b, c, seed) -> fraction(a)),
    MIN("min(a, b)", (a, b, c, seed) -> Math.min(a, b)),
    MAX("max(a, b)", (a, b, c, seed) -> Math.max(a, b)),
    CLAMP("clamp(a, low, high)", (a, b, c, seed) -> Math.min(Math.max(a, b), c), 0, 1),
    MIX("mix(from, to, share)", (a, b, c, seed) -> a + (b - a) * c),
    SMOOTHSTEP("smoothstep(from, to, a)", (a, b, c, seed) -> ease((c - a) / (b - a))),
    SQRT("sqrt(a)", (a, b, c, seed) -> Math.sqrt(a)),
    POW("pow(a, b)", (a, b, c, seed) -> Math.pow(a, b)),
    EXP("exp(a)", (a, b, c, seed) -> Math.exp(a)),
    LOG("log(a)", (a, b, c, seed) -> Math.log(a)),
    HYPOT("hypot(a, b, c)", (a, b, c, seed) -> Math.sqrt(a * a + b * b + c * c), 0),
    SIN("sin(a)", (a, b, c, seed) -> Math.sin(a)),
    COS("cos(a)", (a, b, c, seed) -> Math.cos(a)),
    TAN("tan(a)", (a, b, c, seed) -> Math.tan(a)),
    ASIN("asin(a)", (a, b, c, seed) -> Math.asin(a)),
    ACOS("acos(a)", (a, b, c, seed) -> Math.acos(a)),
    ATAN("atan(a)", (a, b, c, seed) -> Math.atan(a)),
    ATAN2("atan2(y, x)", (a, b, c, seed) -> Math.atan2(a, b)),
    WAVE("wave(a)", (a, b, c, seed) -> 0.5 + 0.5 * Math.sin(2 * Math.PI * fraction(a))),
    TRIANGLE("triangle(a)", (a, b, c, seed) -> 1 - Math.abs(2 * fraction(a) - 1)),
    SQUARE("square(a, share)", (a, b, c, seed) -> flag(fraction(a) < b), 0.5),
    /** Only its argument is worked out here; its step looks that up in the sound. */
    BAND("band(a)", (a, b, c, seed) -> a),
    NOISE("noise(a, b, c)", (a, b, c, seed) -> Noise.cloud(seed, a, b, c), 0, 0),
    RANDOM(
            "random(a, b, c)",
            (a, b, c, seed) -> Noise.chance(Noise.key(Noise.key(Noise.key(seed, bits(a)), bits(b)), bits(c)), 0),
            0,
            0);

    private final String usage;
    private final Rule rule;
    private final List<Double> defaults;

    private interface Rule {
        double of(double a, double b, double c, int seed);
    }

    /** @param defaults for the last arguments, which may then be left out */
    Operation(String usage, Rule rule, double... defaults) {
        this.usage = usage;
        this.rule = rule;
        this.defaults = Arrays.stream(defaults).boxed().toList();
    }

    static Optional<Operation> spelled(String spelling) {
        return Stream.of(values())
                .filter(each -> each.spelling().equals(spelling))
                .findFirst();
    }

    static List<String> functionNames() {
        return Stream.of(values())
                .filter(each -> each.usage.contains("("))
                .map(Operation::spelling)
                .toList();
    }

    private String spelling() {
        int bracket = usage.indexOf('(');
        return bracket < 0 ? usage : usage.substring(0, bracket);
    }

    /** A function with the names of its arguments. */
    String usage() {
        return usage;
    }

    int arguments() {
        return 1 + (int) usage.chars().filter(character -> character == ',').count();
    }

    List<Double> defaults() {
        return defaults;
    }

    /** Works out {@code count} pixels at once, so that choosing the operation costs next to nothing. */
    void apply(double[] out, double[] a, double[] b, double[] c, int count, int seed) {
        // Plain arithmetic is most of any formula. In loops of its own, the processor does several pixels at a time.
        if (this == ADD) {
            for (int pixel = 0; pixel < count; pixel++) {
                out[pixel] = a[pixel] + b[pixel];
            }
        } else if (this == SUBTRACT) {
            for (int pixel = 0; pixel < count; pixel++) {
                out[pixel] = a[pixel] - b[pixel];
            }
        } else if (this == MULTIPLY) {
            for (int pixel = 0; pixel < count; pixel++) {
                out[pixel] = a[pixel] * b[pixel];
            }
        } else if (this == DIVIDE) {
            for (int pixel = 0; pixel < count; pixel++) {
                out[pixel] = a[pixel] / b[pixel];
            }
        } else {
            for (int pixel = 0; pixel < count; pixel++) {
                out[pixel] = rule.of(a[pixel], b[pixel], c[pixel], seed);
            }
        }
    }

    /** The same for one pixel. */
    double of(double a, double b, double c, int seed) {
        return rule.of(a, b, c, seed);
    }

    private static double flag(boolean condition) {
        return condition ? 1 : 0;
    }

    /** Written so that NaN does not. */
    private static boolean holds(double condition) {
        return Math.abs(condition) > 0;
    }

    private static double fraction(double turns) {
        return turns - Math.floor(turns);
    }

    private static double ease(double share) {
        double held = Math.min(Math.max(share, 0), 1);
        return held * held * (3 - 2 * held);
    }

    /** Adding 0 makes -0 and 0 the same. Whole numbers differ only in their high bits, which hash badly. */
    private static long bits(double number) {
        long bits = Double.doubleToLongBits(number + 0.0);
        return bits ^ (bits >>> 32);
    }
}
