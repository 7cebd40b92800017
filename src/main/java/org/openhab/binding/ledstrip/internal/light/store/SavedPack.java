package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * The format of exported presets: that of {@link SavedPresets}, with more keys before it.
 *
 * @param leds how many the presets' runs count along
 * @param files the texts of formulas and palettes, by names such as {@code effects/waves.fx}
 */
@NonNullByDefault
public record SavedPack(int leds, Collection<Recallable> entries, Map<String, String> files) {
    private static final String MARK = "ledstripPresets";
    private static final int VERSION = 1;

    /** @throws InvalidInputException if it is more than could be read again */
    public String write() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        JsonObject texts = new JsonObject();
        files.forEach(texts::addProperty);
        try {
            SavedPresets.write(PresetBook.EMPTY.with(StripState.STRIP, entries), saved, Limits.FILE_BYTES);
            String text = "{\"" + MARK + "\":" + VERSION + ",\"leds\":" + leds + ",\"files\":" + texts + ",\n"
                    + saved.toString(StandardCharsets.UTF_8).substring(1);
            JsonText.parse("The export", text);
            return text;
        } catch (InvalidInputException tooLarge) {
            throw new InvalidInputException(
                    "The presets are too many for one export. Take a backup on the page instead.", tooLarge);
        }
    }

    public static boolean isOne(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // Without its zeros, UTF-16 reads like UTF-8 here.
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains('"' + MARK + '"');
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** @throws InvalidInputException if it is damaged, or from a newer release */
    public static SavedPack read(Path file) throws IOException {
        if (!(JsonText.read(file) instanceof JsonObject json && json.get("files") instanceof JsonObject texts)
                || new SavedFields(json).whole(MARK, 1, Integer.MAX_VALUE) > VERSION) {
            throw new InvalidInputException(
                    Quote.of(file.getFileName()) + " is damaged, or from a newer release. Export it again.");
        }
        Map<String, String> files = new TreeMap<>();
        texts.keySet().forEach(name -> files.put(name, new SavedFields(texts).text(name)));
        PresetBook book = SavedPresets.read(
                new ByteArrayInputStream(json.toString().getBytes(StandardCharsets.UTF_8)), entry -> {});
        return new SavedPack(new SavedFields(json).whole("leds", 1, Limits.LEDS), book.ownOf(StripState.STRIP), files);
    }
}
