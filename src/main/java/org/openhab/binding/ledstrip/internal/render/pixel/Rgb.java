package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;

/** A colour in screen values from 0 to 1. Mutable and reused, so that a frame allocates nothing. */
@NonNullByDefault
public final class Rgb {
    public float red;
    public float green;
    public float blue;

    public void set(float newRed, float newGreen, float newBlue) {
        red = newRed;
        green = newGreen;
        blue = newBlue;
    }

    public void set(Rgb other) {
        set(other.red, other.green, other.blue);
    }

    /** Full brightness; the hue is in turns, and may be up to one turn below 0 or above 1. */
    public void setHue(float turns, float saturation) {
        float sixths = (turns < 0 ? turns + 1 : turns >= 1 ? turns - 1 : turns) * 6;
        red = 1 - saturation * unit(2 - Math.abs(sixths - 3));
        green = 1 - saturation * unit(Math.abs(sixths - 2) - 1);
        blue = 1 - saturation * unit(Math.abs(sixths - 4) - 1);
    }

    public void setHue(Hsb color) {
        setHue((float) (color.hue() / 360), (float) (color.saturation() / 100));
    }

    /** Writes it to its place among colours of three floats each. */
    public void copyTo(float[] colors, int index) {
        colors[3 * index] = red;
        colors[3 * index + 1] = green;
        colors[3 * index + 2] = blue;
    }

    public void scale(float factor) {
        set(red * factor, green * factor, blue * factor);
    }

    public float max() {
        float larger = red > green ? red : green;
        return larger > blue ? larger : blue;
    }

    /** How bright it looks, taking the square of a screen value for its light. */
    public float luminance() {
        return 0.2126f * red * red + 0.7152f * green * green + 0.0722f * blue * blue;
    }

    /** Moves {@code share} of the way to another colour in light, not in screen values, which would dip half way. */
    public void dissolve(float toRed, float toGreen, float toBlue, float share) {
        set(dissolve(red, toRed, share), dissolve(green, toGreen, share), dissolve(blue, toBlue, share));
    }

    private static float dissolve(float from, float to, float share) {
        return (float) Math.sqrt(from * from * (1 - share) + to * to * share);
    }

    public int packed() {
        return Math.round(red * 255) << 16 | Math.round(green * 255) << 8 | Math.round(blue * 255);
    }

    public Hsb toHsb() {
        return Hsb.ofRgb(unit(red), unit(green), unit(blue));
    }

    private static float unit(float value) {
        return value > 1 ? 1 : value > 0 ? value : 0;
    }
}
