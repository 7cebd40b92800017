package org.openhab.binding.ledstrip.internal.library.formula;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;

/** One frame of a formula. */
record Drawn(PixelCanvas canvas) {
    static Drawn of(String text, Layout layout, double seconds, String... namesAndValues) {
        Effect formula = Formula.read("test", text);
        PixelCanvas canvas = new PixelCanvas(layout, formula.palette(), 0.25f, 1);
        Values values = Values.NONE;
        for (int at = 0; at < namesAndValues.length; at += 2) {
            values = values.with(namesAndValues[at], namesAndValues[at + 1]);
        }
        canvas.setValues(values);
        canvas.draw(formula, seconds);
        return new Drawn(canvas);
    }

    /** A letter for each pixel, by the channels that are at least half on. */
    String letters() {
        return IntStream.range(0, canvas.size())
                .map(pixel -> (canvas.red(pixel) >= 0.5 ? 4 : 0)
                        + (canvas.green(pixel) >= 0.5 ? 2 : 0)
                        + (canvas.blue(pixel) >= 0.5 ? 1 : 0))
                .mapToObj(bits -> ".BGCRMYW".substring(bits, bits + 1))
                .collect(Collectors.joining());
    }

    double[] reds() {
        return IntStream.range(0, canvas.size()).mapToDouble(canvas::red).toArray();
    }

    String hex(int pixel) {
        return "%02X%02X%02X"
                .formatted(
                        Math.round(canvas.red(pixel) * 255),
                        Math.round(canvas.green(pixel) * 255),
                        Math.round(canvas.blue(pixel) * 255));
    }
}
