package org.openhab.binding.ledstrip.internal.render.pixel;

import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Blackbody;

/** One frame in linear light, as floats from 0 to 255: after gamma and white balance, before rounding. */
@NonNullByDefault
public final class LinearFrame {
    /** The dimmer's lowest position: 1 %. */
    public static final float FAINTEST_LEVEL = 0.01f;

    /** A channel with this share of the strongest, on a screen, stays lit as long as that one does. */
    private static final float NOTICEABLE_SHARE = 0.45f;

    /** A second color with less of the strongest one's light than this is nearer to 2:1 than to 1:1. */
    private static final float HALF_AS_STRONG = 0.6f;

    private static final int ONE_WHITE = PixelFormat.COLORS + 1;
    private static final int TWO_WHITES = PixelFormat.COLORS + 2;

    final PixelFormat format;
    final float[] light;
    final boolean[] moving;

    private final int channels;
    private final float step;
    private final float[] below;
    private final GammaCurves curves;
    private final TwoWhites twoWhites;
    private final float whiteLedRed;
    private final float whiteLedGreen;
    private final float whiteLedBlue;
    private final float redShare;
    private final float greenShare;
    private final float blueShare;
    private final float[] shares;
    /** Above this, gamma and white balance leave every noticeable color two steps or more. */
    private final float faint;

    public LinearFrame(int leds, PixelFormat format, Calibration calibration) {
        this.format = format;
        channels = format.channels();
        step = format.step();
        below = new float[channels];
        light = new float[leds * channels];
        moving = new boolean[leds];
        curves = new GammaCurves(calibration.gamma(), step);
        twoWhites = new TwoWhites(calibration, curves);
        double[] tint = Blackbody.linearRgb(calibration.whiteLedKelvin());
        whiteLedRed = (float) tint[0];
        whiteLedGreen = (float) tint[1];
        whiteLedBlue = (float) tint[2];
        redShare = (float) calibration.redShare();
        greenShare = (float) calibration.greenShare();
        blueShare = (float) calibration.blueShare();
        shares = new float[] {redShare, greenShare, blueShare};
        faint = (float) (2
                * step
                / curves.share(NOTICEABLE_SHARE)
                / DoubleStream.of(redShare, greenShare, blueShare)
                        .filter(share -> share > 0)
                        .min()
                        .orElse(1));
    }

    public int leds() {
        return moving.length;
    }

    /** The most light in any channel of the LED whose first is at {@code first}. */
    float strongest(int first) {
        float most = light[first];
        for (int at = first + 1; at < first + channels; at++) {
            most = light[at] > most ? light[at] : most;
        }
        return most;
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

    /** Kept short, so that the JIT inlines it into a layer's loop. */
    public void set(int led, Rgb color, float level, boolean isMoving) {
        float max = color.max();
        // Anything fainter is no light at all, and its inverse could overflow.
        if (max < 1e-6f) {
            darken(led);
            return;
        }
        float perMax = 1 / max;
        mix(
                led * channels,
                color.red * perMax,
                color.green * perMax,
                color.blue * perMax,
                curves.strongest(level * max));
        moving[led] = isMoving;
    }

    private void mix(int at, float redOnScreen, float greenOnScreen, float blueOnScreen, float strongest) {
        float red = strongest * curves.share(redOnScreen);
        float green = strongest * curves.share(greenOnScreen);
        float blue = strongest * curves.share(blueOnScreen);
        float floor = strongest < step ? strongest : step;
        if (channels == ONE_WHITE) {
            float white = whiteIn(red, green, blue);
            red -= white * whiteLedRed;
            green -= white * whiteLedGreen;
            blue -= white * whiteLedBlue;
            // Against the floor and not a fixed value, so that a white that fades out stays with the white LED.
            boolean carries = white > floor / 2;
            light[at + 3] = carries && white < floor ? floor : white;
            floor = carries ? 0 : floor;
        } else if (channels == TWO_WHITES) {
            floor = twoWhites.split(red, green, blue, floor, light, at) ? 0 : floor;
            red = light[at];
            green = light[at + 1];
            blue = light[at + 2];
        }
        light[at] = red * redShare;
        light[at + 1] = green * greenShare;
        light[at + 2] = blue * blueShare;
        if (strongest < faint) {
            keepVisible(at, redOnScreen, greenOnScreen, blueOnScreen, floor);
        }
    }

    /** The floor keeps a faint light visible, and a faint white from being pure red. */
    private void keepVisible(int at, float red, float green, float blue, float floor) {
        raise(at, red >= NOTICEABLE_SHARE && redShare > 0 ? floor : 0);
        raise(at + 1, green >= NOTICEABLE_SHARE && greenShare > 0 ? floor : 0);
        raise(at + 2, blue >= NOTICEABLE_SHARE && blueShare > 0 ? floor : 0);
        if (light[at] < 2 * floor && light[at + 1] < 2 * floor && light[at + 2] < 2 * floor) {
            keepHue(at, red, green, blue, floor);
        }
    }

    private void raise(int at, float least) {
        if (light[at] < least) {
            light[at] = least;
        }
    }

    /** As much of the white LED as fits inside the colour. */
    private float whiteIn(float red, float green, float blue) {
        return Math.min(red / whiteLedRed, Math.min(green / whiteLedGreen, blue / whiteLedBlue));
    }

    /** The floor makes two colors equal, which turns amber yellow. So the stronger of the two gets a second step. */
    private void keepHue(int at, float red, float green, float blue, float floor) {
        int first = red >= green && red >= blue ? 0 : green >= blue ? 1 : 2;
        float next = first == 0 ? green : first == 1 ? blue : red;
        float afterNext = first == 0 ? blue : first == 1 ? red : green;
        if ((next >= NOTICEABLE_SHARE) == (afterNext >= NOTICEABLE_SHARE)) {
            return;
        }
        int second = (first + (next > afterNext ? 1 : 2)) % PixelFormat.COLORS;
        float secondsShare = curves.share(Math.max(next, afterNext)) * shares[second];
        if (secondsShare > 0 && secondsShare < HALF_AS_STRONG * shares[first]) {
            raise(at + first, 2 * floor);
        }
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
        boolean hasWhite = sentBytesPerLed > PixelFormat.COLORS;
        for (int led = 0; led < moving.length; led++) {
            int from = led * sentBytesPerLed;
            int at = led * channels;
            float red = pixels[from] & 0xFF;
            float green = pixels[from + 1] & 0xFF;
            float blue = pixels[from + 2] & 0xFF;
            moving[led] = false;
            if (channels == TWO_WHITES && !hasWhite) {
                twoWhites.split(red, green, blue, 0, light, at);
                continue;
            }
            float sentWhite = hasWhite ? pixels[from + 3] & 0xFF : 0;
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

    private static float asByte(float value) {
        return Math.max(0, Math.min(255, value));
    }
}
