package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** The bottom layer: each LED on its way to what the lights ask of it. */
@NonNullByDefault
final class LightsLayer implements Layer {
    private final Animations animations;
    private final Map<String, Footprint> footprints = new HashMap<>();
    private final Rgb color = new Rgb();
    private Led[] leds = {};
    /** Each LED's red, green and blue, as last read. */
    private float[] colors = {};

    private Stretches stretches = new Stretches(0);
    private Targets targets = new Targets(0);

    LightsLayer(FrameContext frame) {
        animations = new Animations(frame);
    }

    /** Costs as much as the cue's lights have LEDs; the others are not disturbed. */
    void aim(Cue cue) {
        StripState strip = cue.strip();
        if (leds.length != strip.leds()) {
            int kept = Math.min(strip.leds(), leds.length);
            leds = Arrays.copyOf(leds, strip.leds());
            Arrays.fill(leds, kept, leds.length, new Led());
            colors = Arrays.copyOf(colors, 3 * leds.length);
            stretches = new Stretches(leds.length);
            targets = new Targets(leds.length);
        }
        footprints.clear();
        animations.update(strip, cue.catalog(), cue.startNanos());

        for (String light : cue.lights()) {
            Footprint footprint = strip.footprint(light);
            targets.update(strip, footprint, cue.catalog(), animations);
            aim(light, footprint, cue);
        }
    }

    private void aim(String light, Footprint footprint, Cue cue) {
        Transition transition = cue.transition();
        Transition underOthers = new Transition(Transition.Style.FOLLOW, transition.nanos());
        Span together = transition.span(cue.startNanos(), 0, 1);
        int last = 0;
        Led lastBefore = null;
        for (int place = 0; place < footprint.ledCount(); place++) {
            int led = footprint.led(place);
            Led before = leds[led];
            stretches.cutOut(led);
            if (lastBefore != null
                    && !transition.isWipe()
                    && targets.areSame(led, last)
                    && before.isLike(lastBefore, cue.nanos())) {
                leds[led] = leds[last];
                keepColor(led);
                continue;
            }
            Span span = transition.isWipe()
                    ? transition.span(
                            cue.startNanos(),
                            transition.slot() == null ? Math.max(0, footprint.pixel(place)) : led,
                            footprint.pixelCount())
                    : together;
            // A light that fades out has given its LEDs up, but the fade is still its own to cut short.
            String owner = targets.owner(led);
            boolean own = owner == null
                    || owner.equals(light)
                    || light.equals(StripState.STRIP)
                    || (!transition.isSunrise() && before.mover().equals(light));
            Transition way = own ? transition : underOthers;
            if (!way.hurriesLevel() && before.isFading(cue.nanos()) && isOrphan(before, led, cue.strip())) {
                way = new Transition(Transition.Style.FADE, transition.nanos());
            }
            color.set(colors[3 * led], colors[3 * led + 1], colors[3 * led + 2]);
            leds[led] = before.aimedAt(targets.level(led), targets.paint(led), span, way, cue.nanos(), light, color);
            keepColor(led);
            last = led;
            lastBefore = before;
        }
    }

    /** Whether the segment that started its fade has left it, so that no command could cut that fade short. */
    private boolean isOrphan(Led fading, int led, StripState strip) {
        if (footprints.isEmpty()) {
            strip.segments().forEach(segment -> footprints.put(segment.id(), segment.footprint()));
        }
        Footprint mover = footprints.get(fading.mover());
        return !fading.mover().equals(StripState.STRIP) && (mover == null || !mover.covers(led));
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        long now = at.now();
        boolean lit = false;
        boolean moving = false;
        int index = 0;
        while (index < leds.length) {
            Led led = leds[index];
            boolean ledLit = led.isLit(now);
            led.settle(now, ledLit);
            Paint.Moving paint = led.unmixed(now);
            boolean ledMoving = ledLit && led.isMoving(now);
            int end;
            if (paint == null) {
                stretches.cutOut(index);
                end = drawAlike(index, ledLit, ledMoving, now, onto);
            } else {
                end = stretches.endOf(index, paint, leds, now);
                drawStretch(index, end, paint.animation(), led.levelAt(now), ledMoving, onto);
            }
            lit |= ledLit;
            moving |= ledMoving;
            index = end;
        }
        at.noteLit(lit);
        return moving ? now : AT_REST;
    }

    /** Draws one LED and the neighbours that share it, and returns where they end. */
    private int drawAlike(int first, boolean lit, boolean moving, long now, LinearFrame onto) {
        Led led = leds[first];
        if (lit) {
            led.readColor(now, color);
            keepColor(first);
            onto.set(first, color, led.levelAt(now), moving);
        } else {
            onto.darken(first);
        }
        int index = first + 1;
        for (; index < leds.length && leds[index] == led && onto.isLikePrevious(index); index++) {
            if (lit) {
                keepColor(index);
            }
            onto.repeatPrevious(index);
        }
        return index;
    }

    private void drawStretch(int first, int end, Animation animation, float level, boolean moving, LinearFrame onto) {
        animation.read(stretches.pixels(), first, end, colors, color);
        onto.set(first, end, colors, level, moving);
    }

    private void keepColor(int led) {
        color.copyTo(colors, led);
    }

    Led led(int index) {
        return leds[index];
    }
}
