package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** One number that a formula works out. Its place in the formula's list of steps names the row that holds it. */
@NonNullByDefault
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
