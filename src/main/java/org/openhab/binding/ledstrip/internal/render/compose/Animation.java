package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.StatefulEffect;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.display.WeekClock;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** One effect, text, picture or show running with one set of knobs. It draws when a frame first needs one of its pixels. */
@NonNullByDefault
class Animation {
    private static final double SECONDS_PER_NANO = 1e-9;
    private static final double NORMAL_SPEED = 50;
    private static final double TOP_SPEED_FACTOR = 8;
    private static final long ROUNDING_NANOS = 10_000;

    private final Recipe recipe;
    private final FrameContext frame;
    private final String light;
    private final boolean flows;
    /** Whether the whole picture is turned round. In another shape, the canvas reverses the line within it. */
    private final boolean turned;

    private final long startNanos;
    private final double secondsAtStart;
    private final double rate;
    private final SoundView heard = new SoundView();
    private final BeatDrive drive = new BeatDrive();
    private final @Nullable WeekClock clock;
    private @Nullable PixelCanvas canvas;
    private long drawnFrame = -1;
    private boolean failed;

    /**
     * All that decides the picture but the time; zones with equal recipes share an animation.
     *
     * @param surface the light that it runs along
     * @param spansStrip whether its pixels are the strip's LEDs
     * @param tint the light's colour, where the palette stands for that
     */
    record Recipe(
            Motif motif,
            String surface,
            boolean spansStrip,
            Layout layout,
            Palette palette,
            int tint,
            double intensity,
            double speed,
            Background background,
            boolean reversed,
            EffectShape shape,
            boolean onBeat) {
        /** @param surface the light or overlay that it runs along */
        static Optional<Recipe> of(LightState asked, CatalogSnapshot catalog, String surface, Layout layout) {
            // No knob or colour changes a show, so all of a chain's strips share one reading of it.
            LightState light = asked.look() instanceof Look.Show ? LightState.NEW.withLook(asked.look()) : asked;
            return catalog.motifOf(asked, layout.height()).map(motif -> {
                Rgb tint = new Rgb();
                if (Palette.LIGHT_COLOR.equals(catalog.paletteOf(light))) {
                    tint.setHue(light.color());
                }
                return new Recipe(
                        motif,
                        surface,
                        light.look().spansStrip(),
                        layout,
                        catalog.paletteOf(light),
                        tint.packed(),
                        light.knobs().get(Knob.INTENSITY),
                        light.knobs().get(Knob.SPEED),
                        Background.of(light),
                        light.knobs().get(Knob.REVERSED),
                        light.knobs().get(Knob.SHAPE),
                        light.knobs().get(Knob.ON_BEAT));
            });
        }

        int pixels() {
            return layout.size();
        }

        /** Only for a recipe that has one. */
        KnownEffect effect() {
            return ((Motif.OfEffect) motif).effect();
        }

        Palette colors() {
            return Palette.LIGHT_COLOR.equals(palette) ? Palette.of(tint) : palette;
        }

        boolean isSameRun(Recipe other) {
            return motif.equals(other.motif) && surface.equals(other.surface);
        }

        boolean differsOnlyInSpeed(Recipe other) {
            return other.equals(new Recipe(
                    motif,
                    surface,
                    spansStrip,
                    layout,
                    palette,
                    tint,
                    intensity,
                    other.speed,
                    background,
                    reversed,
                    shape,
                    onBeat));
        }

        /** The same along one zone. */
        Recipe along(String zone, Layout ofZone) {
            return new Recipe(
                    motif, zone, false, ofZone, palette, tint, intensity, speed, background, reversed, shape, onBeat);
        }
    }

    /**
     * Where {@code before} ran the same effect, this one goes on from the same moment of it.
     *
     * @param light whose values it sees
     */
    static Animation of(Recipe recipe, String light, long startNanos, @Nullable Animation before, FrameContext frame) {
        if (recipe.motif() instanceof Motif.OfShow show) {
            return new ShowAnimation(recipe, show, light, startNanos, before, frame);
        }
        return recipe.motif() instanceof Motif.Exhibit exhibit
                ? new DisplayAnimation(recipe, exhibit, light, startNanos, before, frame)
                : new Animation(recipe, light, startNanos, before, frame);
    }

    Animation(Recipe recipe, String light, long startNanos, @Nullable Animation before, FrameContext frame) {
        this.light = light;
        this.flows = recipe.motif() instanceof Motif.OfEffect;
        this.turned = recipe.reversed() && recipe.shape().on(recipe.layout()) == EffectShape.AUTO;
        this.clock = recipe.motif() instanceof Motif.OfEffect running ? new WeekClock(running.clock()) : null;
        this.recipe = recipe;
        this.frame = frame;
        this.startNanos = startNanos;
        this.secondsAtStart = before != null && recipe.isSameRun(before.recipe) ? before.secondsAt(startNanos) : 0;
        this.rate = Math.pow(TOP_SPEED_FACTOR, recipe.speed() / NORMAL_SPEED - 1);
        PixelCanvas earlier = before != null && recipe.isSameRun(before.recipe) ? before.canvas : null;
        if (earlier != null && recipe.effect().effect() instanceof StatefulEffect) {
            canvas().continueFrom(earlier);
        }
    }

    Recipe recipe() {
        return recipe;
    }

    /** Whether every frame differs. Otherwise it tells the frame when it next changes. */
    final boolean flows() {
        return flows;
    }

    final Values values() {
        return frame.valuesOf(light);
    }

    /** Just after its time has reached {@code seconds}, so that rounding cannot leave it short. */
    final long nanosAt(double seconds) {
        return Double.isInfinite(seconds)
                ? Layer.AT_REST
                : startNanos + (long) ((seconds - secondsAtStart) / rate / SECONDS_PER_NANO) + ROUNDING_NANOS;
    }

    final double secondsAt(long now) {
        return secondsAtStart + Math.max(0, now - startNanos) * SECONDS_PER_NANO * rate;
    }

    private PixelCanvas canvas() {
        PixelCanvas target = canvas;
        if (target == null) {
            Layout layout = turned ? recipe.layout().turned() : recipe.layout();
            int seed = frame.seed() * 31 + recipe.surface().hashCode();
            target = new PixelCanvas(layout, recipe.colors(), (float) recipe.intensity() / 100, seed);
            target.lieAs(recipe.shape(), recipe.reversed());
            target.setSpeed(rate);
            canvas = target;
        }
        return target;
    }

    private PixelCanvas draw() {
        drawnFrame = frame.number();
        PixelCanvas target = canvas();
        Effect effect = recipe.effect().effect();
        if (effect == null || failed) {
            return target;
        }
        target.setValues(values());
        target.setSecondOfWeek(Objects.requireNonNull(clock).secondOfWeek());
        Sound sound = frame.hearing().of(light, heard, frame.now());
        target.setSound(sound);
        double seconds = secondsAt(frame.now());
        try {
            target.draw(effect, recipe.onBeat() ? drive.follow(sound, seconds, rate) : seconds);
        } catch (Throwable fault) {
            // Errors too: a missing class or runaway recursion in one effect must not stop the strip.
            failed = true;
            frame.effectFailed(recipe.effect(), fault);
        }
        return target;
    }

    private PixelCanvas drawn() {
        PixelCanvas drawn = canvas;
        return drawn == null || drawnFrame != frame.number() ? draw() : drawn;
    }

    /** Fills {@code into} with the red, green and blue of the pixels from {@code first} on. */
    final void copy(int first, float[] into, Rgb scratch) {
        if (flows && !turned && !recipe.onBeat() && recipe.background().isBlack()) {
            drawn().copy(first, into);
            return;
        }
        for (int at = 0; at < into.length / 3; at++) {
            read(first + at, scratch);
            scratch.copyTo(into, at);
        }
    }

    /** Reads the colours of the LEDs from {@code first} to before {@code end}, each of which shows one of {@code pixels}. */
    void read(int[] pixels, int first, int end, float[] colors, Rgb scratch) {
        for (int led = first; led < end; led++) {
            read(pixels[led], scratch);
            scratch.copyTo(colors, led);
        }
    }

    void read(int pixel, Rgb into) {
        PixelCanvas drawn = drawn();
        int place = turned ? recipe.pixels() - 1 - pixel : pixel;
        into.set(drawn.red(place), drawn.green(place), drawn.blue(place));
        if (recipe.onBeat()) {
            into.scale(drive.gain());
        }
        recipe.background().showThrough(into);
    }

    /** Reads any cell of a text or a picture, also one that has no LED or is on another strip. */
    void readCell(int column, int row, Rgb into) {
        throw new IllegalStateException("An effect has pixels, and no cells.");
    }
}
