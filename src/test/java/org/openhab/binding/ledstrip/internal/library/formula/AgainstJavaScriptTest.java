package org.openhab.binding.ledstrip.internal.library.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Random formulas give what GraalVM's JavaScript makes of the same calculation. */
class AgainstJavaScriptTest {
    /** More pixels than one block, and not a whole number of blocks. */
    private static final Layout PANEL = Layout.grid(17, 9);

    @Test
    void randomFormulasAgree() {
        try (Context scripts = Context.newBuilder("js")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            scripts.eval("js", "function mod(a, b) { return a - b * Math.floor(a / b) }");
            Seeded.forAll(400, random -> {
                RandomFormula formula = RandomFormula.of(random);
                double seconds = random.nextDouble(20);
                double[] ours = Drawn.of(formula.ours(), PANEL, seconds).reds();
                Value script = scripts.eval(
                        "js",
                        "(t, i, n, x, y) => { let first, red; with (Math) {" + formula.script()
                                + "} return red || 0 }");
                for (int pixel = 0; pixel < ours.length; pixel += 8) {
                    double theirs = script.execute(
                                    seconds, pixel, 153, pixel % 17 / 16.0, Math.floorDiv(pixel, 17) / 8.0)
                            .asDouble();
                    assertThat(ours[pixel]).as("pixel %s of %s", pixel, formula).isCloseTo(theirs, within(1e-5));
                }
            });
        }
    }
}
