package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.List;
import java.util.Random;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The same random calculation as a formula and in JavaScript. Neither gets brackets that the other lacks in arithmetic. */
record RandomFormula(String ours, String script) {
    /** Our spelling, then JavaScript's. */
    private static final List<String> FORMS = """
            A + B
            A - B
            A * B
            A / B
            A + B * C
            (A)
            - A
            (A < B)
            (A >= B)
            (A == B) | (+(A) == +(B))
            (A != B) | (+(A) != +(B))
            (A <= B and C > A) | (A <= B && C > A)
            (A or B and not C) | !!(A || B && !(C))
            (A ? B : C)
            if(A, B, C) | (A ? B : C)
            ((A) % 3) | mod(A, 3)
            abs(A) ^ 1.5 | pow(abs(A), 1.5)
            min(A, B)
            max(A, B)
            floor(A)
            ceil(A)
            round(A)
            sign(A)
            sqrt(A)
            log(A)
            exp(sin(A))
            cos(A)
            tan(atan(A) / 2)
            asin(A)
            acos(A)
            atan2(A, 2)
            pow(2, cos(A))
            clamp(A, B, C) | min(max(A, B), C)
            """.lines().toList();

    static RandomFormula of(Random random) {
        RandomFormula first = expression(random, 3, "t", "i", "n", "x", "y");
        RandomFormula second = expression(random, 3, "t", "i", "first", "first");
        String lines = "first = %s\nred = 0.5 + atan(%s) / 4";
        return new RandomFormula(
                lines.formatted(first.ours, second.ours), lines.formatted(first.script, second.script));
    }

    private static RandomFormula expression(Random random, int depth, String... names) {
        if (depth == 0 || random.nextInt(8) == 0) {
            String leaf = random.nextBoolean() ? Seeded.oneOf(random, names) : String.valueOf(random.nextInt(40) / 8.0);
            return new RandomFormula(leaf, leaf);
        }
        String[] form = FORMS.get(random.nextInt(random.nextBoolean() ? 7 : FORMS.size()))
                .split(" \\| ");
        String ours = form[0];
        String script = form[form.length - 1];
        for (String hole : List.of("A", "B", "C")) {
            RandomFormula part = expression(random, depth - 1, names);
            ours = ours.replace(hole, part.ours);
            script = script.replace(hole, part.script);
        }
        return new RandomFormula(ours, script);
    }
}
