package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** A stream, in place of the lights' own picture. */
@NonNullByDefault
final class StreamLayer implements Layer {
    private final LiveStream stream;
    private final FrameContext frame;

    /** The lights as if they had no looks, so that each LED has its dimmer's level; null if they have no say. */
    private @Nullable LightsLayer dimmers;

    private @Nullable Cue lastCue;
    private boolean showing;

    StreamLayer(LiveStream stream, FrameContext frame) {
        this.stream = stream;
        this.frame = frame;
    }

    void dimWithLights(boolean dim) {
        Cue last = lastCue;
        if (!dim) {
            dimmers = null;
        } else if (dimmers == null) {
            dimmers = new LightsLayer(frame);
            if (last != null) {
                aim(Cue.catchUp(last.strip(), last.catalog(), last.nanos()));
            }
        }
    }

    void aim(Cue cue) {
        lastCue = cue;
        LightsLayer levels = dimmers;
        if (levels != null) {
            StripState plain = cue.strip().with(zone -> {
                LightState light = cue.strip().reported(zone);
                return light.isOn() ? light.showing(new Look.Plain()) : light;
            });
            levels.aim(new Cue(plain, cue.catalog(), cue.lights(), cue.transition(), cue.nanos(), cue.startNanos()));
        }
    }

    @Override
    public boolean hidesAll(FrameContext at) {
        Cue last = lastCue;
        showing = last != null
                && stream.isLive(at.now())
                && stream.fits(last.strip().layout());
        return showing;
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        if (!showing || lastCue == null) {
            return AT_REST;
        }
        long endsAt = stream.paint(onto, lastCue.strip().layout());
        LightsLayer levels = dimmers;
        boolean lit = levels == null;
        boolean moving = false;
        for (int index = 0; levels != null && index < onto.leds(); index++) {
            Led led = levels.led(index);
            boolean ledMoving = led.isMoving(at.now());
            onto.dim(index, led.levelAt(at.now()), ledMoving);
            lit |= led.isLit(at.now());
            moving |= ledMoving;
        }
        at.noteLit(lit && !stream.isBlack());
        return moving ? at.now() : Math.max(at.now(), endsAt);
    }
}
