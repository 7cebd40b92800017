package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;

/** The last step: linear light to bytes, dithered in the dark, and within the current limit. */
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
            offsets[led] = (float) (0.02 + 0.96 * turnOf(led));
        }
    }

    /** From 0 to 1. The LEDs whose turn is below any number lie evenly along the strip. */
    static double turnOf(int led) {
        double turns = 0.5 + led * GOLDEN_RATIO;
        return turns - (int) turns;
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
            int at = led * width;
            float strongest = linear.strongest(at);
            int colors;
            int whites;
            if (strongest < 2 && putAsOne(led, strongest, 1, frame, at)) {
                colors = limit.colorSteps(frame, at);
                whites = limit.whiteSteps(frame, at);
            } else {
                float threshold = threshold(led, phases, strongest);
                colors = put(from[at], threshold, frame, at)
                        + put(from[at + 1], threshold, frame, at + 1)
                        + put(from[at + 2], threshold, frame, at + 2);
                whites = width > 3 ? put(from[at + 3], threshold, frame, at + 3) : 0;
                if (width > 4) {
                    whites += put(from[at + 4], threshold, frame, at + 4);
                }
            }
            colorSteps += colors;
            whiteSteps += whites;
        }
        return limit.enforce(frame, colorSteps, whiteSteps);
    }

    private double withBrightness(int phases, byte[] frame) {
        for (int led = 0; led < offsets.length; led++) {
            int from = led * channels;
            int at = led * (channels + 1);
            float strongest = linear.strongest(from);
            int brightness = PixelFormat.brightnessFor(strongest);
            float scale = (float) PixelFormat.FULL_BRIGHTNESS / brightness;
            if (strongest * scale >= 2 || !putAsOne(led, strongest, scale, frame, at)) {
                float threshold = threshold(led, phases, strongest);
                for (int channel = 0; channel < channels; channel++) {
                    put(light[from + channel] * scale, threshold, frame, at + channel);
                }
            }
            frame[at + channels] = (byte) (limit.colorSteps(frame, at) == 0 ? 0 : brightness);
        }
        return limit.enforce(frame);
    }

    /** Whether the current limit dimmed the last frame. */
    public boolean wasLimited() {
        return limit.hasDimmed();
    }

    /** What is added to an LED's light before the fraction is cut off. */
    private float threshold(int led, int phases, float strongest) {
        if (phases > 1 && linear.moving[led]) {
            // Neighbours take turns.
            return phaseStarts[(frames + led) & (MOST_PHASES - 1)] + offsets[led] * perPhase;
        }
        // A fixed pattern needs no frames. It dies away where the dimmer can do without, so brighter LEDs are all
        // alike.
        float ends = 2 * linear.wholeStepsFrom;
        return strongest >= ends ? ROUND : ROUND + (offsets[led] - ROUND) * Math.min(1, 2 - 2 * strongest / ends);
    }

    private static int put(float value, float threshold, byte[] frame, int at) {
        int step = (int) (value + (value < DARK_END ? threshold : ROUND));
        frame[at] = (byte) step;
        return step;
    }

    /**
     * Below one step, channels that are rounded apart flash in hues that nobody asked for. So such an LED shows either
     * the faintest form of its whole color, or nothing. It takes no turns, since on and off by turns is flicker.
     * Returns whether it is such an LED.
     */
    private boolean putAsOne(int led, float strongest, float scale, byte[] frame, int at) {
        int from = led * channels;
        float weakest = strongest;
        for (int channel = 0; channel < channels; channel++) {
            float value = light[from + channel];
            weakest = value < weakest && 2 * value >= strongest ? value : weakest;
        }
        if (weakest * scale >= 1) {
            return false;
        }
        boolean isLit = weakest * scale + (linear.moving[led] ? offsets[led] : ROUND) >= 1;
        for (int channel = 0; channel < channels; channel++) {
            frame[at + channel] = (byte) (isLit ? Math.round(light[from + channel] / weakest) : 0);
        }
        return true;
    }
}
