package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** The header of a file of {@code shows/}: an FSEQ of version 1 or 2, as xLights and FPP write it. Equal only to itself. */
@NonNullByDefault
public final class ShowFile {
    /** The longest header, with its table of blocks. */
    private static final int HEADER_BYTES = 1 << 16;

    public static final FileKind<ShowFile> KIND = new FileKind<>(
            "shows",
            List.of(".fseq"),
            ShowFile::read,
            new FileKind.Cost<>(file -> 4L * HEADER_BYTES, (file, show) -> 2000 + 40L * show.blocks.size()));

    private static final int VERSION_1_BYTES = 28;
    private static final int VERSION_2_BYTES = 32;
    private static final Message SAVE_AGAIN = Message.of("show-file.save-again-xlights");

    final Path path;
    final Packing packing;
    final int channels;
    final List<Block> blocks = new ArrayList<>();
    final List<Range> ranges = new ArrayList<>();
    private final String id;
    private final int frames;
    private final int stepMillis;

    /** In the order of their numbers in the header. */
    enum Packing {
        RAW,
        ZSTD,
        ZLIB
    }

    /** Frames that are packed together. A raw file is one block. */
    record Block(long firstFrame, long offset) {}

    /** Channels that a frame holds, counted from 0. A sparse file has only some. */
    record Range(int first, int count) {}

    private static ShowFile read(String id, Path file) {
        try (InputStream in = Files.newInputStream(requireRegular(file))) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            return new ShowFile(id, file.toRealPath(), header, Files.size(file));
        } catch (IOException unreadable) {
            throw new InvalidInputException(Message.of("show-file.cannot-read-check", Quote.of(file)), unreadable);
        } catch (InvalidInputException bad) {
            throw new InvalidInputException(Message.joined(Quote.of(file), ": ", Message.in(bad)), bad);
        }
    }

    /** Opening a pipe would wait for ever. */
    private static Path requireRegular(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("not a regular file");
        }
        return file;
    }

    private ShowFile(String id, Path path, ByteBuffer header, long size) {
        this.id = id;
        this.path = path;
        if (id.equals(Shows.NO_SHOW) || id.equals("refresh")) {
            throw new InvalidInputException(Message.of("show-file.name-command-channel"));
        }
        if (header.limit() >= 4
                && !StandardCharsets.ISO_8859_1
                        .decode(header.slice(0, 4))
                        .toString()
                        .matches("[PF]SEQ")) {
            throw new InvalidInputException(Message.of("show-file.not-fseq-file"));
        }
        requireBytes(size, VERSION_1_BYTES);
        int version = unsigned(header, 7, 1);
        if (version != 1 && version != 2) {
            throw new InvalidInputException(Message.of("show-file.fseq-version-only", version));
        }
        int dataAt = unsigned(header, 4, 2);
        requireBytes(size, dataAt);
        requireSound(dataAt >= (version == 1 ? VERSION_1_BYTES : VERSION_2_BYTES) && dataAt <= header.limit());
        stepMillis = unsigned(header, 18, 1);
        requireWithinLimits(Integer.toUnsignedLong(header.getInt(10)), Integer.toUnsignedLong(header.getInt(14)));
        channels = header.getInt(10);
        frames = header.getInt(14);
        int packed = version == 1 ? 0 : unsigned(header, 20, 1) & 0x0F;
        requireSound(packed < Packing.values().length);
        packing = Packing.values()[packed];
        int blockCount = version == 1 ? 0 : (unsigned(header, 20, 1) & 0xF0) << 4 | unsigned(header, 21, 1);
        int rangeCount = version == 1 ? 0 : unsigned(header, 22, 1);
        int rangesAt = VERSION_2_BYTES + 8 * blockCount;
        requireSound(version == 1 || rangesAt + 6 * rangeCount <= dataAt);
        requireBytes(size, readBlocks(header, blockCount, dataAt));
        readRanges(header, rangesAt, rangeCount);
    }

    private void requireWithinLimits(long channelCount, long frameCount) {
        if (channelCount == 0 || frameCount == 0 || stepMillis == 0) {
            throw new InvalidInputException(Message.of("show-file.no-frames-render"));
        }
        // Every channel is unpacked, also those of other lights.
        long most = Math.min(Limits.SHOW_CHANNELS, Limits.SHOW_CHANNELS_A_MILLISECOND * stepMillis);
        if (channelCount > most) {
            throw new InvalidInputException(Message.of("show-file.channels-limit-frame", channelCount, most));
        }
        if (frameCount * stepMillis > Duration.ofHours(Limits.SHOW_HOURS).toMillis()) {
            throw new InvalidInputException(Message.of("show-file.lasts-longer-than", Limits.SHOW_HOURS));
        }
    }

    /** Returns where the frames end. */
    private long readBlocks(ByteBuffer header, int count, int dataAt) {
        if (packing == Packing.RAW) {
            blocks.add(new Block(0, dataAt));
            return dataAt + (long) channels * frames;
        }
        long end = dataAt;
        for (int at = VERSION_2_BYTES; at < VERSION_2_BYTES + 8 * count; at += 8) {
            long first = Integer.toUnsignedLong(header.getInt(at));
            long bytes = Integer.toUnsignedLong(header.getInt(at + 4));
            // Writers reserve more entries than they fill.
            if (bytes > 0) {
                requireSound(
                        blocks.isEmpty()
                                ? first == 0
                                : first >= blocks.get(blocks.size() - 1).firstFrame());
                blocks.add(new Block(first, end));
                end += bytes;
            }
        }
        requireSound(!blocks.isEmpty());
        return end;
    }

    private void readRanges(ByteBuffer header, int from, int count) {
        for (int at = from; at < from + 6 * count; at += 6) {
            ranges.add(new Range(unsigned(header, at, 3), unsigned(header, at + 3, 3)));
        }
        requireSound(ranges.stream().mapToLong(Range::count).sum() <= channels);
        if (ranges.isEmpty()) {
            ranges.add(new Range(0, channels));
        }
    }

    private static int unsigned(ByteBuffer header, int at, int bytes) {
        int value = 0;
        for (int index = bytes - 1; index >= 0; index--) {
            value = value << 8 | (header.get(at + index) & 0xFF);
        }
        return value;
    }

    private static void requireBytes(long size, long needed) {
        if (size < needed) {
            throw new InvalidInputException(Message.of("show-file.cut-off-after", size, needed));
        }
    }

    private static void requireSound(boolean sound) {
        if (!sound) {
            throw new InvalidInputException(Message.of("show-file.header-damaged", SAVE_AGAIN));
        }
    }

    public String id() {
        return id;
    }

    public int frames() {
        return frames;
    }

    public long stepNanos() {
        return stepMillis * 1_000_000L;
    }

    /** Whether it has any of these channels, counted from 0. */
    boolean hasAny(int first, int count) {
        return ranges.stream().anyMatch(range -> range.first < first + count && first < range.first + range.count);
    }
}
