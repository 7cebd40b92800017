package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;

/** The last step: linear light to bytes, dithered where it moves in the dark, and within the current limit. */
@NonNullByDefault
public final class Quantizer {
    /** A dither pattern repeats at least this often; slower ones are seen as flicker. */
    private static final double SLOWEST_CYCLE_HERTZ = 25;

    private static final int MOST_PHASES = 8;
    /** Reversed bits spread the lit frames evenly over a cycle of any depth. */
    private static final int[] PHASE_ORDER = {0, 4, 2, 6, 1, 5, 3, 7};
    /** Above this value one step is too small to see. */
    private static final float DARK_END = 48;

    private static final float ROUND = 0.5f;
    private static final double GOLDEN_RATIO = 0.6180339887;

    private final LinearFrame linear;
    private final CurrentLimit limit;
    private final float[] offsets;
    private final float[] light;
    private final int channels;
    private final float[] phaseStarts = new float[MOST_PHASES];
    private float perPhase;
    private int frames;

    /** @param maxMilliamps 0 for no limit */
    public Quantizer(LinearFrame linear, Currents currents, double maxMilliamps) {
        this.linear = linear;
        light = linear.light;
        channels = linear.format.channels();
        limit = new CurrentLimit(linear, currents, maxMilliamps);
        // Each LED steps up at its own moment, so the strip as a whole has far finer steps than one LED.
        offsets = new float[linear.leds()];
        for (int led = 0; led < offsets.length; led++) {
            offsets[led] = (float) (0.02 + 0.96 * ((0.5 + led * GOLDEN_RATIO) % 1));
        }
    }

    /**
     * Fills {@code frame} from the linear frame.
     *
     * @param frameRate how fast frames go out, which decides how deep the dither can be
     * @return the frame's estimated draw in mA
     */
    public double quantize(double frameRate, byte[] frame) {
        int phases = Integer.highestOneBit((int) Math.max(1, Math.min(MOST_PHASES, frameRate / SLOWEST_CYCLE_HERTZ)));
        frames++;
        perPhase = 1f / phases;
        for (int turn = 0; turn < MOST_PHASES; turn++) {
            int phase = PHASE_ORDER[turn] * phases / MOST_PHASES;
            phaseStarts[turn] = phase * perPhase;
        }
        return linear.format.hasBrightness() ? withBrightness(phases, frame) : plain(phases, frame);
    }

    private double plain(int phases, byte[] frame) {
        float[] from = light;
        int width = channels;
        int colorSteps = 0;
        int whiteSteps = 0;
        for (int led = 0; led < offsets.length; led++) {
            float threshold = threshold(led, phases);
            int at = led * width;
            int colors = put(from[at], threshold, frame, at)
                    + put(from[at + 1], threshold, frame, at + 1)
                    + put(from[at + 2], threshold, frame, at + 2);
            int whites = width > 3 ? put(from[at + 3], threshold, frame, at + 3) : 0;
            if (width > 4) {
                whites += put(from[at + 4], threshold, frame, at + 4);
            }
            int steps = colors + whites;
            if (steps < width && steps > 0 && putAsOne(at, 1, threshold, frame, at)) {
                colors = limit.colorSteps(frame, at);
                whites = limit.whiteSteps(frame, at);
            }
            colorSteps += colors;
            whiteSteps += whites;
        }
        return limit.enforce(frame, colorSteps, whiteSteps);
    }

    private double withBrightness(int phases, byte[] frame) {
        for (int led = 0; led < offsets.length; led++) {
            float threshold = threshold(led, phases);
            int from = led * channels;
            int at = led * (channels + 1);
            int brightness = PixelFormat.brightnessFor(linear.strongest(from));
            float scale = (float) PixelFormat.FULL_BRIGHTNESS / brightness;
            int steps = put(light[from] * scale, threshold, frame, at)
                    + put(light[from + 1] * scale, threshold, frame, at + 1)
                    + put(light[from + 2] * scale, threshold, frame, at + 2);
            if (steps < channels && steps > 0 && putAsOne(from, scale, threshold, frame, at)) {
                steps = limit.colorSteps(frame, at);
            }
            frame[at + channels] = (byte) (steps == 0 ? 0 : brightness);
        }
        return limit.enforce(frame);
    }

    /** What is added to an LED's light before the fraction is cut off. */
    private float threshold(int led, int phases) {
        // Neighbours take turns.
        return phases > 1 && linear.moving[led]
                ? phaseStarts[(frames + led) & (MOST_PHASES - 1)] + offsets[led] * perPhase
                : ROUND;
    }

    private static int put(float value, float threshold, byte[] frame, int at) {
        int step = (int) (value + (value < DARK_END ? threshold : ROUND));
        frame[at] = (byte) step;
        return step;
    }

    /**
     * Below one step, channels that are rounded apart flash in hues that nobody asked for. So such an LED shows either
     * the faintest form of its whole color, or nothing. Returns whether it is such an LED.
     */
    private boolean putAsOne(int from, float scale, float threshold, byte[] frame, int at) {
        float strongest = linear.strongest(from);
        float weakest = strongest;
        for (int channel = 0; channel < channels; channel++) {
            float value = light[from + channel];
            weakest = value < weakest && 2 * value >= strongest ? value : weakest;
        }
        if (weakest * scale >= 1) {
            return false;
        }
        boolean isLit = weakest * scale + threshold >= 1;
        for (int channel = 0; channel < channels; channel++) {
            frame[at + channel] = (byte) (isLit ? Math.round(light[from + channel] / weakest) : 0);
        }
        return true;
    }
}
