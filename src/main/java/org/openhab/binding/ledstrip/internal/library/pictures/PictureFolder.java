package org.openhab.binding.ledstrip.internal.library.pictures;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads the files of {@code images/}, and keeps count of the memory that they take. One thread calls it at a time. */
@NonNullByDefault
public final class PictureFolder {
    /** What the {@code image} channel reads without a picture, so no file can have this name. */
    public static final String NO_PICTURE = "none";

    public static final List<String> ENDINGS = List.of(".png", ".gif", ".jpg", ".jpeg");

    private final Map<Path, Integer> pixelsOfFile = new HashMap<>();

    public FileKind<Picture> kind() {
        return new FileKind<>(
                "images",
                ENDINGS,
                this::read,
                new FileKind.Cost<>(PictureFolder::bytesToRead, (file, picture) -> picture.heapBytes()));
    }

    /** 0 for a bad file, whose reading names the fault. */
    private static long bytesToRead(Path file) {
        AtomicLong bytes = new AtomicLong();
        try {
            PictureDecoder.decode(file, size -> {
                bytes.set(size.bytesToRead());
                throw new InvalidInputException(Message.of("picture-folder.only-measured"));
            });
        } catch (InvalidInputException | LinkageError beforeItsPixels) {
            return bytes.get();
        }
        return bytes.get();
    }

    private Picture read(String id, Path file) {
        if (Spelling.find(id, List.of(NO_PICTURE, "refresh", "")).isPresent()) {
            throw new InvalidInputException(Message.of("picture-folder.cannot-name-none", Quote.of(file)));
        }
        try {
            Picture picture = PictureDecoder.decode(file, size -> requireRoom(file, size.keptPixels()));
            pixelsOfFile.put(file, picture.pixels());
            return picture;
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(Message.joined(Quote.of(file), " ", refused.reason()), refused);
        } catch (LinkageError noImageIo) {
            throw new InvalidInputException(Message.of("picture-folder.cannot-read-java", Quote.of(file)), noImageIo);
        }
    }

    private void requireRoom(Path file, int pixels) {
        pixelsOfFile.keySet().removeIf(other -> other.equals(file) || Files.notExists(other));
        if (pixelsOfFile.values().stream().mapToLong(Integer::longValue).sum() + pixels > Limits.IMAGES_PIXELS) {
            throw new InvalidInputException(Message.of("picture-folder.does-not-fit", Limits.IMAGES_PIXELS));
        }
    }
}
