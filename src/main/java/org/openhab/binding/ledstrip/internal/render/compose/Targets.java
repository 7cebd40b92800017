package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Mark;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** What each of some LEDs or pixels should end up showing. */
@NonNullByDefault
final class Targets {
    private static final Paint UNUSED = new Paint.Still(0, 0, 0);

    private final float[] levels;
    private final Paint[] paints;
    private final @Nullable String[] owners;

    Targets(int count) {
        levels = new float[count];
        paints = new Paint[count];
        owners = new String[count];
    }

    /** Works out the LEDs of one light: the topmost zone that is on decides, and marks lie above all zones. */
    void update(StripState strip, Footprint light, CatalogSnapshot catalog, Animations animations) {
        for (int place = 0; place < light.ledCount(); place++) {
            set(light.led(place), 0, UNUSED);
            owners[light.led(place)] = null;
        }
        for (Zone zone : strip.zones()) {
            if (zone.light().power() == LightState.Power.ON
                    // It reads off, so it is transparent.
                    && !zone.liesBeyondTheBar(strip.layout())
                    && zone.footprint().overlaps(light)) {
                paintLook(zone, light, catalog, animations.of(zone), strip.layout());
            }
        }
        for (Zone zone : strip.zones()) {
            if (!zone.light().marks().isEmpty()) {
                paintMarks(zone, light);
            }
        }
    }

    private void paintLook(
            Zone zone, Footprint light, CatalogSnapshot catalog, @Nullable Animation animation, Layout strip) {
        Footprint own = zone.footprint();
        boolean spansStrip = animation == null
                ? zone.light().look().spansStrip()
                : animation.recipe().spansStrip();

        ChainSlot slot = animation == null || animation instanceof ChainAnimation
                ? zone.light().look().slot()
                : null;
        int pixels = slot != null ? slot.pixels() : spansStrip ? strip.size() : own.pixelCount();
        Stroke stroke = Stroke.of(zone.light(), catalog, animation, pixels);
        own.forEachPlaceIn(light, place -> {
            int led = own.led(place);
            int pixel = slot != null ? slot.pixelOf(led) : spansStrip ? strip.pixelOf(led) : own.pixel(place);
            if (pixel == Layout.NONE) {
                set(led, 0, UNUSED);
            } else {
                stroke.paint(pixel, this, led);
            }
            owners[led] = zone.id();
        });
    }

    private void paintMarks(Zone zone, Footprint light) {
        Footprint own = zone.footprint();
        own.forEachPlaceIn(light, place -> {
            int led = own.led(place);
            Mark mark = zone.light().marks().get(led);
            if (mark != null) {
                set(led, mark.brightnessAt(zone.light().color().brightness()), Paint.Still.tintOf(mark.color()));
                owners[led] = zone.id();
            }
        });
    }

    void set(int index, double percent, Paint paint) {
        levels[index] = levelOf(percent);
        paints[index] = paint;
    }

    /** From 0 to 1. Any brightness above 0 is visible. */
    static float levelOf(double percent) {
        return percent == 0 ? 0 : Math.max(LinearFrame.FAINTEST_LEVEL, (float) (percent / 100));
    }

    float level(int index) {
        return levels[index];
    }

    Paint paint(int index) {
        return paints[index];
    }

    /** The zone that decides an LED; null where it is dark. */
    @Nullable
    String owner(int led) {
        return owners[led];
    }

    /** Whether two LEDs got their target from the same stroke. */
    @SuppressWarnings("ReferenceEquality") // A miss only costs time, and equals would cost more.
    boolean areSame(int led, int other) {
        return paints[led] == paints[other] && levels[led] == levels[other] && owners[led] == owners[other];
    }
}
