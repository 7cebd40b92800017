package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.store.WholeFile;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Writes the file that {@code serve} runs. A file in its owner's own layout is kept beside the new one. */
@NonNullByDefault
final class ServeFileWriter {
    private ServeFileWriter() {}

    /** The lines of comment at the top of a file. */
    static String headOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .takeWhile(line -> line.startsWith("//"))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    /**
     * @param head stands before the JSON
     * @return a note for the user, or nothing
     */
    static String write(Path config, String head, JsonElement before, JsonElement after) throws IOException {
        Path file = config.toRealPath();
        String note = "";
        if (!Arrays.equals(Files.readAllBytes(file), bytesOf(head, before))) {
            Path kept = WholeFile.nameToKeep(file);
            Files.copy(file, kept);
            note = "The file was written anew, without comments. The old one is kept as " + Quote.of(kept.getFileName())
                    + ".";
        }
        WholeFile.replace(file, out -> out.write(bytesOf(head, after)));
        return note;
    }

    private static byte[] bytesOf(String head, JsonElement json) {
        return (head + JsonText.write(json) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
