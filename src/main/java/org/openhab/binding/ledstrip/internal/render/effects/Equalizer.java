package org.openhab.binding.ledstrip.internal.render.effects;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.effect.StatefulEffect;

/** Bars that are kicked by a beat and sink, each under a peak mark. The state has four numbers a bar. */
@NonNullByDefault
final class Equalizer extends BuiltInEffect implements StatefulEffect {
    private static final int LEVEL = 0;
    private static final int PEAK = 1;
    /** From each of the two to its value one step earlier. */
    private static final int BEFORE = 2;

    private static final int FIELDS = 4;
    private static final int STEPS_A_HALF_BEAT = 7;

    Equalizer() {
        super(
                "equalizer",
                "Equalizer",
                Group.PLAY,
                BuiltInPalettes.TRAFFIC_LIGHT,
                "Bars dance to the music under falling peak marks, or to a beat of their own; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    private static int bars(Canvas canvas) {
        return Plane.isLine(canvas)
                ? Math.max(1, Math.round(2 * Scale.of(canvas)))
                : Math.min(canvas.width(), Math.max(8, Math.min(16, canvas.width() / 2)));
    }

    @Override
    public float[] start(Canvas canvas) {
        float[] state = new float[bars(canvas) * FIELDS];
        Arrays.fill(state, 0.4f);
        return state;
    }

    @Override
    public void step(Canvas canvas, float[] state, long number) {
        float calming = calming(canvas.sound());
        int bars = bars(canvas);
        for (int bar = 0; bar < bars; bar++) {
            int at = bar * FIELDS;
            System.arraycopy(state, at, state, at + BEFORE, BEFORE);
            long halfBeat = number / STEPS_A_HALF_BEAT;
            float treble = (bar + 0.5f) / bars;
            float drum = halfBeat % 2 == 0 ? 1 - 0.6f * treble : 0.2f + 0.6f * treble;
            float tune = Noise.field(canvas.seed(), bar * 0.6, halfBeat * 0.7);
            float kick = number % STEPS_A_HALF_BEAT < 2
                    ? drum * (0.35f + tune) * Waves.mix(0.55f, 1.35f, canvas.intensity())
                    : 0;
            float level = state[at + LEVEL];
            state[at + LEVEL] = kick > level ? Waves.mix(level, Waves.clamp(kick), 0.75f) : level * 0.93f;
            if (canvas.sound().presence() > 0) {
                state[at + LEVEL] = heard(canvas, bar, state[at + LEVEL], calming);
            }
            state[at + PEAK] = Math.max(state[at + LEVEL], state[at + PEAK] - 0.012f);
        }
    }

    /** A factor that leaves the spectrum its shape, but keeps all bars from jumping together too often. */
    private static float calming(Sound sound) {
        float strongest = 0.05f;
        for (int band = 0; band < Sound.BANDS; band++) {
            strongest = Math.max(strongest, sound.band(band / (Sound.BANDS - 1f)));
        }
        return (0.1f * strongest + 0.9f * sound.swell()) / strongest;
    }

    /** The bar's own level gives way to the loudest of its bands. */
    private static float heard(Canvas canvas, int bar, float own, float calming) {
        Sound sound = canvas.sound();
        int bars = bars(canvas);
        float loudest = 0;
        for (int band = bar * Sound.BANDS / bars; band <= ((bar + 1) * Sound.BANDS - 1) / bars; band++) {
            loudest = Math.max(loudest, sound.band(band / (Sound.BANDS - 1f)));
        }
        return Waves.mix(own, MusicEffect.gained(canvas, calming * loudest), sound.presence());
    }

    @Override
    public void draw(Canvas canvas, float[] state, float share) {
        boolean line = Plane.isLine(canvas);
        float calming = calming(canvas.sound());
        int bars = bars(canvas);
        float rows = line ? (float) canvas.size() / bars : canvas.height();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            int bar = canvas.column(pixel) * bars / canvas.width();
            boolean gap =
                    !line && canvas.width() >= 3 * bars && (canvas.column(pixel) + 1) * bars / canvas.width() > bar;
            float row = line ? pixel - bar * rows : rows - 1 - canvas.row(pixel);
            int at = bar * FIELDS;
            float level = Waves.mix(state[at + BEFORE + LEVEL], state[at + LEVEL], share);
            // A step lags behind the sound.
            float filled = Waves.clamp(
                    rows * (canvas.sound().presence() == 1 ? heard(canvas, bar, level, calming) : level) - row);
            float mark = Waves.peak((rows - 1) * Waves.mix(state[at + BEFORE + PEAK], state[at + PEAK], share) - row, 1)
                    * (1 - filled);
            canvas.set(
                    pixel,
                    Brush.whiten(canvas.colorAlong(row / rows * 1.2f), 0.6f * mark),
                    gap ? 0 : filled + 0.8f * mark);
        }
    }
}
