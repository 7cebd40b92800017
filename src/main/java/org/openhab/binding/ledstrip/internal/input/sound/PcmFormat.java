package org.openhab.binding.ledstrip.internal.input.sound;

import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** How raw sound is laid out. */
@NonNullByDefault
public record PcmFormat(int rate, Sample sample, int channels, boolean bigEndian) {
    public static final PcmFormat CD = new PcmFormat(44_100, Sample.SIGNED_16, 2, false);

    private static final int LOWEST_RATE = 8000;
    private static final int HIGHEST_RATE = 384_000;
    private static final int MOST_CHANNELS = 8;
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,7})[:,/ ]+(\\w{1,4})[:,/ ]+(\\d{1,2})");

    /** One number of one channel, by the name that MPD gives it. */
    public enum Sample {
        UNSIGNED_8("u8", 1),
        SIGNED_8("8", 1),
        SIGNED_16("16", 2),
        /** In the low three of four bytes. */
        SIGNED_24("24", 4),
        PACKED_24("24_3", 3),
        SIGNED_32("32", 4),
        FLOAT("f", 4);

        private final String spelling;
        private final int bytes;

        Sample(String spelling, int bytes) {
            this.spelling = spelling;
            this.bytes = bytes;
        }

        /** For whole numbers with no bytes to spare. */
        public static Sample signed(int bits) {
            return switch (bits) {
                case 8 -> SIGNED_8;
                case 16 -> SIGNED_16;
                case 24 -> PACKED_24;
                case 32 -> SIGNED_32;
                default -> throw new InvalidInputException(Message.of("pcm-format.sound-bits-sample", bits));
            };
        }
    }

    public PcmFormat {
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE || channels < 1 || channels > MOST_CHANNELS) {
            throw new InvalidInputException(
                    Message.of("pcm-format.sound-format-hz", rate, channels, LOWEST_RATE, HIGHEST_RATE, MOST_CHANNELS));
        }
    }

    /** Reads {@code rate:bits:channels}, as MPD and Snapcast write it. */
    public static PcmFormat parse(String typed) {
        Matcher parts = WRITTEN.matcher(typed);
        if (parts.matches()) {
            for (Sample sample : Sample.values()) {
                if (sample.spelling.equalsIgnoreCase(parts.group(2))) {
                    return new PcmFormat(
                            Integer.parseInt(parts.group(1)), sample, Integer.parseInt(parts.group(3)), false);
                }
            }
        }
        throw new InvalidInputException(Message.of("pcm-format.format-must-rate", Quote.of(typed)));
    }

    public int frameBytes() {
        return sample.bytes * channels;
    }

    public long nanosOf(long frames) {
        return frames / rate * 1_000_000_000L + frames % rate * 1_000_000_000L / rate;
    }

    /** Reads one frame, as the mean of its channels from -1 to 1. */
    float readMono(ByteBuffer bytes) {
        float sum = 0;
        for (int channel = 0; channel < channels; channel++) {
            int bits = 0;
            for (int part = 0; part < sample.bytes; part++) {
                bits |= (bytes.get() & 0xFF) << (bigEndian ? 24 - 8 * part : 32 - 8 * (sample.bytes - part));
            }
            sum += valueOf(bits);
        }
        return sum / channels;
    }

    /** @param bits with the sample's highest byte first */
    private float valueOf(int bits) {
        if (sample == Sample.FLOAT) {
            float value = Float.intBitsToFloat(bits);
            // One NaN would stay in every average for good.
            return Math.abs(value) > 1e-9f ? Math.max(-1, Math.min(1, value)) : 0;
        }
        int signed = sample == Sample.UNSIGNED_8 ? bits ^ Integer.MIN_VALUE : bits;
        return (sample == Sample.SIGNED_24 ? signed << 8 : signed) * 0x1p-31f;
    }

    @Override
    public String toString() {
        return rate + ":" + sample.spelling + ":" + channels;
    }
}
