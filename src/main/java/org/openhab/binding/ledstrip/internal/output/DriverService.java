package org.openhab.binding.ledstrip.internal.output;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.net.NetworkTarget;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** Opens strips of every kind, and gives each wire to one owner. */
@NonNullByDefault
public final class DriverService implements StripDriver, AutoCloseable {
    private final Supplier<ChipCatalog> chips;
    private final Claims claims = new Claims();
    private final BusTurns turns = new BusTurns();

    /** Held from the first use of SPI on, since JNA loses a little native memory each time that it binds. */
    private @Nullable LibC library;

    private boolean closed;

    /** @param chips asked at each use, so that a new chip file needs no restart */
    public DriverService(Supplier<ChipCatalog> chips) {
        this.chips = chips;
    }

    @Override
    public Strip open(StripRequest request) throws StripException {
        return open(request, 0);
    }

    @Override
    public Strip open(StripRequest request, int spiClockHertz) throws StripException {
        try {
            CheckedRequest checked = CheckedRequest.of(request, spiClockHertz, chips.get());
            Set<String> wires = checked.device().wires(checked.leds(), checked.channels());
            Claims.Claim claim = claims.claim(checked.device(), wires, request.owner());
            boolean opened = false;
            try {
                Strip strip = checked.device().openWith(new Opening(checked, request.owner(), claim));
                claim.attach(strip);
                opened = true;
                return strip;
            } finally {
                if (!opened) {
                    claim.release();
                }
            }
        } catch (InvalidInputException wrong) {
            throw new StripException(Kind.REQUEST, wrong.getMessage(), wrong);
        }
    }

    /** Opens one request's device, whose wire has been claimed. */
    private final class Opening implements Device.Opener {
        private final CheckedRequest request;
        private final String owner;
        private final Claims.Claim claim;

        Opening(CheckedRequest request, String owner, Claims.Claim claim) {
            this.request = request;
            this.owner = owner;
            this.claim = claim;
        }

        @Override
        public Strip spi(Device.Spi spi) throws StripException {
            Machine machine = Machine.read(request.board());
            Optional<Finding> fault = bindLibrary();
            if (fault.isPresent()) {
                throw new StripException(Kind.SETUP, fault.get().message());
            }
            SpiBus bus = machine.bus(spi.bus(), spi.chipSelect());
            return new ClaimedStrip(SpiStrip.open(machine, bus, request, turns.on(bus)), claim, Map.of());
        }

        @Override
        public Strip virtual() throws StripException {
            Board board = Machine.read(request.board()).board().orElse(Board.PI4);
            Strip virtual = new VirtualStrip(
                    Protocol.best(request.chip(), board.clock(), request.leds(), request.spiClockHertz()),
                    request.order());
            return new ClaimedStrip(virtual, claim, Map.of("board", "simulated " + board.label()));
        }

        @Override
        public Strip network(NetworkTarget target) throws StripException {
            return new ClaimedStrip(target.open(owner, request.leds(), request.channels()), claim, Map.of());
        }
    }

    /** What the frames for a chip on a device are made of. */
    public static PixelFormat formatFor(Device device, Chip chip) {
        return device instanceof Device.Network ? PixelFormat.forNetwork(chip) : PixelFormat.forWire(chip);
    }

    /** Who has this device's wire open. */
    public Optional<String> ownerOf(Device device) {
        return claims.ownerOf(device);
    }

    /** Examines this machine and each of its buses. */
    public Diagnosis diagnose() {
        return diagnose(false);
    }

    /** @param measure whether to time transfers too, which takes some seconds a bus; strips keep running */
    public Diagnosis diagnose(boolean measure) {
        return doctor(Optional.empty()).examine(Optional.empty(), Optional.empty(), measure);
    }

    public Diagnosis diagnose(StripRequest request) {
        return diagnose(request, 0, false);
    }

    /**
     * Examines what one strip needs, whether it is open or not.
     *
     * @throws InvalidInputException if the request itself is wrong
     */
    public Diagnosis diagnose(StripRequest request, int spiClockHertz, boolean measure) {
        CheckedRequest checked = CheckedRequest.of(request, spiClockHertz, chips.get());
        Doctor.Load load = new Doctor.Load(checked.chip(), checked.leds(), spiClockHertz);
        return doctor(checked.board()).examine(Optional.of(checked.device()), Optional.of(load), measure);
    }

    private Doctor doctor(Optional<Board> board) {
        // If this fails, the doctor finds the same and says so.
        bindLibrary();
        return new Doctor(Machine.read(board), this::ownerOf, turns);
    }

    /** Returns what stood in the way, if anything did. */
    private synchronized Optional<Finding> bindLibrary() {
        try {
            if (library == null && !closed) {
                library = LibC.hold();
            }
            return Optional.empty();
        } catch (LinkageError failure) {
            return Optional.of(SpiFaults.ofLinking(failure));
        }
    }

    /** Closes every strip that is still open, without waiting for a transfer, and refuses to open more. */
    @Override
    public synchronized void close() {
        closed = true;
        claims.close();
        if (library != null) {
            library.release();
        }
    }
}
