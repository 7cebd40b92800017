package org.openhab.binding.ledstrip.internal.input.sound;

import com.sun.jna.Memory;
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

    /** A pipe holds 370 ms of a CD's sound. */
    private static final long BEHIND_NANOS = 300_000_000;

    /** One pause of the whole program is made up for in fewer. */
    private static final int BEHIND_READS = 4;

    private final Path path;
    private final SampleAnalysis analysis;
    private final LongSupplier clock;
    private final Fifo fifo;
    private @Nullable Object identity;
    private int readsBehind;
    private long caughtUpAt;
    private long skipUntil = Long.MIN_VALUE;

    PipeSource(Path path, SampleAnalysis analysis, LongSupplier clock) throws StripException {
        this.path = path;
        this.analysis = analysis;
        this.clock = clock;
        identity = identity();
        try {
            fifo = new Fifo();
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
        fifo.bytes.clear();
        if (!fifo.open(path.toString())) {
            throw unreadable();
        }
    }

    @Override
    public void read() throws StripException {
        int count = fifo.read(0);
        if (count == 0) {
            count = fifo.read(WAIT_MILLIS);
            readsBehind = 0;
        }
        if (count > 0) {
            take(clock.getAsLong());
            return;
        }
        // MPD removes its pipe when it stops, and makes a new one.
        Object now = identity();
        if (count == Fifo.WRITER_LEFT || !Objects.equals(now, identity)) {
            identity = now;
            reopen();
        }
    }

    /** A machine that cannot keep up leaves sound out, since a full pipe would make the music stutter. */
    private void take(long now) {
        if (readsBehind++ == 0) {
            caughtUpAt = now;
        } else if (readsBehind >= BEHIND_READS && now - caughtUpAt > BEHIND_NANOS) {
            skipUntil = now + BEHIND_NANOS;
        }
        if (now < skipUntil) {
            readsBehind = 0;
            analysis.skip(fifo.bytes, now);
        } else {
            analysis.take(fifo.bytes, now);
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

        /** A direct buffer of Java's would stay until it is collected, and a missing pipe is tried each second. */
        private final Memory room = new Memory(BUFFER_BYTES);

        private final ByteBuffer bytes = room.getByteBuffer(0, BUFFER_BYTES);
        private final Pointer cursor = new Pointer(0);
        private int descriptor = -1;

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
            Pointer.nativeValue(cursor, Pointer.nativeValue(room) + bytes.position());
            int count = read(descriptor, cursor, bytes.remaining());
            bytes.position(bytes.position() + Math.max(0, count));
            return count == 0 ? WRITER_LEFT : Math.max(0, count);
        }

        void close() {
            if (descriptor >= 0) {
                close(descriptor);
            }
            watched.close();
            room.close();
            release.run();
        }

        private static native int open(String path, int flags);

        private static native int poll(Pointer watched, int count, int waitMillis);

        private static native int read(int descriptor, Pointer into, int bytes);

        private static native int close(int descriptor);
    }
}
