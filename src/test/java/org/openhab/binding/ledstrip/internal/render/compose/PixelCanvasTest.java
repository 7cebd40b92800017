package org.openhab.binding.ledstrip.internal.render.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.effect.Palette;

class PixelCanvasTest {
    private final PixelCanvas canvas = new PixelCanvas(2, Palette.of(0xFF0000, 0x0000FF), 0.5f, 7);

    private float[] pixel(int pixel) {
        return new float[] {canvas.red(pixel), canvas.green(pixel), canvas.blue(pixel)};
    }

    @Test
    void setReplacesAndAddPilesUpToFull() {
        canvas.set(0, 0xFFFFFF, 1);
        canvas.set(0, 0x3366CC, 0.5f);
        assertThat(pixel(0)).containsExactly(new float[] {0.1f, 0.2f, 0.4f}, within(1e-6f));
        canvas.add(0, 0x3366CC, 1);
        assertThat(pixel(0)).containsExactly(new float[] {0.3f, 0.6f, 1}, within(1e-6f));
    }

    @Test
    void pixelsOutsideAreIgnored() {
        for (int outside : new int[] {-1, 2}) {
            canvas.set(outside, 0xFFFFFF, 1);
            canvas.add(outside, 0xFFFFFF, 1);
        }
        assertThat(pixel(0)).containsOnly(0);
        assertThat(pixel(1)).containsOnly(0);
    }

    @Test
    void thePaletteIsARampAndARing() {
        assertThat(List.of(canvas.colorAlong(-1), canvas.colorAlong(0.5f), canvas.colorAlong(2)))
                .containsExactly(0xFF0000, 0x800080, 0x0000FF);
        assertThat(List.of(canvas.colorAround(3), canvas.colorAround(3.5), canvas.colorAround(-0.25)))
                .containsExactly(0xFF0000, 0x0000FF, 0x800080);
    }
}
