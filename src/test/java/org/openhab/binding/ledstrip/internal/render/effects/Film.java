package org.openhab.binding.ledstrip.internal.render.effects;

import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.StatefulEffect;
import org.openhab.binding.ledstrip.internal.input.sound.DemoMusic;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;

/** An effect on one light, and measurements of what it shows. A frame is red, green and blue for each LED. */
record Film(Effect effect, Layout layout, Palette palette, float intensity, int seed, PixelCanvas canvas) {
    /** Not a round number, so that frames do not fall in step with an effect. */
    private static final double FRAME_SECONDS = 0.0337;

    Film(Effect effect, Layout layout, Palette palette, float intensity, int seed) {
        this(effect, layout, palette, intensity, seed, new PixelCanvas(layout, palette, intensity, seed));
    }

    static Film of(Effect effect) {
        return new Film(effect, Layout.line(60), effect.palette(), 0.5f, 1);
    }

    Film withLeds(int other) {
        return on(Layout.line(other));
    }

    Film on(Layout other) {
        return new Film(effect, other, palette, intensity, seed);
    }

    Film withPalette(Palette other) {
        return new Film(effect, layout, other, intensity, seed);
    }

    Film withIntensity(float other) {
        return new Film(effect, layout, palette, other, seed);
    }

    Film withSeed(int other) {
        return new Film(effect, layout, palette, intensity, other);
    }

    float[] frame(double seconds) {
        int leds = layout.size();
        canvas.setSound(effect instanceof MusicEffect ? DemoMusic.at(seconds, new SoundView()) : Sound.SILENCE);
        canvas.draw(effect, seconds);
        float[] frame = new float[leds * 3];
        for (int led = 0; led < leds; led++) {
            frame[led * 3] = canvas.red(led);
            frame[led * 3 + 1] = canvas.green(led);
            frame[led * 3 + 2] = canvas.blue(led);
        }
        return frame;
    }

    /** Whether any LED reaches {@code level} in the first {@code seconds}. */
    boolean reaches(float level, double seconds) {
        float[] black = new float[layout.size() * 3];
        for (double time = 0; time <= seconds; time += FRAME_SECONDS) {
            if (widestGap(black, frame(time)) >= level) {
                return true;
            }
        }
        return false;
    }

    /** Whether any LED strays {@code change} from where it began, in the first {@code seconds}. */
    boolean changesBy(float change, double seconds) {
        float[] first = frame(0);
        for (double time = 0; time <= seconds; time += FRAME_SECONDS) {
            if (widestGap(first, frame(time)) >= change) {
                return true;
            }
        }
        return false;
    }

    /** How unlike two films are over 20 seconds: their difference as a share of their light, from 0 to 1. */
    double distanceTo(Film other) {
        return distance(take(), other.take());
    }

    float[][] take() {
        return IntStream.range(0, 85)
                .mapToObj(shot -> frame(shot * 7 * FRAME_SECONDS))
                .toArray(float[][]::new);
    }

    static double distance(float[][] one, float[][] other) {
        double difference = 0;
        double light = 0;
        for (int shot = 0; shot < one.length; shot++) {
            for (int channel = 0; channel < one[shot].length; channel++) {
                difference += Math.abs(one[shot][channel] - other[shot][channel]);
                light += one[shot][channel] + other[shot][channel];
            }
        }
        return difference / light;
    }

    /** All the change from frame to frame in two minutes, added up. */
    double motion(double start) {
        double motion = 0;
        float[] before = frame(start);
        for (double time = 0; time < 120; time += FRAME_SECONDS) {
            float[] after = frame(start + time);
            for (int channel = 0; channel < after.length; channel++) {
                motion += Math.abs(after[channel] - before[channel]);
            }
            before = after;
        }
        return motion;
    }

    /**
     * The largest change in no time. Each change between frames is halved down to microseconds: motion shrinks with
     * the interval, however fast it is, and a jump does not.
     */
    float largestJump(double start, double seconds) {
        float largest = 0;
        if (effect instanceof StatefulEffect stateful) {
            // Its time cannot run back, and only a step can make it jump.
            double step = stateful.stepSeconds();
            for (long number = (long) (start / step) + 1; number * step < start + seconds; number++) {
                largest = Math.max(largest, widestGap(frame(number * step - 1e-5), frame(number * step + 1e-5)));
            }
            return largest;
        }
        for (double time = start; time < start + seconds; time += FRAME_SECONDS) {
            largest = Math.max(largest, jumpAfter(time));
        }
        return largest;
    }

    private float jumpAfter(double start) {
        double time = start;
        float[] early = frame(time);
        float[] late = frame(time + FRAME_SECONDS);
        for (double half = FRAME_SECONDS / 2; half > 1e-5 && widestGap(early, late) > 0.02f; half /= 2) {
            float[] middle = frame(time + half);
            if (widestGap(early, middle) > widestGap(middle, late)) {
                late = middle;
            } else {
                early = middle;
                time += half;
            }
        }
        return widestGap(early, late);
    }

    private static float widestGap(float[] one, float[] other) {
        float widest = 0;
        for (int channel = 0; channel < one.length; channel++) {
            widest = Math.max(widest, Math.abs(one[channel] - other[channel]));
        }
        return widest;
    }

    @Override
    public String toString() {
        return effect.id() + " on " + layout + " at intensity " + intensity + " with seed " + seed;
    }
}
