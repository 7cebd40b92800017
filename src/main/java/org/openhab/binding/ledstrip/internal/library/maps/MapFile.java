package org.openhab.binding.ledstrip.internal.library.maps;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonDocument;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads a file of {@code maps/}: WLED's ledmap or gaps, Pixelblaze's list of points, or an xLights model. */
@NonNullByDefault
public final class MapFile {
    /** Notepad adds ".txt". */
    public static final FileKind<LedMap> KIND = new FileKind<>(
            "maps",
            List.of(".json", ".json.txt", XModelFile.ENDING),
            (id, file) -> XModelFile.isOne(file) ? XModelFile.read(file) : new MapFile(JsonText.open(file)).read());

    /** WLED's own number for a cell without an LED, which its files use beside -1. */
    private static final int NO_LED = 0xFFFF;

    private static final double FARTHEST = 1e12;

    private final JsonDocument document;

    private MapFile(JsonDocument document) {
        this.document = document;
    }

    private LedMap read() {
        JsonElement root = document.root();
        if (!(root instanceof JsonObject object)) {
            List<JsonElement> items = items(root);
            return items.get(0).isJsonPrimitive() ? gaps(root) : points(items);
        }
        Map<String, JsonElement> fields = new HashMap<>();
        object.asMap().forEach((key, value) -> {
            if (fields.put(Spelling.key(key), value) != null) {
                throw document.fault(value, Message.of("map-file.given-twice-different", Quote.of(key)));
            }
        });
        // Tools add keys of their own, but one that is nearly ours is a slip that would bend the panel.
        fields.forEach((key, value) -> {
            Message nearly = key.length() > 3 ? Spelling.suggestion(key, List.of("width", "height")) : Message.NONE;
            if (!nearly.isEmpty() && !key.equals("width") && !key.equals("height")) {
                throw document.fault(value, Message.of("map-file.key-not-known", Quote.of(key), nearly));
            }
        });
        JsonElement map = fields.get("map");
        if (map == null) {
            throw document.fault(root, Message.of("map-file.no-map-write"));
        }
        return items(map).get(0).isJsonArray()
                ? points(items(map))
                : cells(map, side(fields, "width"), side(fields, "height"));
    }

    private int side(Map<String, JsonElement> fields, String name) {
        JsonElement side = fields.get(name);
        return side == null || side.isJsonNull()
                ? 0
                : document.read(side, typed -> Numbers.whole(name, number(typed), 0, Limits.MAP_CELLS));
    }

    private LedMap cells(JsonElement map, int width, int height) {
        int[] leds = items(map).stream()
                .mapToInt(item -> document.read(
                        item,
                        led -> Numbers.whole(
                                Message.of("map-file.led-number"), number(led), -NO_LED, Limits.SERVED_LEDS)))
                .map(led -> led == NO_LED ? Layout.NONE : led)
                // As in WLED, entries past the grid are no part of the picture.
                .limit(width > 0 && height > 0 ? (long) width * height : Long.MAX_VALUE)
                .toArray();
        requireRoom(map, Math.max(leds.length, (long) width * height));
        if (IntStream.of(leds).allMatch(led -> led < 0)) {
            throw document.fault(map, Message.of("map-file.map-names-no"));
        }
        return new LedMap.OfCells(Layout.grid(leds.length, leds), width, height);
    }

    private void requireRoom(JsonElement map, long cells) {
        if (cells > Limits.MAP_CELLS) {
            throw document.fault(map, Message.of("map-file.map-cells-limit", cells, Limits.MAP_CELLS));
        }
    }

    private LedMap gaps(JsonElement list) {
        requireRoom(list, items(list).size());
        List<Integer> cells = new ArrayList<>();
        for (JsonElement item : items(list)) {
            int cell =
                    document.read(item, typed -> Numbers.whole("a cell", number(typed), -NO_LED, Limits.SERVED_LEDS));
            if (Math.abs(cell) > 1) {
                throw document.fault(item, Message.of("map-file.plain-list-wled"));
            }
            cells.add(cell);
        }
        if (!cells.contains(1)) {
            throw document.fault(list, Message.of("map-file.map-names-no-led"));
        }
        return new LedMap.OfGaps(List.copyOf(cells));
    }

    private LedMap points(List<JsonElement> items) {
        int axes = items(items.get(0)).size();
        double[][] points = new double[items.size()][];
        Arrays.setAll(points, led -> {
            List<JsonElement> point = items(items.get(led));
            if (point.size() != axes || axes < 2 || axes > 3) {
                throw document.fault(items.get(led), Message.of("map-file.point-led-numbers", led, point.size()));
            }
            return point.stream()
                    .mapToDouble(item -> document.read(item, MapFile::coordinate))
                    .toArray();
        });
        return new LedMap.OfPoints(Layout.of(points));
    }

    private static double coordinate(JsonElement item) {
        return Numbers.decimal("a coordinate", number(item), -FARTHEST, FARTHEST);
    }

    private List<JsonElement> items(JsonElement list) {
        if (!(list instanceof JsonArray array) || array.isEmpty()) {
            throw document.fault(list, Message.of("map-file.list-entries-needed"));
        }
        return array.asList();
    }

    private static String number(JsonElement item) {
        if (!item.isJsonPrimitive()) {
            throw new InvalidInputException(Message.of("map-file.one-number-needed"));
        }
        return item.getAsString();
    }
}
