package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How an LED bit is spelt in SPI bits: some ones, then zeros.
 *
 * @param bits SPI bits for one LED bit, which is also SPI bytes for one colour byte
 * @param zeroHighBits how many of them are high for a 0
 * @param oneHighBits how many of them are high for a 1
 */
@NonNullByDefault
public record Symbols(int bits, int zeroHighBits, int oneHighBits) {
    public Symbols {
        if ((bits != 3 && bits != 4 && bits != 8)
                || zeroHighBits < 1
                || oneHighBits <= zeroHighBits
                || oneHighBits >= bits) {
            throw new IllegalArgumentException(
                    "Not symbols: " + zeroHighBits + " and " + oneHighBits + " high of " + bits + " bits");
        }
    }

    /** Every pair of symbols that is {@code bits} long. */
    static List<Symbols> all(int bits) {
        List<Symbols> all = new ArrayList<>();
        for (int zero = 1; zero < bits; zero++) {
            for (int one = zero + 1; one < bits; one++) {
                all.add(new Symbols(bits, zero, one));
            }
        }
        return all;
    }

    public String zeroPattern() {
        return pattern(zeroHighBits);
    }

    public String onePattern() {
        return pattern(oneHighBits);
    }

    private String pattern(int highBits) {
        return "1".repeat(highBits) + "0".repeat(bits - highBits);
    }

    /** Whether no symbol spans two bytes, so that a controller's pause between bytes only lengthens a low. */
    public boolean isByteAligned() {
        return Byte.SIZE % bits == 0;
    }

    /** The SPI bits for a colour byte, the first to be sent in the long's top bit. */
    long spell(int colorByte) {
        long spelt = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            int highBits = (colorByte & (0x80 >> bit)) == 0 ? zeroHighBits : oneHighBits;
            spelt |= ~(-1L >>> highBits) >>> (bit * bits);
        }
        return spelt;
    }
}
