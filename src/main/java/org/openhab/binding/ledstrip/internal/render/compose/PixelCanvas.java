package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.effect.StatefulEffect;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;

/** The canvas that effects draw on. Whatever an effect paints, what is read back lies between 0 and 1. */
@NonNullByDefault
public final class PixelCanvas implements Canvas {
    private static final float PER_BYTE = 1f / 255;

    private static final int SEED_STEP = 0x9E3779B9;

    private final float[] channels;
    private final Layout layout;
    private final int size;
    private final Palette palette;
    private final float intensity;
    private final int seed;
    private double time;
    private double speed = 1;
    private Values values = Values.NONE;
    private double secondOfWeek;
    private Sound sound = Sound.SILENCE;
    private @Nullable EffectRun run;
    private @Nullable PaletteDrift drift;
    private EffectShape effectShape = EffectShape.AUTO;
    private boolean backwards;
    private @Nullable Spread laidFor;
    private PixelCanvas[] lanes = {};
    private int[] laneOfPixel = {};
    private int[] placeOfPixel = {};

    public PixelCanvas(int size, Palette palette, float intensity, int seed) {
        this(Layout.line(size), palette, intensity, seed);
    }

    public PixelCanvas(Layout layout, Palette palette, float intensity, int seed) {
        this.layout = layout;
        this.size = layout.size();
        this.channels = new float[size * 3];
        this.palette = palette;
        this.intensity = intensity;
        this.seed = seed;
        this.drift = palette.equals(BuiltInPalettes.RANDOM.palette()) ? new PaletteDrift(seed) : null;
    }

    /** Call it before the first frame. Only a shape that is not {@code auto} here is drawn in reverse. */
    void lieAs(EffectShape shape, boolean reversed) {
        effectShape = shape.on(layout);
        backwards = reversed && effectShape != EffectShape.AUTO;
    }

    /** What {@link #value} answers from now on. */
    public void setValues(Values next) {
        values = next;
    }

    /** What {@link #secondOfWeek} answers from now on. */
    public void setSecondOfWeek(double next) {
        secondOfWeek = next;
    }

    /** What {@link #sound} answers from now on. */
    public void setSound(Sound next) {
        sound = next;
    }

    /** Replaces the picture with the effect's frame at {@code seconds}. For one with state, let the time rise. */
    public void draw(Effect effect, double seconds) {
        Spread spread = layout.kind() == Layout.Kind.LINE ? Spread.SHAPE : effect.spread();
        if (drift != null) {
            drift.moveTo(seconds);
        }
        if (spread == Spread.SHAPE && effectShape == EffectShape.AUTO) {
            time = seconds;
            Arrays.fill(channels, 0);
            if (effect instanceof StatefulEffect stateful) {
                runOf(stateful, seconds).draw(stateful, this, seconds);
            } else {
                effect.draw(this);
            }
            return;
        }
        if (spread != laidFor) {
            lay(spread);
        }
        for (PixelCanvas lane : lanes) {
            lane.values = values;
            lane.sound = sound;
            lane.secondOfWeek = secondOfWeek;
            lane.speed = speed;
            lane.draw(effect, seconds);
        }
        for (int pixel = 0; pixel < size; pixel++) {
            System.arraycopy(lanes[laneOfPixel[pixel]].channels, placeOfPixel[pixel] * 3, channels, pixel * 3, 3);
        }
    }

    private EffectRun runOf(StatefulEffect effect, double seconds) {
        EffectRun current = run;
        if (current == null || !current.leadsTo(effect, seconds)) {
            time = 0;
            current = new EffectRun(effect, this);
            run = current;
        }
        return current;
    }

    void setSpeed(double factor) {
        speed = factor;
    }

    void setTime(double seconds) {
        time = seconds;
    }

    /** Takes a copy of what an effect remembers on another canvas, if that has the same layout. */
    void continueFrom(PixelCanvas before) {
        if (!layout.equals(before.layout) || effectShape != before.effectShape) {
            return;
        }
        EffectRun earlier = before.run;
        run = earlier == null ? null : new EffectRun(earlier);
        Spread spread = before.laidFor;
        if (spread != null) {
            lay(spread);
            for (int lane = 0; lane < lanes.length; lane++) {
                lanes[lane].continueFrom(before.lanes[lane]);
            }
        }
    }

    private void lay(Spread spread) {
        Lanes plan = new Lanes(layout, spread, effectShape, backwards);
        laidFor = spread;
        lanes = new PixelCanvas[plan.count()];
        Arrays.setAll(lanes, lane -> new PixelCanvas(plan.each(), palette, intensity, seed + lane * SEED_STEP));
        for (PixelCanvas lane : lanes) {
            lane.drift = drift;
        }
        laneOfPixel = IntStream.range(0, size).map(plan::laneOf).toArray();
        placeOfPixel = IntStream.range(0, size).map(plan::placeOf).toArray();
    }

    public float red(int pixel) {
        return bounded(channels[pixel * 3]);
    }

    public float green(int pixel) {
        return bounded(channels[pixel * 3 + 1]);
    }

    public float blue(int pixel) {
        return bounded(channels[pixel * 3 + 2]);
    }

    /** Fills {@code into} with the red, green and blue of the pixels from {@code first} on. */
    void copy(int first, float[] into) {
        for (int at = 0; at < into.length; at++) {
            into[at] = bounded(channels[first * 3 + at]);
        }
    }

    /** Written so that NaN becomes 0. */
    private static float bounded(float value) {
        return value > 1 ? 1 : value > 0 ? value : 0;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Shape shape() {
        return switch (layout.kind()) {
            case LINE -> Shape.LINE;
            case GRID -> Shape.GRID;
            case FREE -> Shape.FREE;
        };
    }

    @Override
    public int width() {
        return layout.width();
    }

    @Override
    public int height() {
        return layout.height();
    }

    @Override
    public int column(int pixel) {
        return layout.column(pixel);
    }

    @Override
    public int row(int pixel) {
        return layout.row(pixel);
    }

    @Override
    public int pixelAt(int column, int row) {
        return layout.pixelAt(column, row);
    }

    @Override
    public float x(int pixel) {
        return layout.x(pixel);
    }

    @Override
    public float y(int pixel) {
        return layout.y(pixel);
    }

    @Override
    public float z(int pixel) {
        return layout.z(pixel);
    }

    @Override
    public float down(int pixel) {
        return layout.down(pixel);
    }

    @Override
    public double value(String name) {
        return values.number(name);
    }

    @Override
    public double secondOfWeek() {
        return secondOfWeek;
    }

    @Override
    public Sound sound() {
        return sound;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double speed() {
        return speed;
    }

    @Override
    public float intensity() {
        return intensity;
    }

    @Override
    public int seed() {
        return seed;
    }

    @Override
    public int colorAlong(float position) {
        return drift == null ? palette.colorAlong(position) : drift.colorAlong(position);
    }

    @Override
    public int colorAround(double position) {
        return drift == null ? palette.colorAround(position) : drift.colorAround(position);
    }

    @Override
    public void set(int pixel, int rgb, float level) {
        if (pixel >= 0 && pixel < size) {
            float scale = level * PER_BYTE;
            channels[pixel * 3] = ((rgb >> 16) & 0xFF) * scale;
            channels[pixel * 3 + 1] = ((rgb >> 8) & 0xFF) * scale;
            channels[pixel * 3 + 2] = (rgb & 0xFF) * scale;
        }
    }

    @Override
    public void add(int pixel, int rgb, float level) {
        if (pixel >= 0 && pixel < size) {
            float scale = level * PER_BYTE;
            channels[pixel * 3] += ((rgb >> 16) & 0xFF) * scale;
            channels[pixel * 3 + 1] += ((rgb >> 8) & 0xFF) * scale;
            channels[pixel * 3 + 2] += (rgb & 0xFF) * scale;
        }
    }
}
