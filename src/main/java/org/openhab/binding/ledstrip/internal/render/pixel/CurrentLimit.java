package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;

/** What a frame draws, and the dimming of one that draws too much. */
@NonNullByDefault
final class CurrentLimit {
    /** A channel with this share of its LED's strongest light counts for the colour. */
    private static final float NOTICEABLE_SHARE = 0.15f;

    /** Keeps a rounding error on the safe side. */
    private static final double JUST_UNDER = 1 - 1e-9;

    private final LinearFrame linear;
    private final PixelFormat format;
    private final float[] light;
    private final int channels;
    private final boolean inSeries;
    private final double colorMilliampsPerStep;
    private final double whiteMilliampsPerStep;
    private final double idleMilliamps;
    private final double spareMilliamps;
    private final int[] faint;
    private int faintCount;
    private boolean dimmed;

    /** @param maxMilliamps 0 for no limit */
    CurrentLimit(LinearFrame linear, Currents currents, double maxMilliamps) {
        this.linear = linear;
        format = linear.format;
        light = linear.light;
        channels = format.channels();
        faint = new int[maxMilliamps == 0 ? 0 : light.length];
        inSeries = currents.inSeries();
        colorMilliampsPerStep = currents.colorMilliamps() / 255;
        whiteMilliampsPerStep = currents.whiteMilliamps() / 255;
        idleMilliamps = currents.idleMilliamps() * linear.leds();
        spareMilliamps = maxMilliamps == 0 ? Double.POSITIVE_INFINITY : Math.max(0, maxMilliamps - idleMilliamps);
    }

    /** How many steps of a color's current one LED's colors draw. */
    int colorSteps(byte[] frame, int at) {
        int red = frame[at] & 0xFF;
        int green = frame[at + 1] & 0xFF;
        int blue = frame[at + 2] & 0xFF;
        return inSeries ? Math.max(red, Math.max(green, blue)) : red + green + blue;
    }

    int whiteSteps(byte[] frame, int at) {
        return (channels > 3 ? frame[at + 3] & 0xFF : 0) + (channels > 4 ? frame[at + 4] & 0xFF : 0);
    }

    /** Dims a frame if it must, and returns its draw in mA. */
    double enforce(byte[] frame) {
        return within(frame, milliampsOf(frame));
    }

    /** The same for a frame whose bytes are known to add up to these sums. */
    double enforce(byte[] frame, int colorSteps, int whiteSteps) {
        return inSeries ? enforce(frame) : within(frame, milliamps(colorSteps, whiteSteps));
    }

    private double within(byte[] frame, double milliamps) {
        dimmed = milliamps > spareMilliamps;
        return idleMilliamps + (dimmed ? dim(frame) : milliamps);
    }

    /** Whether the last frame drew too much. */
    boolean hasDimmed() {
        return dimmed;
    }

    /**
     * One factor for every channel keeps the hues, and rounding down keeps the sum under the limit. Current is set
     * aside first for the channels that the factor would put out, so that a faint light stays lit beside a bright one.
     */
    private double dim(byte[] frame) {
        double wanted = wantedMilliamps();
        double allAtOneStep = milliamps(PixelFormat.COLORS, format.whites()) * format.step() * linear.leds();
        double leastFactor = Math.max(0, factorFor(spareMilliamps - allAtOneStep, wanted));
        double reserve = findFaintChannels(leastFactor);
        boolean affordable = reserve <= spareMilliamps * JUST_UNDER;
        double factor = factorFor(spareMilliamps - (affordable ? reserve : 0), wanted);
        int steps = 0;
        if (format.hasBrightness()) {
            roundDownWithBrightness(factor, frame);
        } else {
            steps = roundDown(factor, frame);
        }
        if (!affordable) {
            keepSomeLeds(reserve, frame);
        }
        steps += keepFaintChannels(factor, frame);
        return format.bytesPerLed() == PixelFormat.COLORS && !inSeries ? milliamps(steps, 0) : milliampsOf(frame);
    }

    /** Returns the sum of the bytes. */
    private int roundDown(double factor, byte[] frame) {
        int steps = 0;
        for (int at = 0; at < light.length; at++) {
            int step = (int) (light[at] * factor);
            frame[at] = (byte) step;
            steps += step;
        }
        return steps;
    }

    private void roundDownWithBrightness(double factor, byte[] frame) {
        for (int from = 0, at = 0; from < light.length; from += channels, at += channels + 1) {
            int brightness = PixelFormat.brightnessFor((float) (linear.strongest(from) * factor));
            double scale = factor * PixelFormat.FULL_BRIGHTNESS / brightness;
            for (int channel = 0; channel < channels; channel++) {
                frame[at + channel] = (byte) (int) (light[from + channel] * scale);
            }
            frame[at + channels] = (byte) (colorSteps(frame, at) == 0 ? 0 : brightness);
        }
    }

    private static double factorFor(double milliamps, double wantedMilliamps) {
        return Math.min(1, milliamps / wantedMilliamps * JUST_UNDER);
    }

    /** Lists the lit and noticeable channels that {@code factor} puts out, and returns what one step of each draws. */
    private double findFaintChannels(double factor) {
        float step = format.step();
        double milliamps = 0;
        int found = 0;
        for (int first = 0; first < light.length; first += channels) {
            float strongest = linear.strongest(first);
            float least = Math.max(step / 2, NOTICEABLE_SHARE * strongest);
            for (int at = first; strongest >= least && at < first + channels; at++) {
                if (light[at] * factor < step && light[at] >= least) {
                    faint[found++] = at;
                    milliamps += milliampsOfStep(at - first);
                }
            }
        }
        faintCount = found;
        return milliamps;
    }

    /**
     * Where the limit cannot pay for a step in each of them, it shortens the list to whole LEDs that what is left of the
     * limit pays for. Their places are fixed and evenly spread, so a very long strip neither goes dark nor sparkles.
     */
    private void keepSomeLeds(double reserve, byte[] frame) {
        double left = spareMilliamps * JUST_UNDER - milliampsOf(frame);
        double share = left / reserve;
        int kept = 0;
        for (int first = 0, end = 0; first < faintCount; first = end) {
            int led = faint[first] / channels;
            double milliamps = 0;
            for (; end < faintCount && faint[end] / channels == led; end++) {
                milliamps += milliampsOfStep(faint[end] % channels);
            }
            if (Quantizer.turnOf(led) < share && milliamps <= left) {
                left -= milliamps;
                System.arraycopy(faint, first, faint, kept, end - first);
                kept += end - first;
            }
        }
        faintCount = kept;
    }

    private double milliampsOfStep(int channel) {
        return format.step() * (channel < PixelFormat.COLORS ? colorMilliampsPerStep : whiteMilliampsPerStep);
    }

    /** Lights those of them that {@code factor}, which is no lower, has put out. Returns how many. */
    private int keepFaintChannels(double factor, byte[] frame) {
        int kept = 0;
        for (int index = 0; index < faintCount; index++) {
            int at = faint[index];
            if (light[at] * factor < format.step()) {
                kept++;
                if (format.hasBrightness()) {
                    int first = format.frameBytes(at / channels);
                    frame[first + at % channels] = 1;
                    frame[first + channels] = 1;
                } else {
                    frame[at] = 1;
                }
            }
        }
        return kept;
    }

    private double wantedMilliamps() {
        double colorSteps = 0;
        double whiteSteps = 0;
        for (int at = 0; at < light.length; at += channels) {
            colorSteps += inSeries
                    ? Math.max(light[at], Math.max(light[at + 1], light[at + 2]))
                    : (double) light[at] + light[at + 1] + light[at + 2];
            if (channels > 3) {
                whiteSteps += (double) light[at + 3] + (channels > 4 ? light[at + 4] : 0);
            }
        }
        return milliamps(colorSteps, whiteSteps);
    }

    private double milliampsOf(byte[] frame) {
        int width = format.bytesPerLed();
        int colorSteps = 0;
        int whiteSteps = 0;
        for (int at = 0; at < frame.length; at += width) {
            colorSteps += colorSteps(frame, at) * (width > channels ? frame[at + channels] : 1);
            whiteSteps += whiteSteps(frame, at);
        }
        return milliamps((double) colorSteps / (width > channels ? PixelFormat.FULL_BRIGHTNESS : 1), whiteSteps);
    }

    private double milliamps(double colorSteps, double whiteSteps) {
        return colorSteps * colorMilliampsPerStep + whiteSteps * whiteMilliampsPerStep;
    }
}
