package org.openhab.binding.ledstrip.internal.output.serial;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A board on a serial port, such as a Pico on USB. {@code toString} is its shortest spelling as a device. */
@NonNullByDefault
public record SerialTarget(SerialProtocol protocol, String path, int baud) {
    /** What a device of this kind starts with. */
    public static final String SPELLING = "(?:awa|adalight|tpm2):.*";

    private static final Pattern DEVICE =
            Pattern.compile("(\\w+): ?/*(/[^?\\p{Cntrl}]*?) ?(?:\\? ?baud ?=(.*))?", Pattern.CASE_INSENSITIVE);
    private static final int LEAST_BAUD = 9600;
    private static final int MOST_BAUD = 12_000_000;
    /** A start bit, eight of data and a stop bit. */
    private static final int BITS_PER_BYTE = 10;

    private static final long LONGEST_FRAME_NANOS = Duration.ofSeconds(1).toNanos();

    public static SerialTarget parse(String typed) {
        Matcher parts = DEVICE.matcher(typed);
        if (!parts.matches()) {
            throw new InvalidInputException(Message.of("serial-target.device-serial-port", Quote.of(typed)));
        }
        SerialProtocol protocol = Spelling.choose(Message.of("word.protocol"), parts.group(1), SerialProtocol.class);
        String baud = parts.group(3);
        return new SerialTarget(
                protocol,
                parts.group(2),
                baud == null
                        ? protocol.usualBaud()
                        : Numbers.whole(Message.of("serial-target.baud-device"), baud, LEAST_BAUD, MOST_BAUD));
    }

    /** The same for every name of one port. */
    public String wire() {
        return SerialPorts.realPath(path);
    }

    /** Only HyperSerial takes whites beside the colors. The other firmwares mix theirs. */
    public PixelFormat format(Chip chip) {
        return protocol == SerialProtocol.AWA || !chip.colorOrder().hasColors()
                ? PixelFormat.forWire(chip).withoutBrightness()
                : new PixelFormat(SerialProtocol.RGB);
    }

    /** @throws InvalidInputException if the firmware or the line cannot take so many LEDs */
    public void requireRoom(Chip chip, int leds) {
        payload(chip, chip.colorOrder(), leds);
    }

    public Strip open(Chip chip, ColorOrder order, int leds) throws StripException {
        Payload payload = payload(chip, order, leds);
        return new SerialStrip(this, payload, SerialPort.open(path, baud));
    }

    private Payload payload(Chip chip, ColorOrder order, int leds) {
        Payload payload = Payload.of(chip, order, leds, format(chip));
        if (payload.pixels() > protocol.mostLeds()) {
            throw new InvalidInputException(Message.of(
                    "serial-target.leds-takes-most",
                    leds,
                    protocol.label(),
                    (long) protocol.mostLeds() * leds / payload.pixels()));
        }
        if (nanosFor(payload.sources().length) > LONGEST_FRAME_NANOS) {
            throw new InvalidInputException(Message.of("serial-target.frame-leds-takes", leds, baud));
        }
        return payload;
    }

    long nanosFor(int bytes) {
        return bytes * 1_000_000_000L * BITS_PER_BYTE / baud;
    }

    @Override
    public String toString() {
        return Spelling.id(protocol) + ":" + path + (baud == protocol.usualBaud() ? "" : "?baud=" + baud);
    }
}
