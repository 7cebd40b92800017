package org.openhab.binding.ledstrip.internal.output;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.spi.Doctor;
import org.openhab.binding.ledstrip.internal.output.spi.SpiBuses;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** Opens strips of every kind, and gives each wire to one owner. */
@NonNullByDefault
public final class DriverService implements StripDriver, AutoCloseable {
    private final Supplier<ChipCatalog> chips;
    private final Claims claims = new Claims();
    private final SpiBuses buses = new SpiBuses();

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
                Strip strip = new ClaimedStrip(checked.device().open(checked, buses), claim);
                claim.attach(strip);
                opened = true;
                return strip;
            } finally {
                if (!opened) {
                    claim.release();
                }
            }
        } catch (InvalidInputException wrong) {
            throw new StripFault(Kind.REQUEST, Message.in(wrong), wrong);
        }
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
        return doctor(Optional.empty()).examineAll(Optional.empty(), measure);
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
        return checked.device().diagnose(doctor(checked.board()), Optional.of(checked.load()), measure);
    }

    private Doctor doctor(Optional<Board> board) {
        return buses.doctor(Machine.read(board), path -> ownerOf(Device.parse(path)));
    }

    /** Closes every strip that is still open, without waiting for a transfer, and refuses to open more. */
    @Override
    public void close() {
        claims.close();
        buses.close();
    }
}
