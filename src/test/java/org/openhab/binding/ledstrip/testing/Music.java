package org.openhab.binding.ledstrip.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.input.sound.PcmFormat;
import org.openhab.binding.ledstrip.internal.input.sound.SampleAnalysis;
import org.openhab.binding.ledstrip.internal.input.sound.SoundHistory;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.input.sound.SoundStatus;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;

/** Sounds for tests, each a function from seconds to a sample from -1 to 1. */
public final class Music {
    /** An owner that has no interest in its sound. */
    public static final SoundInput.Owner NOBODY = new SoundInput.Owner() {
        @Override
        public void reading(String channel, int value, boolean isSwitch) {}

        @Override
        public void status(SoundStatus status) {}

        @Override
        public String keepDelay(int millis) {
            return "";
        }
    };

    private Music() {}

    /** A bass drum and a click on each beat from 0 s, and a soft tick between. */
    public static DoubleUnaryOperator drums(double tempo) {
        return seconds -> {
            double sinceBeat = seconds % (60 / tempo);
            double sinceHalf = seconds % (30 / tempo);
            return 0.5 * Math.sin(2 * Math.PI * 70 * sinceBeat) * Math.exp(-18 * sinceBeat)
                    + noise(seconds) * (0.25 * Math.exp(-50 * sinceBeat) + 0.03 * Math.exp(-80 * sinceHalf));
        };
    }

    /** Equally loud hits with silence between, which is the worst for flashing. */
    public static DoubleUnaryOperator hits(double perSecond) {
        return seconds -> {
            double since = seconds % (1 / perSecond);
            return (0.4 * Math.sin(2 * Math.PI * 80 * since) + 0.3 * noise(seconds)) * Math.exp(-40 * since);
        };
    }

    public static DoubleUnaryOperator tone(double hertz) {
        return seconds -> 0.3 * Math.sin(2 * Math.PI * hertz * seconds);
    }

    public static double noise(double seconds) {
        return new SplittableRandom(Double.doubleToLongBits(seconds)).nextDouble(-1, 1);
    }

    /** Little-endian samples of 16 bits. */
    public static byte[] raw(DoubleUnaryOperator sound, int rate, int channels, double from, double to) {
        long first = Math.round(from * rate);
        int frames = (int) (Math.round(to * rate) - first);
        ByteBuffer bytes = ByteBuffer.allocate(frames * 2 * channels).order(ByteOrder.LITTLE_ENDIAN);
        for (int frame = 0; frame < frames; frame++) {
            short sample = (short) Math.round(Short.MAX_VALUE * sound.applyAsDouble((first + frame) / (double) rate));
            for (int channel = 0; channel < channels; channel++) {
                bytes.putShort(sample);
            }
        }
        return bytes.array();
    }

    /** What the analysis makes of a sound that starts at time 0, for up to 20 seconds. */
    public static SoundHistory analysed(DoubleUnaryOperator sound, double seconds) {
        SoundHistory history = new SoundHistory();
        byte[] bytes = raw(sound, 44_100, 1, 0, seconds);
        new SampleAnalysis(PcmFormat.parse("44100:16:1"), history)
                .take(ByteBuffer.wrap(bytes).position(bytes.length), (long) (seconds * 1e9));
        return history;
    }

    public static Sound at(SoundHistory history, double seconds) {
        return new SoundView().aim(history, (long) (seconds * 1e9));
    }

    public static Path wav(Path file, DoubleUnaryOperator sound, int rate, double seconds) throws IOException {
        byte[] bytes = raw(sound, rate, 2, 0, seconds);
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(bytes), new AudioFormat(rate, 16, 2, true, false), bytes.length / 4),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }
}
