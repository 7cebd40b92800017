package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** One overlay on its LEDs, and how far it has faded in. */
@NonNullByDefault
final class ShownOverlay implements Layer {
    private final FrameContext frame;
    private final Rgb color = new Rgb();
    private Overlay overlay;
    private float coverAtStart;
    private Span fadeIn = Span.PAST;
    private long leavesAt = Overlay.FOR_GOOD;
    private boolean asked;

    private @Nullable Footprint light;
    private @Nullable CatalogSnapshot catalog;
    private @Nullable Animation animation;
    private final Animations animationsOfParts;
    private boolean moves;
    private int[] leds = {};
    private int[] pixelOfLed = {};
    private Targets pixels = new Targets(0);

    /** @param cover how much of it shows at first, from 0 to 1 */
    ShownOverlay(Overlay overlay, FrameContext frame, float cover) {
        this.overlay = overlay;
        this.frame = frame;
        this.animationsOfParts = new Animations(frame);
        this.coverAtStart = cover;
    }

    Overlay overlay() {
        return overlay;
    }

    /** Fades in from what shows, so that a night light that is triggered again does not blink. */
    void show(Overlay next, long startNanos) {
        if (asked && next.equals(overlay)) {
            return;
        }
        if (light != null) {
            coverAtStart = coverAt(startNanos);
        }
        overlay = next;
        asked = true;
        leavesAt = next.endNanos();
        fadeIn = coverAtStart == 1 ? Span.PAST : new Span(startNanos, startNanos + next.fadeNanos());
    }

    void leave(long nanos) {
        asked = false;
        leavesAt = Math.min(leavesAt, nanos);
        frame.chainEffects().keep(this, List.of());
    }

    boolean isAsked() {
        return asked;
    }

    boolean isOver(long now) {
        return now - overlay.fadeNanos() >= leavesAt;
    }

    /** Whether it was laid out on just these LEDs. */
    boolean isOn(Footprint footprint) {
        return footprint.isSameAs(light);
    }

    @SuppressWarnings("ReferenceEquality") // A catalog is replaced, never changed.
    void layOut(StripState strip, Footprint footprint, CatalogSnapshot offered, long startNanos) {
        boolean same = isOn(footprint) && offered == catalog;
        light = footprint;
        if (same) {
            return;
        }
        catalog = offered;
        ChainSlot slot = overlay.slot();
        int[] along = slot == null
                ? footprint.placesInRange(overlay.range())
                : slot.placesInRange(overlay.range(), footprint.ledCount());
        IntUnaryOperator indexOf = slot == null ? footprint::pixel : footprint::led;
        int[] places = IntStream.range(0, footprint.ledCount())
                .filter(place -> indexOf.applyAsInt(place) != Layout.NONE && along[indexOf.applyAsInt(place)] >= 0)
                .toArray();
        leds = IntStream.of(places).map(footprint::led).toArray();
        if (overlay.parts().isPresent() && leds.length > 0) {
            layOutParts(overlay.parts().get(), strip, footprint, offered, startNanos);
            return;
        }
        pixelOfLed = IntStream.of(places)
                .map(place -> along[indexOf.applyAsInt(place)])
                .toArray();
        if (slot != null) {
            paintPartOfChain(slot, offered, startNanos);
            return;
        }
        int count = IntStream.of(along).max().orElse(-1) + 1;
        animation = Animation.Recipe.of(
                        overlay.look(), offered, overlay.light() + overlay.name(), layoutOf(footprint.layout(), count))
                .map(recipe -> Animation.of(recipe, overlay.light(), startNanos, animation, frame))
                .orElse(null);
        moves = animation != null && animation.flows();
        Stroke stroke = Stroke.of(overlay.look(), offered, animation, count);
        pixels = new Targets(count);
        for (int pixel = 0; pixel < count; pixel++) {
            stroke.paint(pixel, pixels, pixel);
        }
    }

    /** Each LED of the range shows what it would if the light recalled the preset. */
    private void layOutParts(
            Preset parts, StripState strip, Footprint footprint, CatalogSnapshot offered, long startNanos) {
        StripState shown = parts.recalledOn(strip.with(zone -> LightState.NEW), overlay.light());
        animationsOfParts.update(shown, offered, startNanos);
        pixels = new Targets(strip.leds());
        pixels.update(shown, footprint, offered, animationsOfParts);
        pixelOfLed = leds;
        moves = IntStream.of(leds).anyMatch(led -> pixels.paint(led).flows());
    }

    /** A range is a line, whatever its light is. */
    private Layout layoutOf(Layout whole, int count) {
        return overlay.range().isEmpty() ? whole : Layout.line(count);
    }

    /** Only this strip's pixels get a target, since the chain may have a hundred times as many. */
    private void paintPartOfChain(ChainSlot slot, CatalogSnapshot offered, long startNanos) {
        int[] along = pixelOfLed;
        int count = slot.lengthOf(overlay.range());
        PixelRange.Part needed = new PixelRange.Part(
                IntStream.of(along).min().orElse(0), IntStream.of(along).max().orElse(0));
        String name = slot.chain() + " " + overlay.name();
        Animation before = animation;
        Optional<Animation> part = Animation.Recipe.of(overlay.look(), offered, name, layoutOf(slot.layout(), count))
                .flatMap(recipe -> ChainAnimation.join(this, recipe, name, needed, startNanos, before, frame));
        frame.chainEffects().keep(this, part.stream().toList());
        animation = part.orElse(null);
        moves = animation != null && animation.flows();
        Stroke stroke = Stroke.of(overlay.look(), offered, animation, count);
        pixels = new Targets(along.length);
        pixelOfLed = IntStream.range(0, along.length).toArray();
        for (int index = 0; index < along.length; index++) {
            stroke.paint(along[index], pixels, index);
        }
    }

    private float coverAt(long now) {
        float in = coverAtStart + (1 - coverAtStart) * fadeIn.shareAt(Math.min(now, leavesAt));
        if (now < leavesAt) {
            return now >= fadeIn.endNanos() ? 1 : in;
        }
        return isOver(now) ? 0 : in * (1 - (float) (now - leavesAt) / (float) overlay.fadeNanos());
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        return draw(at, onto, null);
    }

    /** @param shares how much of it each of the strip's LEDs shows; null for all of it */
    long draw(FrameContext at, LinearFrame onto, float @Nullable [] shares) {
        if (isOver(at.now()) || leds.length == 0) {
            return AT_REST;
        }
        float cover = coverAt(at.now());
        float lastShare = 0;
        for (int index = 0; index < leds.length; index++) {
            int pixel = pixelOfLed[index];
            pixels.paint(pixel).read(color);
            float share = shares == null ? cover : cover * shares[leds[index]];
            boolean repeats = share == 1
                    && lastShare == 1
                    && leds[index] == leds[index - 1] + 1
                    && pixels.areSame(pixel, pixelOfLed[index - 1])
                    && onto.isLikePrevious(leds[index]);
            lastShare = share;
            if (repeats) {
                onto.repeatPrevious(leds[index]);
            } else if (share == 1) {
                onto.set(leds[index], color, pixels.level(pixel), moves);
            } else if (share > 0) {
                // Squared, since the eye sees the dark end of linear light best.
                onto.blend(leds[index], color, pixels.level(pixel), share * share);
            }
        }
        at.noteLit(overlay.look().isOn());
        return cover < 1 || moves ? at.now() : leavesAt;
    }
}
