package org.openhab.binding.ledstrip.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads a small file that a user typed. */
@NonNullByDefault
public final class TextFile {
    static final Message SAVE_AS_UTF_8 = Message.of("text-file.text-not-utf");
    /** What the decoder puts in place of other bytes, and the zeros of UTF-16. */
    private static final Pattern NOT_UTF_8 = Pattern.compile("[\\uFFFD\\x00]");

    private TextFile() {}

    /** @throws InvalidInputException if it cannot be read, is too large or is not UTF-8 */
    public static String read(Path file, int maxBytes) {
        String text = new String(bytes(file, maxBytes), StandardCharsets.UTF_8);
        Matcher stranger = NOT_UTF_8.matcher(text);
        if (stranger.find()) {
            long line = text.substring(0, stranger.end()).lines().count();
            throw new InvalidInputException(
                    Message.joined(Quote.plain(file.toString()), Message.of("json-fault.line", line), SAVE_AS_UTF_8));
        }
        return text;
    }

    public static byte[] bytes(Path file, int maxBytes) {
        String name = Quote.plain(file.toString());
        // Opening a pipe or a device could wait for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidInputException(Message.of("text-file.folder-device-give", name));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            refuseIfLarge(name, bytes.length, maxBytes);
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new InvalidInputException(Message.of("text-file.does-not-exist", name), missing);
        } catch (AccessDeniedException denied) {
            throw new InvalidInputException(Message.of("text-file.may-not-read", name), denied);
        } catch (IOException failure) {
            throw new InvalidInputException(
                    Message.of("text-file.cannot-read-check", name, Quote.of(failure.getMessage())), failure);
        }
    }

    static void refuseIfLarge(String name, int size, int maxBytes) {
        if (size > maxBytes) {
            throw new InvalidInputException(Message.of("text-file.larger-than-limit", name, maxBytes));
        }
    }
}
