package org.openhab.binding.ledstrip.internal.library.pictures;

import java.io.IOException;
import java.util.Arrays;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Unpacks the LZW codes of one GIF frame, a pixel at a time. The decoders of the JDK and of Apache Commons Imaging both
 * fail on two clear codes in a row.
 */
@NonNullByDefault
final class GifPixels {
    static final int END = -1;

    private static final int MOST_BITS = 12;
    private static final int CODES = 1 << MOST_BITS;
    private static final int NONE = -1;

    private final ImageInputStream in;
    private final int pixelBits;
    private final int clear;
    private final byte[] block = new byte[255];
    // A code stands for the pixels of a shorter one, and one more.
    private final int[] shorter = new int[CODES];
    private final int[] lastPixel = new int[CODES];
    private final int[] firstPixel = new int[CODES];
    private final int[] waiting = new int[CODES];
    private int waitingCount;
    private int blockLength;
    private int blockAt;
    private int bits;
    private int bitCount;
    private int codeBits;
    private int nextCode;
    private int previous;

    GifPixels(ImageInputStream in) throws IOException {
        this.in = in;
        pixelBits = in.readUnsignedByte();
        if (pixelBits >= MOST_BITS) {
            throw PictureDecoder.damaged(Message.of("gif-pixels.pixels-cannot-decoded"));
        }
        clear = 1 << pixelBits;
        Arrays.setAll(firstPixel, code -> code);
        forgetCodes();
    }

    private void forgetCodes() {
        codeBits = pixelBits + 1;
        nextCode = clear + 2;
        previous = NONE;
    }

    /** The next pixel's place in the color table, or {@link #END}. */
    int next() throws IOException {
        while (waitingCount == 0) {
            int code = readCode();
            if (code == clear + 1) {
                return END;
            } else if (code == clear) {
                forgetCodes();
            } else {
                unpack(code);
            }
        }
        return waiting[--waitingCount];
    }

    private void unpack(int code) {
        if (code > (previous == NONE ? clear : nextCode)) {
            throw PictureDecoder.damaged(Message.of("gif-pixels.pixels-cannot-decoded"));
        }
        if (previous != NONE && nextCode < CODES) {
            shorter[nextCode] = previous;
            firstPixel[nextCode] = firstPixel[previous];
            lastPixel[nextCode] = firstPixel[code];
            nextCode++;
        }
        if (nextCode >= 1 << codeBits && codeBits < MOST_BITS) {
            codeBits++;
        }
        previous = code;
        int rest = code;
        for (; rest > clear; rest = shorter[rest]) {
            waiting[waitingCount++] = lastPixel[rest];
        }
        waiting[waitingCount++] = rest;
    }

    private int readCode() throws IOException {
        while (bitCount < codeBits) {
            if (blockAt == blockLength) {
                blockAt = 0;
                blockLength = in.readUnsignedByte();
                if (blockLength == 0) {
                    throw PictureDecoder.damaged(Message.of("gif-pixels.some-pixels-missing"));
                }
                in.readFully(block, 0, blockLength);
            }
            bits |= Byte.toUnsignedInt(block[blockAt++]) << bitCount;
            bitCount += Byte.SIZE;
        }
        int code = bits & ((1 << codeBits) - 1);
        bits >>>= codeBits;
        bitCount -= codeBits;
        return code;
    }
}
