package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;

/** Something asked of a light, and what it makes of the light's state. */
@NonNullByDefault
public sealed interface Command {

    LightState applyTo(LightState light, Setting setting);

    /** What {@code h,s,b} asks for: that colour or, with the hue and saturation of {@link Hsb#MIXED}, that brightness. */
    static Command of(Hsb color) {
        return color.echoes(Hsb.MIXED) ? new Dim(Adjustment.to(color.brightness())) : new SetColor(color);
    }

    /** Which of a strip's zones get a command that is sent to the strip. */
    enum Reach {
        ALL,
        /** Those that are on, or were on last. */
        LIT
    }

    default Reach reach() {
        return Reach.ALL;
    }

    /** Whether a segment that is on afterwards rises above those that overlap it. */
    default boolean raises(LightState before, LightState after) {
        return after.power() != before.power();
    }

    /** Whether it says what the light is to show now, so that a night light gives way. */
    default boolean takesOver() {
        return this instanceof Showing;
    }

    default boolean switchesOff() {
        return false;
    }

    /**
     * What a command needs to know besides the zone's state.
     *
     * @param toStrip whether it was sent to the strip and not to this zone alone
     * @param paintsWithColor whether a light's effect or text is drawn in that light's colour
     * @param stripShowsBar whether it was sent to a strip that is showing its bar
     * @param brightness of the light that it was sent to; while that is dark, the one that it remembers
     * @param slot where the strip lies in the chain that it was sent to, if it was
     */
    record Setting(
            Footprint footprint,
            boolean toStrip,
            Predicate<LightState> paintsWithColor,
            boolean stripShowsBar,
            double brightness,
            @Nullable ChainSlot slot) {

        /** One picture along several zones has one brightness, or a scene would depend on what was there before. */
        LightState showingEvenly(LightState light, Look look) {
            return light.showing(look).withBrightness(brightness);
        }
    }

    /** A command that puts the light, with something to show, on top. */
    sealed interface Showing extends Command {
        @Override
        default boolean raises(LightState before, LightState after) {
            return true;
        }
    }

    /** A command that changes how bright the light is, and not what it shows. */
    sealed interface Dimming extends Command {
        @Override
        default Reach reach() {
            return switchesOff() ? Reach.ALL : Reach.LIT;
        }

        @Override
        default boolean takesOver() {
            return true;
        }
    }

    /** {@code ON}: the remembered light. */
    record TurnOn() implements Showing, Dimming {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return light.on();
        }
    }

    /** A brightness, {@code OFF} or a step. The brightest zone gets it, and the others follow in proportion. */
    record Dim(Adjustment brightness) implements Dimming {
        public static final Command OFF = new Dim(Adjustment.to(0));

        @Override
        public LightState applyTo(LightState light, Setting setting) {
            double target = brightness.from(light.isOn() ? setting.brightness() : 0);
            return target == 0
                    ? light.off()
                    : light.dimmedTo(Percent.scaled(light.color().brightness(), setting.brightness(), target));
        }

        @Override
        public boolean switchesOff() {
            return equals(OFF);
        }
    }

    /** A colour. A white that is sent back as the colour that it reads stays that white. */
    record SetColor(Hsb color) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return light.off()
                    .tinted(color, color.echoes(light.color()) ? light.temperature() : null, setting.paintsWithColor())
                    .dimmedTo(color.brightness());
        }

        @Override
        public boolean switchesOff() {
            return color.brightness() == 0;
        }
    }

    /** A white as a colour: it turns the light on, at the brightness that it had unless one is given. */
    record ShowWhite(Temperature white, OptionalDouble percent) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return light.on()
                    .tinted(white.color(), white, setting.paintsWithColor())
                    .dimmedTo(percent.orElse(setting.brightness()));
        }
    }

    /** A colour temperature from its channels. It leaves a dark light dark. */
    record SetWhite(UnaryOperator<Temperature> change) implements Command {
        public static Command kelvin(Temperature white) {
            return new SetWhite(before -> before.movedTo(white, false));
        }

        /** A step from a colour starts at the last white. */
        public static Command warmth(Adjustment warmth) {
            return new SetWhite(before -> before.movedTo(Temperature.ofPercent(warmth.from(before.percent())), true));
        }

        @Override
        public LightState applyTo(LightState light, Setting setting) {
            Temperature white = change.apply(light.lastWhite());
            // A circadian rule sends this all day, and must not wipe a bar or status LEDs.
            LightState tinted = light.tinted(white.color(), white, setting.paintsWithColor())
                    .withMarks(light.marks());
            return light.look() instanceof Look.Bar ? tinted.withLook(light.look()) : tinted;
        }
    }

    /** Where a sunrise ends: this colour and nothing else. */
    record Daylight(Hsb color, @Nullable Temperature white) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return light.showing(new Look.Plain()).withColor(color, white);
        }
    }

    /** An effect by its id. */
    record StartEffect(String effect) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return setting.showingEvenly(light, new Look.Animated(effect, setting.toStrip(), setting.slot()));
        }
    }

    /** A text that is not empty. */
    record ShowText(String text) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return setting.showingEvenly(light, new Look.Text(text, setting.toStrip(), setting.slot()));
        }
    }

    /** A picture by its id. */
    record ShowImage(String image) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return setting.showingEvenly(light, new Look.Image(image, setting.toStrip(), setting.slot()));
        }
    }

    /** A show by its id. */
    record StartShow(String show) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return setting.showingEvenly(light, new Look.Show(show, setting.toStrip(), setting.slot()));
        }
    }

    /** Ends the looks that match, and leaves the light on or off in its own colour. */
    record EndLook(Predicate<Look> which, boolean takesOver) implements Command {
        /** The effect {@code none}. It ends all that would go on in a new colour, so the two give a plain light. */
        public static final Command EFFECT =
                new EndLook(look -> look instanceof Look.Animated || look instanceof Look.Text, true);

        public static final Command TEXT = new EndLook(Look.Text.class::isInstance, true);
        public static final Command IMAGE = new EndLook(Look.Image.class::isInstance, true);
        public static final Command SHOW = new EndLook(Look.Show.class::isInstance, true);

        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return which.test(light.look()) ? light.withLook(new Look.Plain()) : light;
        }
    }

    /** A new value for a knob, which may depend on the one that it has. */
    record TurnKnob<T>(Knob<T> knob, UnaryOperator<T> turn) implements Command {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return light.withKnobs(
                    light.knobs().with(knob, turn.apply(light.knobs().get(knob))));
        }
    }

    /**
     * A bar. An empty one lights nothing, so the light reads off. A new value for a bar that shows changes only its
     * length: pixels and segments that came later stay as they are, above it.
     */
    record ShowProgress(Adjustment share) implements Command {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            boolean isOurs = ChainSlot.areAlike(light.look().slot(), setting.slot());
            boolean moves = isOurs && light.showsBar(setting.toStrip());
            boolean hasBar = light.look() instanceof Look.Bar;
            Look.Bar bar = new Look.Bar(
                    share.from(hasBar || light.isOn() ? light.progress() : 0), setting.toStrip(), setting.slot());
            if (setting.stripShowsBar() && !moves) {
                return hasBar && isOurs && light.look().spansStrip() ? light.withLook(bar) : light;
            }
            LightState shown = light.showing(bar);
            boolean staysDark = bar.percent() == 0 || (share.points() < 0 && !light.isOn());
            return (staysDark ? shown.off() : shown).withMarks(moves ? light.marks() : Map.of());
        }

        @Override
        public boolean raises(LightState before, LightState after) {
            return !before.showsBar(false);
        }
    }

    /** A gradient at the light's brightness; the light then reads its first lit colour. */
    record ShowGradient(List<Hsb> colors) implements Showing {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            return colors.stream()
                    .filter(color -> color.brightness() > 0)
                    .findFirst()
                    .map(first -> light.tinted(first, null, any -> false)
                            .showing(new Look.Gradient(colors, setting.toStrip(), setting.slot())))
                    .orElseGet(light::off);
        }
    }

    /** Gives single LEDs, by their number on the strip, a colour of their own. */
    record SetPixels(LedRuns leds, Hsb color) implements Command {
        @Override
        public LightState applyTo(LightState light, Setting setting) {
            Mark mark = new Mark(color);
            Map<Integer, Mark> marks = new HashMap<>(light.marks());
            leds.leds().filter(setting.footprint()::covers).forEach(led -> marks.put(led, mark));
            return light.withMarks(marks);
        }
    }
}
