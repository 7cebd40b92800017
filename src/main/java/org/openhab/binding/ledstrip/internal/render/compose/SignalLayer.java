package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Signal;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** The top layer: flashes and the patterns that help to set a strip up. */
@NonNullByDefault
final class SignalLayer implements Layer {
    private final Rgb color = new Rgb();
    private Signal[] signals = {};

    void follow(Map<String, Signal> ofLight) {
        signals = ofLight.values().toArray(Signal[]::new);
    }

    @Override
    public long draw(FrameContext at, LinearFrame onto) {
        long next = AT_REST;
        for (Signal signal : signals) {
            if (at.now() < signal.span().endNanos()) {
                paint(signal, at.now() - signal.span().startNanos(), onto);
                at.noteLit(true);
                next = at.now();
            }
        }
        return next;
    }

    private void paint(Signal signal, long elapsedNanos, LinearFrame onto) {
        Footprint light = signal.light();
        for (int place = 0; place < light.ledCount(); place++) {
            Hsb shown = signal.pattern().colorAt(place, light.ledCount(), elapsedNanos);
            color.setHue(shown);
            onto.set(light.led(place), color, Targets.levelOf(shown.brightness()), false);
        }
    }
}
