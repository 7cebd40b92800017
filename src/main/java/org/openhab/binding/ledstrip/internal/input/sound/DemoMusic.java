package org.openhab.binding.ledstrip.internal.input.sound;

import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;

/** Four bars of dance music that repeat, for the demo and for the pictures of effects. Nobody ever hears them. */
@NonNullByDefault
public final class DemoMusic {
    public static final int TEMPO = 120;
    public static final PcmFormat FORMAT = new PcmFormat(22_000, PcmFormat.Sample.SIGNED_16, 1, false);

    private static final int BEAT_FRAMES = FORMAT.rate() * 60 / TEMPO;
    private static final int LOOP_FRAMES = 16 * BEAT_FRAMES;
    /** In semitones above 55 Hz, one for each bar. */
    private static final int[] ROOTS = {0, 8, 3, 10};
    /** Above the bar's root, one for each half beat. */
    private static final int[] TUNE = {24, 31, 36, 43, 48, 38, 55, 31};

    private static final double LOOP_SECONDS = (double) LOOP_FRAMES / FORMAT.rate();
    /** By then the beat is found, and there is a past to show. */
    private static final double SETTLED_SECONDS = 12;

    private final SampleAnalysis analysis;
    private final ByteBuffer piece = ByteBuffer.allocate(2 * FORMAT.rate() / Spectrum.STEPS_A_SECOND);
    private final long startNanos;
    private long frames;

    DemoMusic(SoundHistory history, long startNanos) {
        analysis = new SampleAnalysis(FORMAT, history);
        this.startNanos = startNanos;
    }

    /** The music at any time, for a picture that is not live. It is analysed once, when it is first needed. */
    public static Sound at(double seconds, SoundView view) {
        return view.aim(Recorded.HISTORY, (long) ((SETTLED_SECONDS + seconds % LOOP_SECONDS) * 1e9));
    }

    private static final class Recorded {
        static final SoundHistory HISTORY = new SoundHistory();

        static {
            new DemoMusic(HISTORY, 0).playUntil((long) ((SETTLED_SECONDS + LOOP_SECONDS) * 1e9));
        }
    }

    /** Returns when there is more to play. */
    long playUntil(long nanos) {
        // After a suspend there is no point in catching up.
        frames = Math.max(frames, ((nanos - startNanos) / 1_000_000_000L - 30) * FORMAT.rate());
        long due;
        while ((due = startNanos + FORMAT.nanosOf(frames) + Analysis.STEP_NANOS) <= nanos) {
            while (piece.hasRemaining()) {
                piece.putShort(Short.reverseBytes(sample(frames++)));
            }
            analysis.take(piece, due);
        }
        return due;
    }

    public static short sample(long frame) {
        int at = (int) (frame % LOOP_FRAMES);
        int beat = at / BEAT_FRAMES;
        int half = 2 * at / BEAT_FRAMES;
        double sinceBeat = (double) (at % BEAT_FRAMES) / FORMAT.rate();
        double sinceHalf = (double) (at % (BEAT_FRAMES / 2)) / FORMAT.rate();
        int root = ROOTS[beat / 4];
        double kick = Math.sin(2 * Math.PI * (50 * sinceBeat + 3 * (1 - Math.exp(-30 * sinceBeat))));
        double sum = (beat % 2 == 0 ? 0.45 : 0.25) * kick * Math.exp(-11 * sinceBeat)
                + (beat % 2 == 1 ? 0.3 * (hiss(at / 4) + hiss(at) / 2) * Math.exp(-20 * sinceBeat) : 0)
                + 0.05 * (hiss(at) - hiss(at - 1)) * Math.exp(-45 * sinceHalf)
                + 0.1 * pluck(root + 12, sinceBeat, 3)
                + 0.13 * pluck(root + TUNE[half % TUNE.length], sinceHalf, 7);
        return (short) (sum * 0.8 * Short.MAX_VALUE);
    }

    private static double pluck(int semitones, double seconds, double decay) {
        double angle = 2 * Math.PI * 55 * Math.pow(2, semitones / 12.0) * seconds;
        return (Math.sin(angle) + 0.4 * Math.sin(2 * angle)) * Math.exp(-decay * seconds);
    }

    /** From -1 to 1. */
    private static double hiss(int index) {
        int bits = index * 0x9E3779B9;
        bits = (bits ^ (bits >>> 15)) * 0x85EBCA6B;
        return (bits ^ (bits >>> 13)) * 0xC2B2AE35 * 0x1p-31;
    }
}
