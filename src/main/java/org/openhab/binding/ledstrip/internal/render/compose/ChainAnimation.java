package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** One strip's part of an effect that runs along a chain. */
@NonNullByDefault
final class ChainAnimation extends Animation {
    private final ChainEffects.Run run;
    private final FrameContext context;
    private final int first;
    private final float[] part;
    private long copiedFrame = -1;
    private boolean toldFault;
    private @Nullable Values passedOn;

    private ChainAnimation(Recipe recipe, ChainEffects.Run run, FrameContext context, int first, int count) {
        super(recipe, StripState.STRIP, 0, null, context);
        this.run = run;
        this.context = context;
        this.first = first;
        part = new float[count * 3];
    }

    /**
     * Joins the run that the chain's other strips show. Empty if there is no room for another.
     *
     * @param name what all strips call the picture's slot
     * @param needed the pixels that this strip shows lie in this part
     */
    static Optional<Animation> join(
            Object holder,
            Recipe recipe,
            String name,
            PixelRange.Part needed,
            long startNanos,
            @Nullable Animation before,
            FrameContext context) {
        return context.chainEffects()
                .join(holder, recipe.along(name, recipe.layout()), startNanos, runOf(before), context)
                .map(run ->
                        new ChainAnimation(recipe, run, context, needed.first(), needed.last() - needed.first() + 1));
    }

    static ChainEffects.@Nullable Run runOf(@Nullable Animation animation) {
        return animation instanceof ChainAnimation part ? part.run : null;
    }

    @Override
    void read(int pixel, Rgb into) {
        copyPart(into);
        int at = (pixel - first) * 3;
        into.set(part[at], part[at + 1], part[at + 2]);
    }

    @Override
    void read(int[] pixels, int firstLed, int end, float[] colors, Rgb scratch) {
        copyPart(scratch);
        for (int led = firstLed, next; led < end; led = next) {
            next = led + 1;
            while (next < end && pixels[next] == pixels[next - 1] + 1) {
                next++;
            }
            System.arraycopy(part, 3 * (pixels[led] - first), colors, 3 * led, 3 * (next - led));
        }
    }

    @Override
    void readCell(int column, int row, Rgb into) {
        copyPart(into);
        run.readCell(column, row, into);
    }

    @SuppressWarnings("ReferenceEquality") // Values are replaced, never changed.
    private void copyPart(Rgb scratch) {
        if (copiedFrame != context.number()) {
            copiedFrame = context.number();
            if (values() != passedOn) {
                passedOn = values();
                run.take(values());
            }
            Throwable fault = run.copy(context, first, part, scratch);
            if (fault != null && !toldFault) {
                toldFault = true;
                context.effectFailed(recipe().effect(), fault);
            }
        }
    }
}
