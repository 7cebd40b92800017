package org.openhab.binding.ledstrip.internal.library.palettes;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.render.effects.NamedPalette;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonDocument;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads a file of {@code palettes/}: ours, with {@code colors}, or WLED's, with {@code palette} in either form. */
@NonNullByDefault
public final class PaletteFile {
    /** Notepad adds ".txt". */
    public static final FileKind<NamedPalette> KIND =
            new FileKind<>("palettes", List.of(".json", ".json.txt"), PaletteFile::read);

    private static final List<String> KEYS = List.of("label", "colors", "positions", "palette");
    private static final Map<String, String> OTHER_SPELLINGS = Map.of("colours", "colors", "name", "label");
    private static final Pattern BARE_HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");
    private static final Pattern ID = Pattern.compile("[^;\\p{C}\\p{Zl}\\p{Zp}]+");

    private final JsonDocument document;

    private PaletteFile(JsonDocument document) {
        this.document = document;
    }

    private static NamedPalette read(String id, Path file) {
        if (!ID.matcher(id).matches()
                || Spelling.find(id, List.of(Knob.OWN_PALETTE, "color", "refresh"))
                        .isPresent()) {
            throw new InvalidInputException(Message.of("palette-file.cannot-name-default", Quote.of(file)));
        }
        return new PaletteFile(JsonText.open(file)).palette(id);
    }

    private NamedPalette palette(String id) {
        Map<String, JsonElement> fields = fields();
        JsonElement label = fields.get("label");
        JsonElement ours = fields.get("colors");
        JsonElement wled = fields.get("palette");
        String named = label == null ? "" : Quote.oneLine(document.read(label, PaletteFile::text));
        String shown = named.isEmpty() ? id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1) : named;
        if (ours != null && wled == null) {
            return new NamedPalette(id, shown, ours(ours, fields.get("positions")));
        }
        if (wled != null && ours == null) {
            return new NamedPalette(id, shown, wled(items(wled), wled));
        }
        throw document.fault(document.root(), Message.of("palette-file.needs-either-colors"));
    }

    private Map<String, JsonElement> fields() {
        if (!(document.root() instanceof JsonObject object)) {
            return Map.of("colors", document.root());
        }
        Map<String, JsonElement> fields = new HashMap<>();
        object.asMap().forEach((typed, value) -> {
            String spelled = OTHER_SPELLINGS.getOrDefault(Spelling.key(typed), typed);
            String key = document.read(value, unused -> Spelling.choose(Message.of("word.key"), spelled, KEYS));
            if (fields.put(key, value) != null) {
                throw document.fault(value, Message.of("palette-file.given-twice-different", key));
            }
        });
        return fields;
    }

    private Palette ours(JsonElement list, @Nullable JsonElement positions) {
        int[] colors = list.isJsonPrimitive()
                ? document.read(list, typed -> ColorList.rgb(text(typed)))
                : items(list).stream()
                        .mapToInt(item -> document.read(item, PaletteFile::color))
                        .toArray();
        requireCount(list, colors.length);
        if (positions == null) {
            return Palette.of(colors);
        }
        if (items(positions).size() != colors.length) {
            throw document.fault(
                    positions,
                    Message.of(
                            "palette-file.positions-colors-give",
                            items(positions).size(),
                            colors.length));
        }
        return Palette.at(rising(items(positions), 100), colors);
    }

    private Palette wled(List<JsonElement> items, JsonElement list) {
        // As in WLED, a text in second place means pairs.
        boolean pairs = items.size() > 1
                && items.get(1) instanceof JsonPrimitive second
                && second.isString()
                && !second.getAsString().matches("\\d{1,3}");
        int width = pairs ? 2 : 4;
        if (items.size() % width != 0) {
            throw document.fault(
                    items.get(items.size() - 1),
                    Message.of(
                            "palette-file.last-color-not",
                            pairs ? "\"RRGGBB\"." : Message.of("palette-file.then-red-green")));
        }
        int[] colors = new int[items.size() / width];
        requireCount(list, colors.length);
        List<JsonElement> positions = new ArrayList<>();
        for (int stop = 0; stop < colors.length; stop++) {
            positions.add(items.get(stop * width));
            for (JsonElement item : items.subList(stop * width + 1, (stop + 1) * width)) {
                colors[stop] = pairs
                        ? document.read(item, PaletteFile::color)
                        : colors[stop] << 8 | document.read(item, part -> Numbers.whole("a color", text(part), 0, 255));
            }
        }
        return Palette.at(rising(positions, 255), colors);
    }

    private float[] rising(List<JsonElement> items, int most) {
        float[] positions = new float[items.size()];
        for (int index = 0; index < positions.length; index++) {
            JsonElement item = items.get(index);
            double position = document.read(item, typed -> Numbers.decimal("a position", text(typed), 0, most));
            positions[index] = (float) (position / most);
            if (index > 0 && positions[index] < positions[index - 1]) {
                throw document.fault(item, Message.of("palette-file.position-below-one", Numbers.format(position)));
            }
        }
        return positions;
    }

    private void requireCount(JsonElement list, int colors) {
        if (colors == 0 || colors > Limits.GRADIENT_COLORS) {
            throw document.fault(list, Message.of("palette-file.colors-palette-from", colors, Limits.GRADIENT_COLORS));
        }
    }

    private List<JsonElement> items(JsonElement list) {
        if (!list.isJsonArray()) {
            throw document.fault(list, Message.of("palette-file.list-needed-here"));
        }
        return list.getAsJsonArray().asList();
    }

    /** WLED writes no '#', and may add a byte of white, which its palettes ignore. */
    private static int color(JsonElement item) {
        Matcher hex = BARE_HEX.matcher(Spelling.tidy(text(item)));
        return hex.matches() ? Integer.parseInt(hex.group(1), 16) : ColorList.rgb(ColorText.color(text(item)));
    }

    private static String text(JsonElement item) {
        if (!item.isJsonPrimitive()) {
            throw new InvalidInputException(Message.of("palette-file.one-text-number"));
        }
        return item.getAsString();
    }
}
