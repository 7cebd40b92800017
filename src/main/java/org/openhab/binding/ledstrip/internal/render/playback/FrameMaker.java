package org.openhab.binding.ledstrip.internal.render.playback;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.render.compose.Compositor;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.render.pixel.Quantizer;

/** The buffers for one configuration of a strip, and the way from its layers to the bytes of a frame. */
@NonNullByDefault
final class FrameMaker {
    final Frame frame = new Frame();

    private final LinearFrame linear;
    private final Quantizer quantizer;

    FrameMaker(StripSettings settings, PixelFormat format) {
        frame.format = format;
        frame.bytes = new byte[format.frameBytes(settings.leds())];
        linear = new LinearFrame(settings.leds(), format, settings.calibration());
        quantizer = new Quantizer(
                linear, settings.chip().currents(), settings.power().maxMilliamps());
    }

    int leds() {
        return linear.leds();
    }

    /** Fills {@link #frame}, and returns when the picture next changes. */
    long make(Compositor layers, Matching matching, long now, double frameRate) {
        linear.match(matching.byLed());
        long changesAt = layers.draw(now, linear);
        frame.milliamps = quantizer.quantize(frameRate, frame.bytes);
        frame.moving = changesAt <= now;
        return changesAt;
    }

    /** Whether the current limit dimmed the last frame. */
    boolean wasLimited() {
        return quantizer.wasLimited();
    }

    /** The bytes of one frame for a device, and what is known of them. */
    static final class Frame {
        PixelFormat format = new PixelFormat(3);
        byte[] bytes = {};
        double milliamps;
        boolean moving;

        /** Allocates only when the length changes. */
        void copy(Frame other) {
            if (bytes.length != other.bytes.length) {
                bytes = new byte[other.bytes.length];
            }
            System.arraycopy(other.bytes, 0, bytes, 0, bytes.length);
            format = other.format;
            milliamps = other.milliamps;
            moving = other.moving;
        }
    }
}
