package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.zip.InflaterInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Reads frames from a show's file, unpacking as it goes, so its memory does not depend on the file. For one thread. */
@NonNullByDefault
final class ShowReader implements Closeable {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int OWN_BYTES = 2 * CHUNK_BYTES;

    private final ShowFile show;
    private final FileChannel file;
    private final byte[] passedOver = new byte[CHUNK_BYTES];
    private final InputStream bytes;
    private final LongConsumer holding;
    private @Nullable ZstdStream zstd;
    private InputStream unpacked = InputStream.nullInputStream();
    private int block = -1;
    /** How many bytes of the block's frames have been read. */
    private long place;

    /** @param holding hears how many bytes it is about to hold, and may refuse by throwing */
    ShowReader(ShowFile show, LongConsumer holding) throws IOException {
        holding.accept(OWN_BYTES);
        this.show = show;
        this.holding = holding;
        file = FileChannel.open(show.path, LinkOption.NOFOLLOW_LINKS);
        bytes = new FilterInputStream(Channels.newInputStream(file)) {
            @Override
            public void close() {
                // The file has more blocks.
            }
        };
    }

    /**
     * Fills {@code into} with a frame's channels from {@code first} on, counted from 0. Those that the file lacks are 0.
     *
     * @throws IOException if the file is damaged, or no longer what its header said
     */
    void read(int frame, int first, byte[] into) throws IOException {
        Arrays.fill(into, (byte) 0);
        int wanted = blockOf(frame);
        long at = (frame - show.blocks.get(wanted).firstFrame()) * show.channels;
        for (ShowFile.Range range : show.ranges) {
            int from = Math.max(first, range.first());
            int count = Math.min(first + into.length, range.first() + range.count()) - from;
            if (count > 0) {
                moveTo(wanted, at + from - range.first());
                take(into, from - first, count);
            }
            at += range.count();
        }
    }

    private int blockOf(int frame) {
        int found = block >= 0 && show.blocks.get(block).firstFrame() <= frame ? block : 0;
        while (found + 1 < show.blocks.size() && show.blocks.get(found + 1).firstFrame() <= frame) {
            found++;
        }
        return found;
    }

    private void moveTo(int wanted, long target) throws IOException {
        if (wanted != block || target < place) {
            open(wanted);
        }
        if (show.packing == ShowFile.Packing.RAW) {
            file.position(show.blocks.get(block).offset() + target);
            place = target;
        }
        while (place < target) {
            take(passedOver, 0, (int) Math.min(CHUNK_BYTES, target - place));
        }
    }

    private void open(int wanted) throws IOException {
        unpacked.close();
        file.position(show.blocks.get(wanted).offset());
        unpacked = switch (show.packing) {
            case RAW -> bytes;
            case ZSTD -> zstd().restart();
            case ZLIB -> new InflaterInputStream(new BufferedInputStream(bytes, CHUNK_BYTES));
        };
        block = wanted;
        place = 0;
    }

    private ZstdStream zstd() {
        ZstdStream made = zstd;
        if (made == null) {
            made = new ZstdStream(bytes, window -> holding.accept(OWN_BYTES + ZstdStream.OWN_BYTES + window));
            zstd = made;
        }
        return made;
    }

    private void take(byte[] into, int at, int count) throws IOException {
        if (unpacked.readNBytes(into, at, count) < count) {
            throw new EOFException();
        }
        place += count;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            unpacked.close();
        }
    }
}
