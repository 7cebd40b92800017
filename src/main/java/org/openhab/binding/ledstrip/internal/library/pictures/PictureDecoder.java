package org.openhab.binding.ledstrip.internal.library.pictures;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Reads a picture's file, and keeps no more of it than a panel can show. The messages go on from the file's name. */
@NonNullByDefault
final class PictureDecoder {
    private PictureDecoder() {}

    /** @param reserve is told its size before any pixel is decoded, and may refuse */
    static Picture decode(Path file, Consumer<PictureSize> reserve) {
        // Opening a pipe or a device could wait for ever.
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(Message.of("picture-decoder.folder-device-put"));
        }
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r");
                ImageInputStream in = new FileImageInputStream(bytes)) {
            if (bytes.length() > Limits.IMAGE_BYTES) {
                throw new InvalidInputException(Message.of("picture-decoder.larger-than-limit", Limits.IMAGE_BYTES));
            }
            return decode(in, reserve);
        } catch (IOException failure) {
            throw new InvalidInputException(Message.of("picture-decoder.cannot-read-check"), failure);
        }
    }

    private static Picture decode(ImageInputStream in, Consumer<PictureSize> reserve) throws IOException {
        String format = formatOf(in);
        ImageReader reader = readerOf(format);
        try {
            reader.setInput(in, false, !"gif".equals(format));
            return switch (format) {
                case "png" -> PngFile.read(in, reader, reserve);
                case "jpeg" -> JpegFile.read(in, reader, reserve);
                default -> GifFile.read(in, reader, reserve);
            };
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException failure) {
            boolean cut = failure instanceof EOFException || failure.getCause() instanceof EOFException;
            throw new InvalidInputException(
                    damage(
                            cut
                                    ? Message.of("picture-decoder.ends-too-early")
                                    : Message.of("picture-decoder.pixels-cannot-decoded")),
                    failure);
        } finally {
            reader.dispose();
        }
    }

    /** By its first bytes, since files from the web often have the wrong ending. */
    private static String formatOf(ImageInputStream in) throws IOException {
        byte[] first = new byte[8];
        in.read(first);
        in.seek(0);
        String start = new String(first, StandardCharsets.ISO_8859_1);
        if (start.equals("\u0089PNG\r\n\u001a\n")) {
            return "png";
        } else if (start.startsWith("GIF8")) {
            return "gif";
        } else if (start.startsWith("\u00ff\u00d8")) {
            return "jpeg";
        }
        throw new InvalidInputException(Message.of("picture-decoder.not-png-jpeg"));
    }

    /** The JDK's own, whatever another add-on has registered. */
    private static ImageReader readerOf(String format) {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format);
        ImageReader reader = readers.next();
        while (!reader.getClass().getModule().equals(ImageIO.class.getModule())) {
            reader = readers.next();
        }
        return reader;
    }

    static InvalidInputException damaged(Message how) {
        return new InvalidInputException(damage(how));
    }

    private static Message damage(Message how) {
        return Message.of("picture-decoder.damaged-copy-save", how);
    }
}
