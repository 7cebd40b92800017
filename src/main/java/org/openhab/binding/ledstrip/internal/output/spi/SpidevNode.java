package org.openhab.binding.ledstrip.internal.output.spi;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.ErrnoException.Errno;

/**
 * An open {@code /dev/spidevB.C} with the native memory for one transfer. It only ever calls {@code ioctl}, which any
 * other kind of file refuses, so nothing else can be written to. One thread at a time may use it.
 */
@NonNullByDefault
final class SpidevNode implements AutoCloseable {
    /** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. A spidev ignores the middle two, which make other files harmless. */
    private static final int OPEN_FLAGS = 0x2 | 0x100 | 0x800 | 0x80000;

    // From linux/spi/spidev.h. A request is a C long, which has 32 bits on a 32-bit system.
    private static final NativeLong READ_MODE = new NativeLong(0x80016b01L, true);
    private static final NativeLong WRITE_MODE = new NativeLong(0x40016b01L, true);
    private static final NativeLong WRITE_BITS_PER_WORD = new NativeLong(0x40016b03L, true);
    private static final NativeLong WRITE_SPEED = new NativeLong(0x40046b04L, true);
    private static final NativeLong ONE_TRANSFER = new NativeLong(0x40206b00L, true);

    // struct spi_ioc_transfer, which is the same on 32 and 64 bits. The bytes to send follow it.
    private static final int TRANSFER_BYTES = 32;
    private static final int SOURCE_AT = 0;
    private static final int LENGTH_AT = 16;
    private static final int SPEED_AT = 20;
    private static final int BITS_PER_WORD_AT = 26;

    private static final int MAX_INTERRUPTIONS = 16;

    private final LibC library;
    private final int descriptor;
    private final Pointer memory;
    private final ByteBuffer buffer;
    private boolean closed;

    /** @throws ErrnoException if it does not open */
    SpidevNode(String path, int bufferBytes) {
        library = LibC.hold();
        descriptor = LibC.open(path, OPEN_FLAGS);
        int errno = descriptor < 0 ? Native.getLastError() : Errno.ENOMEM.number;
        long address = descriptor < 0 ? 0 : Native.malloc((long) TRANSFER_BYTES + bufferBytes);
        if (address == 0) {
            release(descriptor, library);
            throw new ErrnoException(errno);
        }
        memory = new Pointer(address);
        memory.clear((long) TRANSFER_BYTES + bufferBytes);
        buffer = memory.getByteBuffer(TRANSFER_BYTES, bufferBytes);
    }

    /** Reads one setting, which tells a spidev from any other file and changes nothing. */
    void checkKind() {
        control(READ_MODE);
    }

    /** Sets what another program may have left otherwise, and prepares the transfer. */
    void configure(int mode, int hertz) {
        memory.setByte(0, (byte) mode);
        control(WRITE_MODE);
        memory.setByte(0, (byte) Byte.SIZE);
        control(WRITE_BITS_PER_WORD);
        memory.setInt(0, hertz);
        control(WRITE_SPEED);
        memory.setLong(SOURCE_AT, Pointer.nativeValue(memory) + TRANSFER_BYTES);
        memory.setInt(SPEED_AT, hertz);
        memory.setByte(BITS_PER_WORD_AT, (byte) Byte.SIZE);
    }

    /** The memory that {@link #send} sends from. It must not be touched after {@link #close}. */
    ByteBuffer buffer() {
        return buffer;
    }

    /** Sends the first {@code length} bytes of the buffer in one transfer, and returns when they are out. */
    void send(int length) {
        memory.setInt(LENGTH_AT, length);
        control(ONE_TRANSFER);
    }

    private void control(NativeLong request) {
        for (int interruptions = 0; LibC.ioctl(descriptor, request, memory) < 0; interruptions++) {
            int errno = Native.getLastError();
            if (errno != Errno.EINTR.number || interruptions == MAX_INTERRUPTIONS) {
                throw new ErrnoException(errno);
            }
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            Native.free(Pointer.nativeValue(memory));
            release(descriptor, library);
        }
    }

    private static void release(int descriptor, LibC library) {
        if (descriptor >= 0) {
            LibC.close(descriptor);
        }
        library.release();
    }
}
