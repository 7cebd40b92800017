package org.openhab.binding.ledstrip.internal.input.sound;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Plays a WAV file to the analysis, and notes when a light would have shown each beat. */
@NonNullByDefault
public final class FileBeats {
    private static final int LOOKS_A_SECOND = 1000;

    private FileBeats() {}

    /** @param beats gets each beat's time in seconds, before any later sample is analysed */
    public static void find(Path file, DoubleConsumer beats) throws IOException {
        String name = Quote.of(file);
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new InvalidInputException(Message.of("file-beats.cannot-read-give", name));
        }
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
                AudioInputStream sound = AudioSystem.getAudioInputStream(bytes)) {
            play(sound, formatOf(sound.getFormat()), beats);
        } catch (UnsupportedAudioFileException other) {
            throw new InvalidInputException(Message.of("file-beats.no-wav-file", name), other);
        }
    }

    private static PcmFormat formatOf(AudioFormat format) throws UnsupportedAudioFileException {
        int bits = 8 * format.getFrameSize() / format.getChannels();
        PcmFormat.Sample sample =
                switch (format.getEncoding().toString() + bits) {
                    case "PCM_UNSIGNED8" -> PcmFormat.Sample.UNSIGNED_8;
                    case "PCM_FLOAT32" -> PcmFormat.Sample.FLOAT;
                    case "PCM_SIGNED8", "PCM_SIGNED16", "PCM_SIGNED24", "PCM_SIGNED32" -> PcmFormat.Sample.signed(bits);
                    default -> throw new UnsupportedAudioFileException(format.toString());
                };
        return new PcmFormat(Math.round(format.getSampleRate()), sample, format.getChannels(), format.isBigEndian());
    }

    private static void play(InputStream sound, PcmFormat format, DoubleConsumer beats) throws IOException {
        SoundHistory history = new SoundHistory();
        SampleAnalysis analysis = new SampleAnalysis(format, history);
        SoundView light = new SoundView();
        ByteBuffer piece = ByteBuffer.allocate(format.rate() / LOOKS_A_SECOND * format.frameBytes());
        long frames = 0;
        long shown = 0;
        while (sound.readNBytes(piece.array(), 0, piece.capacity()) == piece.capacity()) {
            frames += piece.capacity() / format.frameBytes();
            long now = format.nanosOf(frames);
            analysis.take(piece.position(piece.capacity()), now);
            long count = (long) light.aim(history, now).beats();
            if (count > shown) {
                shown = count;
                beats.accept(now * 1e-9);
            }
        }
    }
}
