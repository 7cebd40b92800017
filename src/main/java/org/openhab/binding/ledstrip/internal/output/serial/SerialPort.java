package org.openhab.binding.ledstrip.internal.output.serial;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** An open port that takes whole packets. It never waits long: a line that stops is a fault, with its cure. */
@NonNullByDefault
final class SerialPort {
    private static final long PATIENCE_NANOS = Duration.ofSeconds(1).toNanos();
    /** An Arduino's boot loader listens for up to this long, and data would keep it from starting the sketch. */
    private static final Duration BOOT = Duration.ofSeconds(2);

    private static final long BOOT_LOOK_NANOS = 20_000_000;
    private static final int STEP_MILLIS = 2;
    /** Ports whose board was left inside a packet, and would take the next one's start for the rest of it. */
    private static final Set<String> CUT_SHORT = ConcurrentHashMap.newKeySet();

    private final String path;
    private final Terminal terminal;
    private boolean hasSent;
    private boolean stuck;
    private boolean closed;

    private SerialPort(String path, Terminal terminal) {
        this.path = path;
        this.terminal = terminal;
    }

    /** Waits for a board that restarts when its port is opened. */
    static SerialPort open(String path, int baud) throws StripException {
        // Before it is opened, since that alone restarts a board, or arms a watchdog device.
        Optional<Finding> fault = SerialPorts.fault(path);
        if (fault.isPresent()) {
            throw new StripFault(Kind.SETUP, fault.get().reason());
        }
        Terminal terminal;
        try {
            terminal = new Terminal();
        } catch (LinkageError elsewhere) {
            throw new StripFault(Kind.SETUP, SerialPorts.NEEDS_LINUX, elsewhere);
        }
        SerialPort port = new SerialPort(path, terminal);
        try {
            port.setUp(baud);
            return port;
        } catch (StripException refused) {
            terminal.close();
            throw refused;
        }
    }

    private void setUp(int baud) throws StripException {
        int error = terminal.open(path);
        if (error == Terminal.EBUSY || (error == 0 && !terminal.lock())) {
            throw new StripFault(Kind.SETUP, SerialPorts.inUse(path).reason());
        }
        if (error == Terminal.EACCES || error == Terminal.EPERM) {
            throw new StripFault(Kind.SETUP, SerialPorts.forbidden(path).reason());
        }
        if (error != 0) {
            throw gone();
        }
        if (!terminal.readSettings()) {
            requireStillThere();
            throw new StripFault(Kind.SETUP, SerialPorts.noTerminal(path).reason());
        }
        boolean restartsBoard = terminal.hangsUpOnClose();
        int realBaud = terminal.makeRaw(baud);
        if (Math.abs(realBaud - baud) > 0.03 * baud) {
            requireStillThere();
            throw new StripFault(Kind.SETUP, Message.of("serial-port.port-cannot-run", Quote.plain(path), baud));
        }
        // A pseudo-terminal would stay shut to everybody if this process were killed.
        if (!SerialPorts.isPseudoTerminal(path)) {
            terminal.shutOthersOut();
        }
        long bootedAt = System.nanoTime() + (restartsBoard ? BOOT.toNanos() : 0);
        while (System.nanoTime() - bootedAt < 0) {
            LockSupport.parkNanos(BOOT_LOOK_NANOS);
            requireStillThere();
        }
    }

    /** A board that is its own USB device takes its port along. That is let go at once, so it gets the same name again. */
    private void requireStillThere() throws StripException {
        if (terminal.hasGone()) {
            throw new StripFault(
                    Kind.COMMUNICATION, Message.of("serial-port.board-restarted-opening", Quote.plain(path)));
        }
    }

    synchronized void send(byte[] packet) throws StripException {
        if (closed) {
            throw new StripFault(Kind.COMMUNICATION, Message.of("serial-port.port-closed-open"));
        }
        terminal.dropInput();
        if (!hasSent && CUT_SHORT.contains(path)) {
            // Zeros fill the packet up, and mean nothing after it.
            write(new byte[packet.length]);
            CUT_SHORT.remove(path);
        }
        write(packet);
        // The first one proves that the line works. Later, what waits in the kernel is kept to one packet.
        drainTo(hasSent ? packet.length : 0);
        hasSent = true;
    }

    private void write(byte[] packet) throws StripException {
        terminal.load(packet);
        long movedAt = System.nanoTime();
        for (int sent = 0; sent < packet.length; ) {
            int count = terminal.write(sent, packet.length - sent, STEP_MILLIS);
            if (count < 0) {
                throw gone();
            }
            sent += count;
            movedAt = count > 0 ? System.nanoTime() : movedAt;
            requireMovement(movedAt);
        }
    }

    private void drainTo(int bytes) throws StripException {
        long movedAt = System.nanoTime();
        for (int waiting = terminal.queued(); waiting > bytes; ) {
            LockSupport.parkNanos(STEP_MILLIS * 1_000_000L);
            int left = terminal.queued();
            movedAt = left < waiting ? System.nanoTime() : movedAt;
            waiting = left;
            requireMovement(movedAt);
        }
    }

    private void requireMovement(long movedAt) throws StripException {
        if (System.nanoTime() - movedAt > PATIENCE_NANOS) {
            stuck = true;
            CUT_SHORT.add(path);
            throw new StripFault(Kind.COMMUNICATION, Message.of("serial-port.board-takes-no", Quote.plain(path)));
        }
    }

    private StripException gone() {
        return new StripFault(Kind.COMMUNICATION, Message.of("serial-port.board-been-unplugged", Quote.plain(path)));
    }

    /** The last packet still gets out, unless the line is stuck. */
    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (!stuck) {
                drainTo(0);
            }
        } catch (StripException stuckNow) {
            // The next opening reports it.
        } finally {
            terminal.close();
        }
    }
}
