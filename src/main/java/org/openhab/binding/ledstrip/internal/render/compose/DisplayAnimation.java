package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;
import org.openhab.binding.ledstrip.internal.render.display.Display;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** A text or a picture over its light's background. It asks for a frame only when it has something new. */
@NonNullByDefault
final class DisplayAnimation extends Animation {
    private static final float PER_BYTE = 1f / 255;
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final FrameContext context;
    private final Display display;
    private @Nullable Raster drawn;
    private long drawnIn = -1;

    DisplayAnimation(
            Recipe recipe,
            Motif.Exhibit motif,
            String light,
            long startNanos,
            @Nullable Animation before,
            FrameContext context) {
        super(recipe, light, startNanos, before, context);
        this.context = context;
        Display earlier =
                before instanceof DisplayAnimation same && recipe.isSameRun(same.recipe()) ? same.display : null;
        this.display = motif.open(recipe.layout(), recipe.colors(), earlier);
    }

    @Override
    void read(int pixel, Rgb into) {
        readCell(recipe().layout().column(pixel), recipe().layout().row(pixel), into);
    }

    @Override
    void readCell(int column, int row, Rgb into) {
        Raster picture = drawn;
        if (picture == null || drawnIn != context.number()) {
            drawnIn = context.number();
            picture = display.drawAt(secondsAt(context.now()), values());
            drawn = picture;
            context.changesBy(nanosAt(display.movesAt()));
            long millis = display.millisToNextTick();
            context.changesBy(millis == Long.MAX_VALUE ? Layer.AT_REST : context.now() + millis * NANOS_PER_MILLI);
        }
        int argb = picture.get(column, row);
        float cover = (argb >>> 24) * PER_BYTE;
        Background behind = recipe().background();
        into.set(
                mixed(behind.red(), argb >> 16, cover),
                mixed(behind.green(), argb >> 8, cover),
                mixed(behind.blue(), argb, cover));
    }

    private static float mixed(float behind, int channel, float cover) {
        return Math.min(1, behind * (1 - cover) + (channel & 0xFF) * PER_BYTE * cover);
    }
}
