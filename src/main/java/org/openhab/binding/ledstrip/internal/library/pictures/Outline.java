package org.openhab.binding.ledstrip.internal.library.pictures;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;

/**
 * What a picture's file says of itself, found by walking through its blocks without decoding any. The messages go on
 * from the file's name.
 *
 * @param format as ImageIO names it
 * @param frames where each frame of a GIF lies; empty for other formats
 */
@NonNullByDefault
record Outline(ByteBuffer file, String format, int width, int height, List<Frame> frames) {
    private static final int JPEG_SCAN = 0xDA;
    private static final int JPEG_END = 0xD9;

    /** Browsers show a GIF's frame for 100 ms if it asks for less than 20, and files rely on that. */
    private static final int SHORTEST_MILLIS = 20;

    private static final int USUAL_MILLIS = 100;

    /** @param disposal what becomes of it before the next: 2 clears it, 3 brings back what was there */
    record Frame(int left, int top, int width, int height, int millis, int disposal) {}

    Outline {
        int most = frames.size() > 1 ? Limits.ANIMATION_SIDE : Limits.IMAGE_SIDE;
        if (width == 0 || height == 0) {
            throw damaged("it has no pixels");
        }
        if (width < 0 || height < 0 || width > most || height > most) {
            throw new InvalidInputException(
                    "is " + Integer.toUnsignedString(width) + " × " + Integer.toUnsignedString(height)
                            + " pixels, but the limit is " + most + " a side. Save it at about the panel's size.");
        }
        if ((long) width * height * frames.size() > Limits.ANIMATION_PIXELS) {
            throw new InvalidInputException(
                    "has " + frames.size() + " frames of " + width + " × " + height + ", but the limit is "
                            + Limits.ANIMATION_PIXELS + " pixels in all. Save it at about the panel's size.");
        }
    }

    /** By its first bytes, since files from the web often have the wrong ending. */
    static Outline of(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        ByteBuffer file = ByteBuffer.wrap(bytes);
        try {
            if (start.equals("\u0089PNG\r\n\u001a\n")) {
                return png(file, bytes);
            } else if (start.startsWith("GIF8")) {
                return gif(file.order(ByteOrder.LITTLE_ENDIAN));
            } else if (start.startsWith("\u00ff\u00d8")) {
                return jpeg(file);
            }
        } catch (BufferUnderflowException cut) {
            throw damaged("it ends too early");
        }
        throw new InvalidInputException("is not a PNG, JPEG or GIF, whatever its name says. Save it as one of those.");
    }

    static InvalidInputException damaged(String how) {
        return new InvalidInputException("is damaged: " + how + ". Copy or save it again.");
    }

    private static Outline png(ByteBuffer file, byte[] bytes) {
        skip(file, 8);
        String type = "";
        while (!type.equals("IEND")) {
            int length = file.getInt();
            int start = file.position();
            skip(file, 4);
            skip(file, length);
            type = new String(bytes, start, 4, StandardCharsets.ISO_8859_1);
            CRC32 sum = new CRC32();
            sum.update(bytes, start, 4 + length);
            if (file.getInt() != (int) sum.getValue()) {
                throw damaged("a checksum is wrong");
            }
            if (type.equals("IHDR") != (start == 12) || (start == 12 && length != 13)) {
                throw damaged("its header is wrong");
            }
        }
        return new Outline(file, "png", file.getInt(16), file.getInt(20), List.of());
    }

    private static Outline jpeg(ByteBuffer file) {
        skip(file, 2);
        int width = 0;
        int height = 0;
        int scans = 0;
        for (int marker = nextMarker(file); marker != JPEG_END; marker = nextMarker(file)) {
            int start = file.position();
            int length = file.getChar();
            skip(file, length - 2);
            // C0 to CF start a frame, but for three that hold tables.
            if ((marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                if (length < 8 || width != 0) {
                    throw damaged("its header is wrong");
                }
                height = file.getChar(start + 3);
                width = file.getChar(start + 5);
            }
            // Each scan is a pass over the whole picture, and encoders write about ten.
            if (marker == JPEG_SCAN && ++scans > 100) {
                throw damaged("it has too many scans");
            }
        }
        return new Outline(file, "jpeg", width, height, List.of());
    }

    /** Within a scan, FF is followed by 0 or a restart marker, which have no length. */
    private static int nextMarker(ByteBuffer file) {
        int before = 0;
        int now = unsigned(file);
        while (before != 0xFF || now == 0 || now == 0xFF || (now >= 0xD0 && now <= 0xD7)) {
            before = now;
            now = unsigned(file);
        }
        return now;
    }

    private static Outline gif(ByteBuffer file) {
        skip(file, 6);
        int width = file.getChar();
        int height = file.getChar();
        skipColorTable(file, unsigned(file), 2);
        List<Frame> frames = new ArrayList<>();
        int disposal = 0;
        int millis = 0;
        for (int block = unsigned(file); block != ';'; block = unsigned(file)) {
            if (block == ',') {
                Frame frame = new Frame(
                        file.getChar(),
                        file.getChar(),
                        file.getChar(),
                        file.getChar(),
                        millis < SHORTEST_MILLIS ? USUAL_MILLIS : millis,
                        disposal);
                width = Math.max(width, frame.left + frame.width);
                height = Math.max(height, frame.top + frame.height);
                frames.add(frame);
                skipColorTable(file, unsigned(file), 1);
                disposal = 0;
                millis = 0;
            } else if (block != '!') {
                throw damaged("it has a block of no known kind");
            } else if (unsigned(file) == 0xF9 && file.remaining() >= 4) {
                disposal = file.get(file.position() + 1) >> 2 & 7;
                millis = 10 * file.getChar(file.position() + 2);
            }
            for (int length = unsigned(file); length > 0; length = unsigned(file)) {
                skip(file, length);
            }
            if (frames.size() > Limits.ANIMATION_FRAMES) {
                throw new InvalidInputException(
                        "has more than the limit of " + Limits.ANIMATION_FRAMES + " frames. Shorten it.");
            }
        }
        return new Outline(file, "gif", frames.isEmpty() ? 0 : width, height, frames);
    }

    private static void skipColorTable(ByteBuffer file, int flags, int otherBytes) {
        skip(file, otherBytes + ((flags & 0x80) == 0 ? 0 : 6 << (flags & 7)));
    }

    private static int unsigned(ByteBuffer file) {
        return file.get() & 0xFF;
    }

    private static void skip(ByteBuffer file, int bytes) {
        if (bytes < 0 || bytes > file.remaining()) {
            throw new BufferUnderflowException();
        }
        file.position(file.position() + bytes);
    }
}
