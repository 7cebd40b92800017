package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Severity;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;
import org.openhab.binding.ledstrip.internal.output.spi.wire.FrameTooLargeException;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Waveform;
import org.openhab.binding.ledstrip.internal.output.spi.wire.WaveformSolver;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Whether a strip's frame goes out in one transfer on this machine.
 *
 * @param protocol the best one that does; empty if the finding is a fault
 */
@NonNullByDefault
public record FrameFit(Optional<Protocol> protocol, Finding finding) {
    /** The SPI driver of a Pi 1 to 4 cuts a longer transfer up, and a strip latches in the gap. */
    public static final int UNBROKEN_BYTES = 65_532;

    public static final int DEFAULT_BUFFER_BYTES = 4096;

    /** spidev rounds a transfer up to the alignment of DMA, which is this at most, before it looks at its buffer. */
    private static final int ALIGNMENT = 128;

    /**
     * @param spiClockHertz for a chip with a clock line; 0 for its default
     * @throws InvalidInputException if the board's clock cannot serve the chip
     */
    public static FrameFit of(Machine machine, SpiBus bus, Chip chip, int leds, int spiClockHertz) {
        int buffer = machine.bufferBytes().orElse(DEFAULT_BUFFER_BYTES);
        Protocol best = Protocol.best(chip, machine.spiClock(), leds, spiClockHertz);
        Protocol protocol = within(longestTransfer(buffer), best, machine.spiClock());
        // Without DMA the line pauses after each byte, which would fall inside a symbol of 3 bits.
        if (bus.mayPause()
                && protocol instanceof Waveform waveform
                && !waveform.symbols().isByteAligned()) {
            protocol = best;
        }
        if (protocol.frameBytes() > UNBROKEN_BYTES) {
            return new FrameFit(Optional.empty(), tooLongForOneBus(protocol));
        }
        if (bufferFor(protocol) <= buffer) {
            return new FrameFit(Optional.of(protocol), fits(machine, protocol, best));
        }
        // With its buffer unknown the kernel decides, and it refuses a frame whole.
        return machine.bufferBytes().isPresent()
                ? new FrameFit(Optional.empty(), overflows(machine, protocol, Integer.toString(buffer)))
                : new FrameFit(
                        Optional.of(protocol),
                        overflows(machine, protocol, Message.of("frame-fit.default", buffer))
                                .asNote());
    }

    /** The longest transfer that surely gets through a kernel's buffer in one piece. */
    public static int longestTransfer(int bufferBytes) {
        return Math.min(UNBROKEN_BYTES, bufferBytes / ALIGNMENT * ALIGNMENT);
    }

    public static int longestTransfer(Machine machine) {
        return longestTransfer(machine.bufferBytes().orElse(DEFAULT_BUFFER_BYTES));
    }

    /** The least {@code spidev.bufsiz} that surely takes a frame. */
    public static int bufferFor(Protocol protocol) {
        return (protocol.frameBytes() + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }

    /** The best form of a protocol that fits a transfer, or else the shortest. */
    public static Protocol within(int bytes, Protocol best, SpiClock clock) {
        try {
            return best.frameBytes() <= bytes || best.chip().isClocked()
                    ? best
                    : WaveformSolver.solve(best.chip(), clock, best.leds(), bytes);
        } catch (FrameTooLargeException tooLarge) {
            return within(tooLarge.bytesNeeded(), best, clock);
        }
    }

    /** The buffer's size, for when no strip is named. */
    public static Finding buffer(Machine machine) {
        int bytes = machine.bufferBytes().orElse(DEFAULT_BUFFER_BYTES);
        Message fact = Message.of(
                "frame-fit.kernel-spi-buffer",
                bytes,
                machine.bufferBytes().isEmpty() ? Message.of("frame-fit.default-2") : ".");
        return bytes > DEFAULT_BUFFER_BYTES
                ? Finding.ok(Topic.BUFFER, fact)
                : new Finding(
                        Topic.BUFFER, Severity.NOTE, fact, Message.of("frame-fit.more-than-about", cure(machine)));
    }

    /** For when the kernel itself refused a frame. */
    public static Finding refusedByKernel(Machine machine, Protocol protocol) {
        return overflows(machine, protocol, Message.of("frame-fit.fewer"));
    }

    private static Finding fits(Machine machine, Protocol fitting, Protocol roomy) {
        if (!(fitting instanceof Waveform waveform && roomy instanceof Waveform best)) {
            return Finding.ok(Topic.BUFFER, need(fitting) + ", which fit.");
        }
        Message fact = Message.of("frame-fit.fit-each-pulse", need(waveform), Math.round(waveform.marginNanos()));
        return best.marginNanos() <= waveform.marginNanos() || best.frameBytes() > UNBROKEN_BYTES
                ? Finding.ok(Topic.BUFFER, fact)
                : new Finding(
                        Topic.BUFFER,
                        Severity.NOTE,
                        fact,
                        Message.of("frame-fit.margin-ns", Math.round(best.marginNanos()), cure(machine)));
    }

    private static Finding overflows(Machine machine, Protocol protocol, Object holds) {
        return Finding.fault(
                Topic.BUFFER, Message.of("frame-fit.kernel-spi-buffer-holds", need(protocol), holds), cure(machine));
    }

    private static Finding tooLongForOneBus(Protocol protocol) {
        return Finding.fault(
                Topic.BUFFER,
                Message.of("frame-fit.one-unbroken-spi", need(protocol), UNBROKEN_BYTES),
                Message.of("frame-fit.divide-them-into", protocol.mostLeds(UNBROKEN_BYTES)));
    }

    private static Message need(Protocol protocol) {
        return Message.of(
                "frame-fit.bytes",
                protocol.leds() == 1
                        ? Message.of("frame-fit.led-needs")
                        : Message.of("frame-fit.leds-need", protocol.leds()),
                bufferFor(protocol));
    }

    private static Message cure(Machine machine) {
        return machine.addToCommandLine("spidev.bufsiz=65536");
    }
}
