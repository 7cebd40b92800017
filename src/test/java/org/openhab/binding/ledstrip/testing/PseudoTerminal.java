package org.openhab.binding.ledstrip.testing;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import org.awaitility.Awaitility;

/** A serial port of a test's own, seen from the board's end. */
public final class PseudoTerminal implements AutoCloseable {
    private static final int READ_WRITE_AT_ONCE = 0x2 | 0x100 | 0x800 | 0x80000;
    private static final int TCGETS2 = 0x802C542A;
    private static final int TCSETS2 = 0x402C542B;
    private static final int HUPCL = 0x400;

    private interface Calls extends Library {
        int open(String path, int flags);

        int unlockpt(int descriptor);

        String ptsname(int descriptor);

        int read(int descriptor, byte[] into, NativeLong count);

        int ioctl(int descriptor, int request, int[] argument);

        int flock(int descriptor, int operation);

        int close(int descriptor);
    }

    private static final Calls C = Native.load("c", Calls.class);

    private int board = C.open("/dev/ptmx", READ_WRITE_AT_ONCE);
    private final String path;

    public PseudoTerminal() {
        if (C.unlockpt(board) != 0) {
            throw new IllegalStateException("No pseudo-terminal can be made: errno " + Native.getLastError());
        }
        path = C.ptsname(board);
    }

    public String path() {
        return path;
    }

    /** Up to so many of the bytes that have arrived. */
    public byte[] take(int most) {
        ByteArrayOutputStream taken = new ByteArrayOutputStream();
        byte[] part = new byte[4096];
        for (int count = 1; count > 0 && taken.size() < most; ) {
            count = C.read(board, part, new NativeLong(Math.min(part.length, most - taken.size())));
            taken.write(part, 0, Math.max(0, count));
        }
        return taken.toByteArray();
    }

    /** Waits for exactly so many. */
    public byte[] await(int bytes) {
        ByteArrayOutputStream taken = new ByteArrayOutputStream();
        Awaitility.await().pollInterval(Duration.ofMillis(2)).until(() -> {
            taken.writeBytes(take(bytes - taken.size()));
            return taken.size() == bytes;
        });
        return taken.toByteArray();
    }

    public int baud() {
        return settings()[10];
    }

    /** As a USB port that has just been plugged in, whose opening raises DTR. */
    public void hangUpOnClose() {
        int[] settings = settings();
        settings[2] |= HUPCL;
        C.ioctl(board, TCSETS2, settings);
    }

    private int[] settings() {
        int[] settings = new int[11];
        C.ioctl(board, TCGETS2, settings);
        return settings;
    }

    /** Holds the port as another program would, by one of the kernel's two ways, until the result is run. */
    public Runnable hold(boolean exclusively) {
        int other = C.open(path, READ_WRITE_AT_ONCE);
        int exclusive = 0x540C;
        int lock = 2;
        if ((exclusively ? C.ioctl(other, exclusive, new int[1]) : C.flock(other, lock)) != 0) {
            throw new IllegalStateException("The port cannot be held: errno " + Native.getLastError());
        }
        return () -> {
            C.ioctl(other, exclusive + 1, new int[1]);
            C.close(other);
        };
    }

    /** Pulls the plug. */
    @Override
    public void close() {
        C.close(board);
        board = -1;
    }
}
