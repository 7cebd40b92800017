package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.input.sound.DemoMusic;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;

/** Draws effects and palettes for the manual. It only sets pixels, so it needs no display and no fonts. */
@NonNullByDefault
final class GalleryPictures {
    private static final Layout STRIP = Layout.line(60);
    private static final Layout PANEL = Layout.grid(16, 16);
    private static final int FRAMES = 60;
    private static final int FRAME_MILLIS = 80;
    /** The first frame is all that some viewers show, so it is taken when the effect is under way. */
    private static final double START_SECONDS = 1.2;

    private static final int STRIP_LED = 3;
    private static final int PANEL_LED = 4;
    private static final int STRIP_HEIGHT = 16;
    private static final int PANEL_LEFT = 188;
    private static final int WIDTH = PANEL_LEFT + 64;
    private static final int HEIGHT = 64;
    private static final int WALL = 0x303030;
    private static final int SWATCH_WIDTH = 300;
    private static final int SEED = 1;
    private static final Palette AMBER_LIGHT = Palette.of(0xFF9020);

    private GalleryPictures() {}

    /** A strip that starts on the left, and beside it a panel. */
    static byte[] of(Effect effect) throws IOException {
        PixelCanvas strip = new PixelCanvas(STRIP, shown(effect.palette()), 0.5f, SEED);
        PixelCanvas panel = new PixelCanvas(PANEL, shown(effect.palette()), 0.5f, SEED);
        SoundView heard = new SoundView();
        List<int[]> frames = new ArrayList<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            int[] picture = new int[WIDTH * HEIGHT];
            Arrays.fill(picture, WALL);
            double seconds = START_SECONDS + frame * FRAME_MILLIS / 1000.0;
            strip.setSound(DemoMusic.at(seconds, heard));
            panel.setSound(heard);
            strip.draw(effect, seconds);
            panel.draw(effect, seconds);
            paint(strip, picture, (HEIGHT - STRIP_HEIGHT) / 2 * WIDTH, STRIP_LED, STRIP_HEIGHT);
            paint(panel, picture, PANEL_LEFT, PANEL_LED, PANEL_LED);
            frames.add(picture);
        }
        return AnimatedPng.of(WIDTH, frames, FRAME_MILLIS);
    }

    private static void paint(PixelCanvas canvas, int[] picture, int corner, int ledWidth, int ledHeight) {
        for (int led = 0; led < canvas.size(); led++) {
            int rgb = toByte(canvas.red(led)) << 16 | toByte(canvas.green(led)) << 8 | toByte(canvas.blue(led));
            for (int line = 0; line < ledHeight; line++) {
                int at = corner + (canvas.row(led) * ledHeight + line) * WIDTH + canvas.column(led) * ledWidth;
                Arrays.fill(picture, at, at + ledWidth, rgb);
            }
        }
    }

    /** The first colour is on the left. */
    static byte[] of(Palette palette) throws IOException {
        int[] picture = new int[SWATCH_WIDTH * STRIP_HEIGHT];
        Arrays.setAll(picture, at -> shown(palette).colorAlong(at % SWATCH_WIDTH / (SWATCH_WIDTH - 1f)));
        return AnimatedPng.of(SWATCH_WIDTH, List.of(picture), 0);
    }

    private static Palette shown(Palette palette) {
        return palette.equals(Palette.LIGHT_COLOR) ? AMBER_LIGHT : palette;
    }

    private static int toByte(float level) {
        return Math.round(level * 255);
    }
}
