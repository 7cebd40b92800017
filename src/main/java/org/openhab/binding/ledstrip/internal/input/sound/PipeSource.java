package org.openhab.binding.ledstrip.internal.input.sound;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.DirectCalls;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/**
 * A named pipe that a player writes to. It is emptied as fast as it fills, so the player never waits. Java's own files
 * would wait in {@code open} for a writer, where nothing can stop them, so this asks the C library.
 */
@NonNullByDefault
final class PipeSource implements OpenSource {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int FILE_TYPE = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int WAIT_MILLIS = 100;

    private final Path path;
    private final SampleAnalysis analysis;
    private final LongSupplier clock;
    private final ByteBuffer bytes = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private final Fifo fifo;
    private @Nullable Object identity;

    PipeSource(Path path, SampleAnalysis analysis, LongSupplier clock) throws StripException {
        this.path = path;
        this.analysis = analysis;
        this.clock = clock;
        identity = identity();
        try {
            fifo = new Fifo(bytes);
        } catch (LinkageError elsewhere) {
            throw new StripFault(StripException.Kind.SETUP, Message.of("pipe-source.pipe-source-needs"), elsewhere);
        }
        try {
            reopen();
        } catch (StripException refused) {
            fifo.close();
            throw refused;
        }
    }

    private @Nullable Object identity() throws StripException {
        try {
            Map<String, Object> file = Files.readAttributes(path, "unix:mode,fileKey");
            if (!(file.get("mode") instanceof Integer mode) || (mode & FILE_TYPE) != FIFO) {
                throw new StripFault(
                        StripException.Kind.SETUP, Message.of("pipe-source.not-named-pipe", Quote.of(path)));
            }
            return file.get("fileKey");
        } catch (NoSuchFileException missing) {
            throw new StripFault(
                    StripException.Kind.SETUP, Message.of("pipe-source.pipe-does-not", Quote.of(path)), missing);
        } catch (IOException | UnsupportedOperationException hidden) {
            throw unreadable();
        }
    }

    private StripException unreadable() {
        return new StripFault(
                StripException.Kind.SETUP,
                Message.of("pipe-source.pipe-cannot-read", Quote.of(path), Quote.of(System.getProperty("user.name"))));
    }

    private void reopen() throws StripException {
        // Half a frame of the last writer would shift all of the next one's.
        bytes.clear();
        if (!fifo.open(path.toString())) {
            throw unreadable();
        }
    }

    @Override
    public void read() throws StripException {
        int count = fifo.read(WAIT_MILLIS);
        if (count > 0) {
            analysis.take(bytes, clock.getAsLong());
            return;
        }
        // MPD removes its pipe when it stops, and makes a new one.
        Object now = identity();
        if (count == Fifo.WRITER_LEFT || !Objects.equals(now, identity)) {
            identity = now;
            reopen();
        }
    }

    @Override
    public Message warning() {
        return analysis.warning();
    }

    @Override
    public void close() {
        fifo.close();
    }

    /** The reading end. Its calls are bound directly, so that they allocate nothing. */
    private static final class Fifo {
        static final int WRITER_LEFT = -1;

        private static final int READ_WITHOUT_WAITING = 0x800;
        private static final int CLOSE_ON_EXEC = 0x80000;
        private static final short HAS_DATA = 1;
        private static final DirectCalls CALLS = new DirectCalls(Fifo.class);

        private final Runnable release = CALLS.hold();
        private final Memory watched = new Memory(8);
        private final ByteBuffer into;
        private final Pointer cursor = new Pointer(0);
        private final long start;
        private int descriptor = -1;

        Fifo(ByteBuffer into) {
            this.into = into;
            start = Pointer.nativeValue(Native.getDirectBufferPointer(into));
        }

        /** The last opening ends only after this one, since a writer without any reader gets an error. */
        boolean open(String file) {
            int next = open(file, READ_WITHOUT_WAITING | CLOSE_ON_EXEC);
            if (descriptor >= 0) {
                close(descriptor);
            }
            descriptor = next;
            watched.setInt(0, next);
            watched.setShort(4, HAS_DATA);
            return next >= 0;
        }

        /** Returns how many bytes it has added to the buffer. */
        int read(int waitMillis) {
            if (poll(watched, 1, waitMillis) <= 0) {
                return 0;
            }
            Pointer.nativeValue(cursor, start + into.position());
            int count = read(descriptor, cursor, into.remaining());
            into.position(into.position() + Math.max(0, count));
            return count == 0 ? WRITER_LEFT : Math.max(0, count);
        }

        void close() {
            if (descriptor >= 0) {
                close(descriptor);
            }
            watched.close();
            release.run();
        }

        private static native int open(String path, int flags);

        private static native int poll(Pointer watched, int count, int waitMillis);

        private static native int read(int descriptor, Pointer into, int bytes);

        private static native int close(int descriptor);
    }
}
