package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** The colour that shows where an effect or a bar is dark. */
@NonNullByDefault
record Background(float red, float green, float blue) {
    static Background of(LightState light) {
        Rgb color = new Rgb();
        Paint.Still.of(light.knobs().get(Knob.BACKGROUND)).read(color);
        return new Background(color.red, color.green, color.blue);
    }

    boolean isBlack() {
        return red == 0 && green == 0 && blue == 0;
    }

    /** Lets it show through as far as the colour's strongest channel falls short of full. */
    void showThrough(Rgb color) {
        float dark = 1 - color.max();
        color.set(color.red + red * dark, color.green + green * dark, color.blue + blue * dark);
    }
}
