package org.openhab.binding.ledstrip.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.network.NetworkTarget;
import org.openhab.binding.ledstrip.internal.output.serial.SerialPorts;
import org.openhab.binding.ledstrip.internal.output.serial.SerialTarget;
import org.openhab.binding.ledstrip.internal.output.spi.Doctor;
import org.openhab.binding.ledstrip.internal.output.spi.SpiBuses;
import org.openhab.binding.ledstrip.internal.output.spi.VirtualStrip;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.FrameFit;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Where a strip's frames go. Each kind states its own format and pace, and is a line in {@link OutputKind}.
 * {@code toString} is the clean spelling, which {@link #parse} reads back.
 */
@NonNullByDefault
public interface Device {
    /**
     * Reads a device as people type it, and touches nothing.
     *
     * @throws InvalidInputException for any other path or word
     */
    static Device parse(String typed) {
        return OutputKind.parse(typed);
    }

    /** What a strip of this size takes up. Two that have one of these in common would disturb each other. */
    Set<String> wires(int leds, int bytesPerLed);

    /** What the bytes of a frame for this chip mean here. */
    PixelFormat format(Chip chip);

    /** Whether sending a frame takes its time on the wire. A packet is only handed to the kernel. */
    boolean waitsForWire();

    /** Whether only we stand between real LEDs and their supply, so that a strip is limited unless told otherwise. */
    default boolean needsCurrentLimit() {
        return true;
    }

    /** Opens the device, whose wires have been claimed. */
    Strip open(CheckedRequest request, SpiBuses buses) throws StripException;

    /** @throws InvalidInputException if a frame of so many LEDs would not get through */
    default void requireRoom(Chip chip, int leds, Optional<Board> board, int spiClockHertz) {}

    /** Examines what the device needs of this machine, whether it is open or not. */
    default Diagnosis diagnose(Doctor doctor, Optional<Doctor.Load> load, boolean measure) {
        return new Diagnosis(List.of(Finding.ok(Finding.Topic.DEVICE, this + " needs no SPI on this machine.")));
    }

    /** The data pin of an SPI bus. */
    record Spi(int bus, int chipSelect) implements Device {
        public Spi {
            if (bus < 0 || chipSelect < 0) {
                throw new InvalidInputException(Message.of("device.spi-bus-chip"));
            }
        }

        /** From a text whose only digits are the two numbers. */
        static Spi read(String text) {
            String[] parts = text.split("\\D+", -1);
            return new Spi(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
        }

        /** A strip has no chip select, so it takes all that its bus sends. */
        @Override
        public Set<String> wires(int leds, int bytesPerLed) {
            return Set.of("SPI" + bus);
        }

        @Override
        public PixelFormat format(Chip chip) {
            return PixelFormat.forWire(chip);
        }

        @Override
        public boolean waitsForWire() {
            return true;
        }

        @Override
        public Strip open(CheckedRequest request, SpiBuses buses) throws StripException {
            Machine machine = Machine.read(request.board());
            return buses.open(machine, machine.bus(bus, chipSelect), request.load(), request.order());
        }

        @Override
        public void requireRoom(Chip chip, int leds, Optional<Board> board, int spiClockHertz) {
            Machine machine = Machine.read(board);
            FrameFit fit = FrameFit.of(machine, machine.bus(bus, chipSelect), chip, leds, spiClockHertz);
            if (fit.protocol().isEmpty()) {
                throw new InvalidInputException(fit.finding().reason());
            }
        }

        @Override
        public Diagnosis diagnose(Doctor doctor, Optional<Doctor.Load> load, boolean measure) {
            return doctor.examineBus(bus, chipSelect, load, measure);
        }

        @Override
        public String toString() {
            return "/dev/spidev" + bus + "." + chipSelect;
        }
    }

    /** A strip that exists only in memory. */
    record Virtual() implements Device {
        @Override
        public Set<String> wires(int leds, int bytesPerLed) {
            return Set.of();
        }

        @Override
        public PixelFormat format(Chip chip) {
            return PixelFormat.forWire(chip);
        }

        @Override
        public boolean waitsForWire() {
            return true;
        }

        /** It has no supply to protect, or to ask about. */
        @Override
        public boolean needsCurrentLimit() {
            return false;
        }

        @Override
        public Strip open(CheckedRequest request, SpiBuses buses) {
            Board board = Machine.read(request.board()).board().orElse(Board.PI4);
            Protocol protocol = Protocol.best(request.chip(), board.clock(), request.leds(), request.spiClockHertz());
            return new VirtualStrip(protocol, request.order(), board);
        }

        @Override
        public String toString() {
            return "virtual";
        }
    }

    /** A board on a serial port, whatever its protocol. */
    record Serial(SerialTarget target) implements Device {
        @Override
        public Set<String> wires(int leds, int bytesPerLed) {
            return Set.of(target.wire());
        }

        @Override
        public PixelFormat format(Chip chip) {
            return target.format(chip);
        }

        @Override
        public boolean waitsForWire() {
            return true;
        }

        @Override
        public Strip open(CheckedRequest request, SpiBuses buses) throws StripException {
            return target.open(request.chip(), request.order(), request.leds());
        }

        @Override
        public void requireRoom(Chip chip, int leds, Optional<Board> board, int spiClockHertz) {
            target.requireRoom(chip, leds);
        }

        @Override
        public Diagnosis diagnose(Doctor doctor, Optional<Doctor.Load> load, boolean measure) {
            return new Diagnosis(List.of(SerialPorts.examine(target.path())));
        }

        @Override
        public String toString() {
            return target.toString();
        }
    }

    /** A receiver on the network, whatever its protocol. */
    record Network(NetworkTarget target) implements Device {
        @Override
        public Set<String> wires(int leds, int bytesPerLed) {
            return target.wires(leds, bytesPerLed);
        }

        @Override
        public PixelFormat format(Chip chip) {
            return PixelFormat.forNetwork(chip);
        }

        @Override
        public boolean waitsForWire() {
            return false;
        }

        /** Its controller has a limit of its own. */
        @Override
        public boolean needsCurrentLimit() {
            return false;
        }

        @Override
        public Strip open(CheckedRequest request, SpiBuses buses) throws StripException {
            return target.openFor(
                    request.owner(), request.leds(), request.channels(), PixelFormat.forWire(request.chip()));
        }

        @Override
        public String toString() {
            return target.toString();
        }
    }
}
