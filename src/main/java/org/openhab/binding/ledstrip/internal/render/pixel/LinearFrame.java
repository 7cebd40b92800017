package org.openhab.binding.ledstrip.internal.render.pixel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Blackbody;

/** One frame in linear light, as floats from 0 to 255: after gamma and white balance, before rounding. */
@NonNullByDefault
public final class LinearFrame {
    /** The dimmer's lowest position: 1 %. */
    public static final float FAINTEST_LEVEL = 0.01f;

    private static final Match.Gains[] UNMATCHED = {};
    private static final int ONE_WHITE = PixelFormat.COLORS + 1;
    private static final int TWO_WHITES = PixelFormat.COLORS + 2;

    final PixelFormat format;
    final float[] light;
    final boolean[] moving;
    /** From this light on, each percent of the dimmer is a step or more. */
    final float wholeStepsFrom;

    private final int channels;

    private final float[] below;
    private final GammaCurves curves;
    private final TwoWhites twoWhites;
    private final @Nullable WhitesAlone whitesAlone;
    private final float whiteLedRed;
    private final float whiteLedGreen;
    private final float whiteLedBlue;
    private final float redShare;
    private final float greenShare;
    private final float blueShare;
    private final FaintLight faint;
    /** By LED; empty if none is matched. */
    private Match.Gains[] matches = UNMATCHED;

    public LinearFrame(int leds, PixelFormat format, Calibration calibration) {
        this.format = format;
        channels = format.channels();

        below = new float[channels];
        light = new float[leds * channels];
        moving = new boolean[leds];
        curves = new GammaCurves(calibration.gamma(), format.step());
        twoWhites = new TwoWhites(calibration, curves);
        double[] tint = Blackbody.linearRgb(calibration.whiteLedKelvin());
        whiteLedRed = (float) tint[0];
        whiteLedGreen = (float) tint[1];
        whiteLedBlue = (float) tint[2];
        boolean hasColors = format.whitesAlone() == 0;
        whitesAlone = hasColors ? null : new WhitesAlone(format.whitesAlone(), calibration, curves);
        redShare = hasColors ? (float) calibration.redShare() : 1;
        greenShare = hasColors ? (float) calibration.greenShare() : 1;
        blueShare = hasColors ? (float) calibration.blueShare() : 1;
        float[] balance = Arrays.copyOf(new float[] {redShare, greenShare, blueShare, 1, 1}, channels);
        // The least that an LED's strongest channel gets of the dimmer's light. Whites take up to half of it.
        float leastShare = (float) DoubleStream.of(redShare, greenShare, blueShare)
                        .filter(share -> share > 0)
                        .min()
                        .orElse(1)
                / (format.whites() > 0 || format.whitesAlone() > 1 ? 2 : 1);
        faint = new FaintLight(format, curves, balance, leastShare);
        wholeStepsFrom = leastShare * curves.lightWherePercentsGive(format.step() / leastShare);
    }

    public int leds() {
        return moving.length;
    }

    /** The most light in any channel of the LED whose first is at {@code first}. */
    float strongest(int first) {
        float most = larger(larger(light[first], light[first + 1]), light[first + 2]);
        return channels > PixelFormat.COLORS
                ? larger(most, larger(light[first + 3], light[first + channels - 1]))
                : most;
    }

    /** Unlike {@link Math#max}, it spends no time on NaN. */
    private static float larger(float one, float other) {
        return one > other ? one : other;
    }

    public void darken(int led) {
        int at = led * channels;
        light[at] = 0;
        light[at + 1] = 0;
        light[at + 2] = 0;
        if (channels > PixelFormat.COLORS) {
            light[at + 3] = 0;
            light[at + channels - 1] = 0;
        }
    }

    /** @param byLed not copied; any other length than the strip's means none */
    public void match(Match.Gains[] byLed) {
        matches = byLed.length == leds() ? byLed : UNMATCHED;
    }

    /** Whether one color gives the same light here as in the LED before. */
    public boolean isLikePrevious(int led) {
        return matches.length == 0 || matches[led].equals(matches[led - 1]);
    }

    public void repeatPrevious(int led) {
        int at = led * channels;
        int from = at - channels;
        light[at] = light[from];
        light[at + 1] = light[from + 1];
        light[at + 2] = light[from + 2];
        if (channels > PixelFormat.COLORS) {
            light[at + 3] = light[from + 3];
            light[at + channels - 1] = light[at - 1];
        }
        moving[led] = moving[led - 1];
    }

    public void set(int led, Rgb color, float level, boolean isMoving) {
        set(led, color.red, color.green, color.blue, level, curves.strongest(level));
        moving[led] = isMoving;
    }

    /** The same for the LEDs from {@code first} to before {@code end}, each from its three of {@code colors}. */
    public void set(int first, int end, float[] colors, float level, boolean isMoving) {
        float full = curves.strongest(level);
        for (int led = first; led < end; led++) {
            set(led, colors[3 * led], colors[3 * led + 1], colors[3 * led + 2], level, full);
        }
        Arrays.fill(moving, first, end, isMoving);
    }

    /** Kept short, so that the JIT inlines it into the loop. */
    private void set(int led, float red, float green, float blue, float level, float full) {
        float max = larger(larger(red, green), blue);
        // Anything fainter is no light at all, and its inverse could overflow.
        if (max < 1e-6f) {
            darken(led);
            return;
        }
        float perMax = 1 / max;
        mix(led * channels, red * perMax, green * perMax, blue * perMax, curves.strongest(level, full, max));
    }

    private void mix(int at, float redOnScreen, float greenOnScreen, float blueOnScreen, float strongest) {
        float red = strongest * curves.share(redOnScreen);
        float green = strongest * curves.share(greenOnScreen);
        float blue = strongest * curves.share(blueOnScreen);
        float dimmed = strongest;
        if (matches.length == 0) {
            spread(at, red, green, blue);
        } else {
            dimmed = spreadMatched(at, red, green, blue, strongest);
        }
        if (faint.covers(dimmed)) {
            faint.keepHue(light, at, dimmed);
        }
    }

    /** Returns what is left of the strongest color. The dimmer's first step is left whole. */
    private float spreadMatched(int at, float red, float green, float blue, float strongest) {
        Match.Gains gains = matches[at / channels];
        float dimmed = strongest - Math.max(0, strongest - format.step()) * (1 - gains.brightness());
        float most = larger(larger(red * gains.red(), green * gains.green()), blue * gains.blue());
        float scale = most < Float.MIN_NORMAL ? 0 : dimmed / most;
        float newRed = Math.min(255, red * gains.red() * scale);
        float newGreen = Math.min(255, green * gains.green() * scale);
        float newBlue = Math.min(255, blue * gains.blue() * scale);
        // White LEDs cannot turn pink or green, so that part goes straight to the colors.
        float pink = whitesAlone == null ? gains.pink() : 0;
        float rest = 1 - Math.abs(pink);
        spread(at, newRed * rest, newGreen * rest, newBlue * rest);
        light[at] += Math.max(0, pink) * newRed * redShare;
        light[at + 1] += Math.max(0, -pink) * newGreen * greenShare;
        light[at + 2] += Math.max(0, pink) * newBlue * blueShare;
        return dimmed;
    }

    /** Shares a color out among an LED's channels. */
    private void spread(int at, float wantedRed, float wantedGreen, float wantedBlue) {
        float red = wantedRed;
        float green = wantedGreen;
        float blue = wantedBlue;
        if (channels == ONE_WHITE) {
            float white = whiteIn(red, green, blue);
            red -= white * whiteLedRed;
            green -= white * whiteLedGreen;
            blue -= white * whiteLedBlue;
            light[at + 3] = white;
        } else if (channels == TWO_WHITES || whitesAlone != null) {
            split(red, green, blue, at);
            red = light[at];
            green = light[at + 1];
            blue = light[at + 2];
        }
        light[at] = red * redShare;
        light[at + 1] = green * greenShare;
        light[at + 2] = blue * blueShare;
    }

    private void split(float red, float green, float blue, int at) {
        WhitesAlone whites = whitesAlone;
        if (whites == null) {
            twoWhites.split(red, green, blue, light, at);
        } else {
            whites.split(red, green, blue, light, at);
        }
    }

    /** As much of the white LED as fits inside the colour. */
    private float whiteIn(float red, float green, float blue) {
        return Math.min(red / whiteLedRed, Math.min(green / whiteLedGreen, blue / whiteLedBlue));
    }

    /** Lays a colour over what an LED shows; at {@code cover} 0 it is not seen, and at 1 nothing else is. */
    public void blend(int led, Rgb color, float level, float cover) {
        int at = led * channels;
        System.arraycopy(light, at, below, 0, channels);
        set(led, color, level, true);
        for (int channel = 0; channel < channels; channel++) {
            light[at + channel] = below[channel] + (light[at + channel] - below[channel]) * cover;
        }
    }

    /** Dims what an LED shows as the dimmer would at {@code level}, from 0 to 1. */
    public void dim(int led, float level, boolean isMoving) {
        float factor = curves.strongest(level) / 255;
        for (int at = led * channels; at < (led + 1) * channels; at++) {
            light[at] *= factor;
        }
        moving[led] = isMoving;
    }

    /** Takes bytes that are light already. Only white is moved, where one side has a white LED and the other none. */
    public void setAsIs(byte[] pixels, int sentBytesPerLed) {
        if (sentBytesPerLed == TWO_WHITES) {
            setFromSameChip(pixels);
            return;
        }
        boolean hasWhite = sentBytesPerLed > PixelFormat.COLORS;
        for (int led = 0; led < moving.length; led++) {
            int from = led * sentBytesPerLed;
            int at = led * channels;
            float red = pixels[from] & 0xFF;
            float green = pixels[from + 1] & 0xFF;
            float blue = pixels[from + 2] & 0xFF;
            moving[led] = false;
            float sentWhite = hasWhite ? pixels[from + 3] & 0xFF : 0;
            if (whitesAlone != null || (channels == TWO_WHITES && !hasWhite)) {
                split(
                        red + sentWhite * whiteLedRed,
                        green + sentWhite * whiteLedGreen,
                        blue + sentWhite * whiteLedBlue,
                        at);
                continue;
            }
            float white = 0;
            if (channels > PixelFormat.COLORS) {
                white = hasWhite ? sentWhite : whiteIn(red, green, blue);
                light[at + 3] = 0;
                light[at + channels - 1] = white;
            }
            float toColors = sentWhite - white;
            light[at] = asByte(red + toColors * whiteLedRed);
            light[at + 1] = asByte(green + toColors * whiteLedGreen);
            light[at + 2] = asByte(blue + toColors * whiteLedBlue);
        }
    }

    /** Each LED has five bytes, which start with its own. */
    private void setFromSameChip(byte[] pixels) {
        for (int at = 0; at < light.length; at++) {
            light[at] = pixels[at / channels * TWO_WHITES + at % channels] & 0xFF;
        }
        Arrays.fill(moving, false);
    }

    private static float asByte(float value) {
        return Math.max(0, Math.min(255, value));
    }
}
