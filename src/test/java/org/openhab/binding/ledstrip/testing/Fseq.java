package org.openhab.binding.ledstrip.testing;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Writes a show as the format's description has it. */
public record Fseq(Kind kind, int stepMillis, int framesABlock, int... sparse) {
    private static final int XLIGHTS_LEVEL = 2;

    public enum Kind {
        VERSION_1,
        RAW,
        ZSTD,
        ZLIB
    }

    /** A frame for each word, 100 ms apart, with an LED for each of {@link Frame#letters}. */
    public static void write(Path folder, String name, String words) throws IOException {
        String[] frames = words.split(" ");
        new Fseq(Kind.ZSTD, 100, 2)
                .write(folder.resolve("shows").resolve(name + ".fseq"), frames.length, frame -> bytesOf(frames[frame]));
    }

    public static byte[] bytesOf(String letters) {
        byte[] bytes = new byte[3 * letters.length()];
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) -(".RGYBMCW".indexOf(letters.charAt(at / 3)) >> (at % 3) & 1);
        }
        return bytes;
    }

    public Path write(Path file, int frames, IntFunction<byte[]> frameOf) throws IOException {
        // Two entries stay empty, as in xLights' files.
        int blocks = kind.ordinal() > Kind.RAW.ordinal() ? (frames + framesABlock - 1) / framesABlock + 2 : 0;
        int size = kind == Kind.VERSION_1 ? 28 : 32 + 8 * blocks + 3 * sparse.length;
        ByteBuffer header = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        header.put("PSEQ".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) size)
                .put((byte) 0);
        header.put((byte) (kind == Kind.VERSION_1 ? 1 : 2)).putShort((short) size);
        header.putInt(frameOf.apply(0).length).putInt(frames).put((byte) stepMillis);
        if (kind != Kind.VERSION_1) {
            header.put(20, (byte) ((kind.ordinal() - 1) | (blocks >> 8 << 4))).put(21, (byte) blocks);
            header.put(22, (byte) (sparse.length / 2)).position(32 + 8 * blocks);
            IntStream.of(sparse)
                    .forEach(number -> header.putShort((short) number).put((byte) (number >> 16)));
        }
        Files.createDirectories(file.getParent());
        Files.deleteIfExists(file);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            out.position(size);
            for (int first = 0; first < frames; first += framesABlock) {
                byte[] block = packed(first, Math.min(frames, first + framesABlock), frameOf);
                out.write(ByteBuffer.wrap(block));
                if (blocks > 0) {
                    header.position(32 + 8 * (first / framesABlock))
                            .putInt(first)
                            .putInt(block.length);
                }
            }
            out.write(header.clear(), 0);
        }
        return file;
    }

    private byte[] packed(int first, int end, IntFunction<byte[]> frameOf) throws IOException {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        try (OutputStream out =
                switch (kind) {
                    case ZSTD -> new ZstdOutputStream(block, XLIGHTS_LEVEL);
                    case ZLIB -> new DeflaterOutputStream(block);
                    default -> block;
                }) {
            for (int frame = first; frame < end; frame++) {
                out.write(frameOf.apply(frame));
            }
        }
        return block.toByteArray();
    }
}
