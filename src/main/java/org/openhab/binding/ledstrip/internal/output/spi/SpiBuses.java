package org.openhab.binding.ledstrip.internal.output.spi;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** What the strips on this machine's SPI buses, and the doctor, share. */
@NonNullByDefault
public final class SpiBuses implements AutoCloseable {
    private final Map<Integer, Lock> turns = new ConcurrentHashMap<>();

    /** Held from the first use of SPI on, since JNA loses a little native memory each time that it binds. */
    private @Nullable LibC library;

    private boolean closed;

    /** @throws StripException with all that stands in the way, each with its cure */
    public Strip open(Machine machine, SpiBus bus, Doctor.Load load, ColorOrder order) throws StripException {
        Optional<Finding> fault = bindLibrary();
        if (fault.isPresent()) {
            throw new StripFault(StripException.Kind.SETUP, fault.get().reason());
        }
        return SpiStrip.open(machine, bus, load, order, turnOn(bus));
    }

    /** @param owners who has the device with this path open */
    public Doctor doctor(Machine machine, Function<String, Optional<String>> owners) {
        // If this fails, the doctor finds the same and says so.
        bindLibrary();
        return new Doctor(machine, owners, this);
    }

    /** Lets a strip and the doctor take turns on a bus, so that neither times the other's transfer as its own. */
    Lock turnOn(SpiBus bus) {
        return turns.computeIfAbsent(bus.number(), number -> new ReentrantLock(true));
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

    @Override
    public synchronized void close() {
        closed = true;
        if (library != null) {
            library.release();
        }
    }
}
