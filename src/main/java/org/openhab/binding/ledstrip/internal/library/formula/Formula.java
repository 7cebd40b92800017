package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.library.formula.Steps.Step;
import org.openhab.binding.ledstrip.internal.library.formula.Tokens.Token;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** An effect that a user wrote as lines of arithmetic. */
@NonNullByDefault
public final class Formula implements Effect {
    /** Small enough that the rows of an everyday formula stay in the processor's nearest cache. */
    private static final int BLOCK = 128;
    /** Shared by all formulas that a thread draws, so that a thousand segments need no more than one. */
    private static final ThreadLocal<double[][]> ROWS = ThreadLocal.withInitial(() -> new double[0][]);

    private final String id;
    private final String description;
    private final Palette palette;
    private final Coloring coloring;
    private final int[] outputs;
    private final Step[] steps;

    private Formula(String id, String description, Steps read, Token end) {
        this.id = id;
        this.description = description;
        this.coloring = Coloring.of(read, end);
        boolean onlyDims =
                coloring == Coloring.PALETTE && read.named("position").isEmpty();
        this.palette = onlyDims ? Palette.LIGHT_COLOR : BuiltInPalettes.RAINBOW.palette();
        this.outputs =
                new int[] {coloring.step(0, read, end), coloring.step(1, read, end), coloring.step(2, read, end)};
        this.steps = read.all().toArray(Step[]::new);
    }

    /** @throws FormulaFault for the first thing that is wrong with the text */
    public static Formula read(String id, String text) {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw new FormulaFault(
                    1, 1, "The formula is longer than " + Limits.FORMULA_LENGTH + " characters. Shorten it.");
        }
        List<String> lines = text.replaceFirst("^\uFEFF", "").lines().toList();
        Steps steps = new Steps();
        for (int line = 0; line < lines.size(); line++) {
            LineReader.read(Tokens.of(lines.get(line), line + 1), steps);
        }
        String first = lines.stream()
                .map(Spelling::tidy)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
        String description = first.startsWith("#") ? Quote.oneLine(first.substring(1)) : "";
        return new Formula(id, description, steps, new Token(Token.Kind.END, "", Math.max(1, lines.size()), 1));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String label() {
        return Spelling.label(id);
    }

    /** The comment on its first line. */
    @Override
    public String description() {
        return description;
    }

    @Override
    public String group() {
        return "Your Own";
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public Palette palette() {
        return palette;
    }

    @Override
    public void draw(Canvas canvas) {
        double[][] rows = rows();
        double[] first = rows[outputs[0]];
        double[] second = rows[outputs[1]];
        double[] third = rows[outputs[2]];
        for (int start = 0; start < canvas.size(); start += BLOCK) {
            int count = Math.min(BLOCK, canvas.size() - start);
            for (int step = 0; step < steps.length; step++) {
                if (start == 0 || steps[step].varies()) {
                    steps[step].fill(rows[step], rows, canvas, start, count);
                }
            }
            for (int pixel = 0; pixel < count; pixel++) {
                coloring.paint(canvas, start + pixel, first[pixel], second[pixel], third[pixel]);
            }
        }
    }

    private double[][] rows() {
        if (ROWS.get().length < steps.length) {
            ROWS.set(new double[steps.length][BLOCK]);
        }
        return ROWS.get();
    }
}
