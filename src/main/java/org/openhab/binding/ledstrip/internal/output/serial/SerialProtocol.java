package org.openhab.binding.ledstrip.internal.output.serial;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** How a frame is wrapped for the firmware at the other end of a serial line. Pure. */
@NonNullByDefault
public enum SerialProtocol {
    AWA("HyperSerial", 2_000_000, 4096),
    ADALIGHT("Adalight", 115_200, 65_536),
    TPM2("TPM2", 115_200, 21_844);

    static final int RGB = 3;

    private static final int HEADER_CHECK = 0x55;
    private static final int SUM_MODULUS = 255;

    private final String label;
    private final int usualBaud;
    private final int mostLeds;

    SerialProtocol(String label, int usualBaud, int mostLeds) {
        this.label = label;
        this.usualBaud = usualBaud;
        this.mostLeds = mostLeds;
    }

    public String label() {
        return label;
    }

    int usualBaud() {
        return usualBaud;
    }

    int mostLeds() {
        return mostLeds;
    }

    /** Where the LEDs' bytes start in a packet. */
    int headerBytes() {
        return this == TPM2 ? 4 : 6;
    }

    /** A packet of dark LEDs, which lacks only what {@link #seal} adds. */
    byte[] packet(int leds, int bytesPerLed) {
        if (this == TPM2) {
            int bytes = tpm2Bytes(leds);
            return ByteBuffer.allocate(headerBytes() + bytes + 1)
                    .put((byte) 0xC9)
                    .put((byte) 0xDA)
                    .putShort((short) bytes)
                    .put(headerBytes() + bytes, (byte) 0x36)
                    .array();
        }
        String start = this == ADALIGHT ? "Ada" : bytesPerLed == RGB ? "Awa" : "AWa";
        int last = leds - 1;
        return ByteBuffer.allocate(headerBytes() + leds * bytesPerLed + (this == AWA ? 3 : 0))
                .put(start.getBytes(StandardCharsets.US_ASCII))
                .putShort((short) last)
                .put((byte) ((last >> 8) ^ last ^ HEADER_CHECK))
                .array();
    }

    /**
     * WLED divides the two bytes of the length by 3 apart. Where that would lose the last LED, whose bytes it would then
     * take for commands, a dark one follows.
     */
    private static int tpm2Bytes(int leds) {
        int bytes = leds * RGB;
        return (bytes & 0xFF00) / RGB + (bytes & 0xFF) / RGB == leds ? bytes : bytes + RGB;
    }

    /** Writes the sums over the LEDs' bytes, if the protocol has any. */
    void seal(byte[] packet) {
        if (this != AWA) {
            return;
        }
        int end = packet.length - 3;
        long sum = 0;
        long sumOfSums = 0;
        long mixed = 0;
        for (int at = headerBytes(); at < end; at++) {
            int value = packet[at] & 0xFF;
            sum += value;
            sumOfSums += sum;
            mixed += value ^ ((at - headerBytes()) & 0xFF);
        }
        packet[end] = (byte) (sum % SUM_MODULUS);
        packet[end + 1] = (byte) (sumOfSums % SUM_MODULUS);
        // An A could pass for the start of a frame.
        packet[end + 2] = (byte) (mixed % SUM_MODULUS == 'A' ? 0xAA : mixed % SUM_MODULUS);
    }

    /** An Arduino hears nothing while it sends a frame on to the LEDs, at 30 µs each, and latches it. */
    long pauseNanos(int leds) {
        return this == ADALIGHT ? leds * 30_000L + 300_000 : 0;
    }
}
