package org.openhab.binding.ledstrip.internal.input.sound;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** A sound card's input. */
@NonNullByDefault
public final class Microphone implements OpenSource {
    static final PcmFormat USUAL = new PcmFormat(44_100, PcmFormat.Sample.SIGNED_16, 1, false);

    private static final Line.Info INPUT = new Line.Info(TargetDataLine.class);
    /** Java's own wait for sound lasts a quarter of the buffer, so this looks more often by itself. */
    private static final long LOOK_NANOS = 4_000_000;

    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private final String name;
    private final TargetDataLine line;
    private final int frameBytes;
    private final SampleAnalysis analysis;
    private final LongSupplier clock;
    private final ByteBuffer bytes;
    private long heardAt;

    /** @param wanted empty for the system's default */
    Microphone(String wanted, PcmFormat format, SampleAnalysis analysis, LongSupplier clock) throws StripException {
        this.analysis = analysis;
        this.clock = clock;
        frameBytes = format.frameBytes();
        bytes = ByteBuffer.allocate(format.rate() / 4 * frameBytes);
        Mixer.Info card = find(wanted);
        name = card.getName();
        AudioFormat asked = new AudioFormat(
                format.rate(),
                8 * frameBytes / format.channels(),
                format.channels(),
                format.sample() != PcmFormat.Sample.UNSIGNED_8,
                false);
        if (format.sample() == PcmFormat.Sample.FLOAT || format.sample() == PcmFormat.Sample.SIGNED_24) {
            throw cannotRecord(format);
        }
        try {
            line = AudioSystem.getTargetDataLine(asked, card);
            line.open(asked, bytes.capacity());
        } catch (IllegalArgumentException unfit) {
            throw cannotRecord(format);
        } catch (LineUnavailableException | SecurityException taken) {
            throw new StripFault(
                    StripException.Kind.SETUP, Message.of("microphone.sound-card-cannot", Quote.of(name)), taken);
        }
        line.start();
        heardAt = clock.getAsLong();
    }

    private StripException cannotRecord(PcmFormat format) {
        return new StripFault(
                StripException.Kind.SETUP, Message.of("microphone.sound-card-cannot-record", Quote.of(name), format));
    }

    /** The cards that can record, each by the shortest name that tells it from the others. */
    public static List<String> names() {
        List<String> whole = cards().stream().map(Mixer.Info::getName).toList();
        return whole.stream()
                .map(name -> whole.stream()
                                        .filter(other -> stem(other).equals(stem(name)))
                                        .count()
                                == 1
                        ? stem(name)
                        : name)
                .toList();
    }

    /** "Device [plughw:1,0]" without the card's number, which can change at a boot. */
    private static String stem(String name) {
        return name.replaceFirst("\\s*\\[plughw:[^\\]]*]$", "").strip();
    }

    private static List<Mixer.Info> cards() {
        return Stream.of(AudioSystem.getMixerInfo())
                .filter(card -> AudioSystem.getMixer(card).isLineSupported(INPUT))
                .toList();
    }

    private static Mixer.Info find(String wanted) throws StripException {
        List<Mixer.Info> cards = cards();
        if (cards.isEmpty()) {
            throw new StripFault(
                    StripException.Kind.SETUP,
                    Message.of("microphone.no-sound-card", Quote.of(System.getProperty("user.name"))));
        }
        String part = wanted.toLowerCase(Locale.ROOT);
        return cards.stream()
                .filter(card -> (card.getName() + "\n" + card.getDescription())
                        .toLowerCase(Locale.ROOT)
                        .contains(part))
                .min(Comparator.comparing(card -> !stem(card.getName()).equalsIgnoreCase(wanted)))
                .orElseThrow(() -> new StripFault(
                        StripException.Kind.SETUP,
                        Message.of(
                                "microphone.no-sound-card-free",
                                Quote.of(wanted),
                                Quote.plain(String.join(", ", names())))));
    }

    @Override
    public void read() throws StripException {
        int ready = Math.min(line.available(), bytes.capacity()) / frameBytes * frameBytes;
        int count = ready > 0 ? line.read(bytes.array(), 0, ready) : 0;
        if (count > 0) {
            heardAt = clock.getAsLong();
            analysis.take(bytes.position(count), heardAt);
        } else if (clock.getAsLong() - heardAt > PATIENCE_NANOS) {
            throw new StripFault(
                    StripException.Kind.COMMUNICATION, Message.of("microphone.sound-card-stopped", Quote.of(name)));
        }
        LockSupport.parkNanos(LOOK_NANOS);
    }

    /** A card converts to the format that it is asked for. */
    @Override
    public Message warning() {
        return Message.NONE;
    }

    @Override
    public void close() {
        line.close();
    }
}
