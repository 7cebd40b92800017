package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;

/**
 * Turns a frame into SPI bytes with one table look-up and one store for each colour byte. Allocates nothing. One thread
 * at a time may use it.
 */
@NonNullByDefault
public final class Encoder implements Protocol.Writer {
    // Every board that we run on is little-endian, so these stores swap nothing.
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int RGB = 3;

    private final long[] table = new long[256];
    private final Waveform waveform;
    private final int[] channelAt;
    private final int[] sources;
    private final int resetBytes;
    /** Filled and then copied: stores into a buffer are three times slower once the JIT has seen heap and direct ones. */
    private final byte[] spi;

    public Encoder(Waveform waveform, ColorOrder order) {
        this.waveform = waveform;
        this.channelAt = Frames.channelsInOrder(waveform.chip(), order);
        this.sources = Frames.wireSources(order, waveform.leds());
        this.resetBytes = waveform.resetBytes();
        this.spi = new byte[waveform.frameBytes()];
        Arrays.setAll(table, colorByte -> Long.reverseBytes(waveform.symbols().spell(colorByte)));
    }

    @Override
    public void encode(byte[] frame, ByteBuffer target) {
        Frames.checkLength(frame, waveform.leds(), channelAt.length);
        if (sources.length > 0) {
            encodeByOutput(frame);
        } else if (channelAt.length == RGB && waveform.symbols().isByteAligned()) {
            encodeByColor(frame);
        } else {
            encodeByLed(frame);
        }
        target.put(0, spi);
    }

    /** The usual case. With one colour a pass and constant strides, the JIT drops the bounds checks. */
    private void encodeByColor(byte[] frame) {
        int bits = waveform.symbols().bits();
        for (int position = 0; position < RGB; position++) {
            int channel = channelAt[position];
            int offset = resetBytes + (position - channel) * bits;
            if (bits == Long.BYTES) {
                putLongs(frame, channel, table, spi, offset);
            } else {
                putInts(frame, channel, table, spi, offset);
            }
        }
    }

    private static void putLongs(byte[] frame, int channel, long[] table, byte[] spi, int offset) {
        for (int i = channel; i < frame.length; i += RGB) {
            LONGS.set(spi, offset + i * Long.BYTES, table[frame[i] & 0xFF]);
        }
    }

    private static void putInts(byte[] frame, int channel, long[] table, byte[] spi, int offset) {
        for (int i = channel; i < frame.length; i += RGB) {
            INTS.set(spi, offset + i * Integer.BYTES, (int) table[frame[i] & 0xFF]);
        }
    }

    /** For a chip with unused outputs, or with several LEDs. */
    private void encodeByOutput(byte[] frame) {
        int bits = waveform.symbols().bits();
        for (int at = 0; at < sources.length; at++) {
            LONGS.set(
                    spi,
                    resetBytes + at * bits,
                    table[sources[at] == ColorOrder.UNUSED ? 0 : frame[sources[at]] & 0xFF]);
        }
    }

    /** Any other case. After short symbols a store leaves zeros, which the next one covers or the reset keeps. */
    private void encodeByLed(byte[] frame) {
        int bits = waveform.symbols().bits();
        int channels = channelAt.length;
        int first = channelAt[0];
        int second = channelAt[1];
        int third = channelAt[2];
        int fourth = channelAt[Math.min(RGB, channels - 1)];
        int last = channelAt[channels - 1];
        for (int led = 0; led < frame.length; led += channels) {
            int at = resetBytes + led * bits;
            LONGS.set(spi, at, table[frame[led + first] & 0xFF]);
            LONGS.set(spi, at + bits, table[frame[led + second] & 0xFF]);
            LONGS.set(spi, at + 2 * bits, table[frame[led + third] & 0xFF]);
            if (channels > RGB) {
                LONGS.set(spi, at + 3 * bits, table[frame[led + fourth] & 0xFF]);
            }
            if (channels > RGB + 1) {
                LONGS.set(spi, at + 4 * bits, table[frame[led + last] & 0xFF]);
            }
        }
    }
}
