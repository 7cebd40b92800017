package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** Where an LED's colour comes from, apart from its brightness. */
@NonNullByDefault
sealed interface Paint {

    void read(Rgb into);

    /** Whether it differs in every frame. */
    default boolean flows() {
        return false;
    }

    /** A colour that stands still; the hue is in turns, the rest from 0 to 1. */
    record Still(float hue, float saturation, float value) implements Paint {
        /** The colour's hue and saturation at full brightness. */
        static Still tintOf(Hsb color) {
            return of(color.withBrightness(100));
        }

        static Still of(Hsb color) {
            return new Still((float) (color.hue() / 360), (float) (color.saturation() / 100), (float)
                    (color.brightness() / 100));
        }

        @Override
        public void read(Rgb into) {
            into.setHue(hue, saturation);
            into.scale(value);
        }
    }

    /** One pixel of a running effect. */
    record Moving(Animation animation, int pixel) implements Paint {
        @Override
        public void read(Rgb into) {
            animation.read(pixel, into);
        }

        @Override
        public boolean flows() {
            return animation.flows();
        }

        /** Whether this is the same picture going on at another speed, which needs no cross-fade. */
        boolean continues(Paint before) {
            return before instanceof Moving moving
                    && moving.pixel == pixel
                    && moving.animation.recipe().differsOnlyInSpeed(animation.recipe());
        }
    }
}
