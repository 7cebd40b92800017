package org.openhab.binding.ledstrip.internal.output.serial;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.DirectCalls;

/**
 * Linux's calls on a terminal device, none of which blocks or allocates. It uses the kernel's {@code termios2}, which
 * takes any speed and, unlike the C library's structure, is the same on x86, ARM and RISC-V with 32 or 64 bits.
 */
@NonNullByDefault
final class Terminal {
    static final int EPERM = 1;
    static final int EACCES = 13;
    static final int EBUSY = 16;

    private static final int EINTR = 4;
    private static final int EIO = 5;
    private static final int EAGAIN = 11;
    /** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
    private static final int OPEN_FLAGS = 0x2 | 0x100 | 0x800 | 0x80000;
    /** LOCK_EX and LOCK_NB. */
    private static final int LOCK_AT_ONCE = 2 | 4;

    private static final short POLLOUT = 4;
    private static final int TCIFLUSH = 0;
    private static final int TCOFLUSH = 1;

    private static final int TCGETS2 = 0x802C542A;
    private static final int TCSETS2 = 0x402C542B;
    private static final int TIOCEXCL = 0x540C;
    private static final int TIOCNXCL = 0x540D;
    private static final int TIOCGEXCL = 0x80045440;
    private static final int TIOCOUTQ = 0x5411;

    private static final int TERMIOS_BYTES = 44;
    private static final int CONTROL_AT = 8;
    private static final int INPUT_SPEED_AT = 36;
    private static final int OUTPUT_SPEED_AT = 40;
    private static final int HUPCL = 0x400;
    /** BOTHER, CS8, CREAD and CLOCAL. Without HUPCL, the next opening does not restart the board. */
    private static final int RAW_CONTROL = 0x1000 | 0x30 | 0x80 | 0x800;

    private static final DirectCalls CALLS = new DirectCalls(Terminal.class);

    private final Runnable release = CALLS.hold();
    private final Memory settings = new Memory(TERMIOS_BYTES);
    private final Memory scratch = new Memory(8);
    private final Pointer cursor = new Pointer(0);
    private Memory packet = new Memory(1);
    private int descriptor = -1;
    private boolean exclusive;

    /** Returns 0, or the error's number. */
    int open(String path) {
        descriptor = open(path, OPEN_FLAGS);
        return descriptor < 0 ? Native.getLastError() : 0;
    }

    /** False if another holds the port. The kernel lets root open an exclusive one, so that is asked too. */
    boolean lock() {
        return number(TIOCGEXCL) == 0 && flock(descriptor, LOCK_AT_ONCE) == 0;
    }

    void shutOthersOut() {
        exclusive = ioctl(descriptor, TIOCEXCL, scratch) == 0;
    }

    /** False if this is no terminal, or has gone. */
    boolean readSettings() {
        return ioctl(descriptor, TCGETS2, settings) == 0;
    }

    boolean hasGone() {
        return !readSettings() && Native.getLastError() == EIO;
    }

    /** If so, DTR was down until now, and its rise restarts most boards. */
    boolean hangsUpOnClose() {
        return (settings.getInt(CONTROL_AT) & HUPCL) != 0;
    }

    /** Eight bits with no parity, flow control, echo or change to any byte. Returns the speed that the port took. */
    int makeRaw(int baud) {
        settings.clear();
        settings.setInt(CONTROL_AT, RAW_CONTROL);
        settings.setInt(INPUT_SPEED_AT, baud);
        settings.setInt(OUTPUT_SPEED_AT, baud);
        return ioctl(descriptor, TCSETS2, settings) == 0 && readSettings() ? settings.getInt(OUTPUT_SPEED_AT) : 0;
    }

    /** A board whose chatter nobody takes may stop to wait. */
    void dropInput() {
        tcflush(descriptor, TCIFLUSH);
    }

    /** Takes the bytes for {@link #write}. */
    void load(byte[] bytes) {
        if (packet.size() != bytes.length) {
            packet.close();
            packet = new Memory(bytes.length);
        }
        packet.write(0, bytes, 0, bytes.length);
    }

    /** Returns how many bytes the kernel took, or -1 if the port is gone. If it took none, this waits for room. */
    int write(int from, int count, int waitMillis) {
        Pointer.nativeValue(cursor, Pointer.nativeValue(packet) + from);
        int written = write(descriptor, cursor, count);
        if (written > 0) {
            return written;
        }
        if (written < 0 && Native.getLastError() != EAGAIN && Native.getLastError() != EINTR) {
            return -1;
        }
        scratch.setInt(0, descriptor);
        scratch.setShort(4, POLLOUT);
        poll(scratch, 1, waitMillis);
        return 0;
    }

    /** How many bytes wait in the kernel. */
    int queued() {
        return number(TIOCOUTQ);
    }

    private int number(int request) {
        return ioctl(descriptor, request, scratch) == 0 ? scratch.getInt(0) : 0;
    }

    /** Drops what still waits, for which the kernel would hold this call for 30 s. Another's bytes are left alone. */
    void close() {
        if (exclusive) {
            if (queued() > 0) {
                tcflush(descriptor, TCOFLUSH);
            }
            ioctl(descriptor, TIOCNXCL, scratch);
        }
        if (descriptor >= 0) {
            close(descriptor);
        }
        settings.close();
        scratch.close();
        packet.close();
        release.run();
    }

    private static native int open(String path, int flags);

    /** The kernel reads 32 bits of a request, whatever the C library declares. */
    private static native int ioctl(int descriptor, int request, Pointer argument);

    private static native int flock(int descriptor, int operation);

    private static native int tcflush(int descriptor, int queue);

    private static native int write(int descriptor, Pointer bytes, int count);

    private static native int poll(Pointer watched, int count, int waitMillis);

    private static native int close(int descriptor);
}
