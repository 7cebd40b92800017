package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.palettes.ColorList;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** How a light's look paints its pixels. */
@NonNullByDefault
interface Stroke {
    /** Gives the target at {@code index} the brightness and colour of a pixel. */
    void paint(int pixel, Targets into, int index);

    /** @param animation null if the light runs no effect, or that effect's bundle is away */
    static Stroke of(LightState light, CatalogSnapshot catalog, @Nullable Animation animation, int pixels) {
        double brightness = light.reportedColor().brightness();
        Paint tint = Paint.Still.tintOf(light.color());
        return light.look().match(new Look.Cases<>() {
            @Override
            public Stroke plain() {
                return (pixel, into, index) -> into.set(index, brightness, tint);
            }

            @Override
            public Stroke animated(Look.Animated look) {
                return drawn();
            }

            @Override
            public Stroke text(Look.Text look) {
                return drawn();
            }

            @Override
            public Stroke image(Look.Image look) {
                return drawn();
            }

            @Override
            public Stroke show(Look.Show look) {
                return drawn();
            }

            private Stroke drawn() {
                return animation == null
                        ? plain()
                        : (pixel, into, index) -> into.set(index, brightness, new Paint.Moving(animation, pixel));
            }

            @Override
            public Stroke bar(Look.Bar look) {
                return barOf(light, catalog, look.filled(pixels), pixels);
            }

            @Override
            public Stroke gradient(Look.Gradient look) {
                return (pixel, into, index) -> {
                    Hsb color = colorAlong(look.colors(), (double) pixel / Math.max(1, pixels - 1));
                    into.set(index, brightness * color.brightness() / 100, Paint.Still.tintOf(color));
                };
            }
        });
    }

    /** The palette, if one is chosen, lies along all the pixels, so the bar's end tells its value by its colour too. */
    private static Stroke barOf(LightState light, CatalogSnapshot catalog, double filled, int pixels) {
        double brightness = light.reportedColor().brightness();
        Optional<Palette> palette = catalog.chosenPalette(light).filter(chosen -> !Palette.LIGHT_COLOR.equals(chosen));
        Paint tint = Paint.Still.tintOf(light.color());
        Hsb behind = light.knobs().get(Knob.BACKGROUND);
        Paint behindTint = Paint.Still.tintOf(behind);
        return (pixel, into, index) -> {
            double share = Math.max(0, Math.min(1, filled - pixel));
            if (share == 0) {
                into.set(index, brightness * behind.brightness() / 100, behindTint);
            } else if (palette.isEmpty() && (share == 1 || behind.brightness() == 0)) {
                into.set(index, brightness * share, tint);
            } else {
                int front = palette.map(chosen -> chosen.colorAlong((float) pixel / Math.max(1, pixels - 1)))
                        .orElseGet(() -> ColorList.rgb(light.color().withBrightness(100)));
                int rgb = Palette.blend(ColorList.rgb(behind), front, (float) Math.max(share, 1.0 / 255));
                Hsb color = Hsb.ofRgb((rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
                into.set(index, brightness * color.brightness() / 100, Paint.Still.tintOf(color));
            }
        };
    }

    private static Hsb colorAlong(List<Hsb> colors, double position) {
        double place = position * (colors.size() - 1);
        int index = (int) place;
        if (index == place) {
            return colors.get(index);
        }
        Hsb from = colors.get(index);
        Hsb to = colors.get(index + 1);
        // Black has no tint, so the way to it or from it only dims.
        Paint.Still start = Paint.Still.of(from.brightness() == 0 ? to.withBrightness(0) : from);
        Paint.Still end = Paint.Still.of(to.brightness() == 0 ? from.withBrightness(0) : to);
        Rgb mixed = new Rgb();
        new HuePath(start, end).read((float) (place - index), mixed);
        return mixed.toHsb();
    }
}
