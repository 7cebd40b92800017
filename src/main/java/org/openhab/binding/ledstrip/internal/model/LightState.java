package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * What was asked of one light.
 *
 * @param color the remembered colour; its brightness is the last one above 0
 * @param temperature the white that the colour came from, if it did
 * @param marks single LEDs, by their number on the strip, that show another colour
 */
@NonNullByDefault
public record LightState(
        Power power, Hsb color, @Nullable Temperature temperature, Look look, Knobs knobs, Map<Integer, Mark> marks) {
    public static final LightState NEW = new LightState(
            Power.OFF,
            Temperature.WARM_WHITE.color(),
            Temperature.WARM_WHITE,
            new Look.Plain(),
            Knobs.DEFAULT,
            Map.of());

    /** How much of the light is lit. */
    public enum Power {
        OFF,
        /** Only its marks: it reads on, and its other LEDs stay as if it were off. */
        MARKS,
        ON
    }

    public LightState {
        marks = Map.copyOf(marks);
        if (color.brightness() == 0) {
            throw new InvalidInputException(Message.of("light-state.light-remembered-brightness"));
        }
    }

    public boolean isOn() {
        return power != Power.OFF;
    }

    /** What the {@code progress} channel reads. Without a bar, the light is on all of its LEDs. */
    public double progress() {
        return look instanceof Look.Bar bar ? bar.percent() : 100;
    }

    /** Whether it shows a bar of its own or its share of the strip's, or would if that bar were not empty. */
    boolean showsBar(boolean ofStrip) {
        return look instanceof Look.Bar bar && bar.spansStrip() == ofStrip && (power == Power.ON || bar.percent() == 0);
    }

    /** Its colour, with no brightness while it is off. */
    public Hsb reportedColor() {
        return isOn() ? color : color.withBrightness(0);
    }

    public LightState off() {
        return new LightState(Power.OFF, color, temperature, look, knobs, Map.of());
    }

    /** An empty bar is dropped, since a light that is on must be visible. */
    public LightState on() {
        Look visible = look instanceof Look.Bar bar && bar.percent() == 0 ? new Look.Plain() : look;
        return new LightState(Power.ON, color, temperature, visible, knobs, marks);
    }

    public LightState dimmedTo(double percent) {
        if (percent == 0) {
            return off();
        }
        return (isOn() ? this : on()).withBrightness(percent);
    }

    /**
     * Takes the hue and saturation, and ends whatever would hide them. An effect or a text that can paint with them goes
     * on, and gives up a palette that is in the way.
     */
    LightState tinted(Hsb tint, @Nullable Temperature white, Predicate<LightState> paintsWithColor) {
        LightState next = new LightState(power, color, temperature, look, knobs, Map.of())
                .withColor(tint.withBrightness(color.brightness()), white);
        if (look instanceof Look.Plain || paintsWithColor.test(next)) {
            return next;
        }
        LightState unpainted = next.withKnobs(next.knobs.with(Knob.PALETTE, Knob.OWN_PALETTE));
        return paintsWithColor.test(unpainted) ? unpainted : next.withLook(new Look.Plain());
    }

    /** Its white or, while it has a colour, the last one that it had. */
    public Temperature lastWhite() {
        Temperature white = temperature;
        return white == null ? Temperature.ofPercent(knobs.get(Knob.LAST_WHITE)) : white;
    }

    /** With another brightness to show or to remember. */
    LightState withBrightness(double percent) {
        return new LightState(power, color.withBrightness(percent), temperature, look, knobs, marks);
    }

    /** On, with nothing but this look. */
    public LightState showing(Look next) {
        return new LightState(Power.ON, color, temperature, next, knobs, Map.of());
    }

    public LightState withColor(Hsb next, @Nullable Temperature white) {
        Knobs remembering = (white == null) == (temperature == null)
                ? knobs
                : knobs.with(Knob.LAST_WHITE, (white == null ? lastWhite() : Temperature.WARM_WHITE).percent());
        return new LightState(power, next, white, look, remembering, marks);
    }

    public LightState withLook(Look next) {
        return new LightState(power, color, temperature, next, knobs, marks);
    }

    LightState withKnobs(Knobs next) {
        return new LightState(power, color, temperature, look, next, marks);
    }

    /** With these marks in place of its own. A light that is otherwise dark is on while one of them is lit. */
    LightState withMarks(Map<Integer, Mark> next) {
        if (power == Power.ON) {
            return new LightState(power, color, temperature, look, knobs, next);
        }
        Map<Integer, Mark> lit = new HashMap<>(next);
        lit.values().removeIf(mark -> mark.color().brightness() == 0);
        return new LightState(lit.isEmpty() ? Power.OFF : Power.MARKS, color, temperature, look, knobs, lit);
    }
}
