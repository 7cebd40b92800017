package org.openhab.binding.ledstrip.internal.config;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileChoice;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.library.maps.MapFile;
import org.openhab.binding.ledstrip.internal.library.maps.Tiles;
import org.openhab.binding.ledstrip.internal.library.maps.Wiring;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * Where a strip's or a chain's LEDs are: on a line, a panel or a map.
 *
 * @param width 0 for no panel
 * @param map the name of a file in {@code maps/}; empty for none
 */
@NonNullByDefault
public record LayoutSettings(int width, Wiring wiring, Tiles tiles, String map) {
    public static final List<String> PARAMETERS =
            List.of("width", "wiring", "origin", "tiles", "tileWiring", "tileOrigin", "tilesTurned", "map");

    private static final Pattern TILES = Pattern.compile("(\\d+)\\s*[xX×*,]\\s*(\\d+)");

    static LayoutSettings parse(Parameters parameters) {
        String typed = parameters.text("tiles", "1x1");
        Matcher tiles = TILES.matcher(typed);
        if (!tiles.matches()) {
            throw new InvalidInputException(Message.of("layout-settings.tiles-must-say", Quote.of(typed)));
        }
        LayoutSettings settings = new LayoutSettings(
                parameters.whole("width", 0, 0, Limits.LEDS),
                wiring(parameters, "wiring", "rows-zigzag", "origin"),
                new Tiles(
                        Numbers.whole("tiles", tiles.group(1), 1, Limits.LEDS),
                        Numbers.whole("tiles", tiles.group(2), 1, Limits.LEDS),
                        wiring(parameters, "tileWiring", "rows", "tileOrigin"),
                        parameters.flag("tilesTurned")),
                parameters.text("map", ""));
        if (settings.tiles.across() * settings.tiles.down() > 1 && settings.width == 0) {
            throw new InvalidInputException(Message.of("layout-settings.tiles-needs-width", Quote.of(typed)));
        }
        return settings;
    }

    private static Wiring wiring(Parameters parameters, String runs, String usualRuns, String origin) {
        return new Wiring(
                Spelling.choose(runs, parameters.text(runs, usualRuns), Wiring.Runs.class),
                Spelling.choose(origin, parameters.text(origin, "top-left"), Wiring.Corner.class));
    }

    /** @throws InvalidInputException if the map is missing or bad, or the LEDs do not fit */
    public Layout layOut(int leds, LoadedFiles.Contents<LedMap> maps) {
        if (map.isEmpty()) {
            return width == 0 ? Layout.line(leds) : tiles.layOut(leds, width, wiring);
        }
        LedMap file = Objects.requireNonNull(maps.byId()
                .get(FileChoice.choose(
                        Message.of("word.map"), map, MapFile.KIND.folder(), MapFile.KIND.endings(), maps)));
        if (file.highestLed() >= leds) {
            throw new InvalidInputException(
                    Message.of("layout-settings.map-leds-only", Quote.of(map), file.highestLed() + 1, leds));
        }
        if (tiles.across() * tiles.down() > 1 && !(file instanceof LedMap.OfGaps)) {
            throw new InvalidInputException(Message.of("layout-settings.map-says-where", Quote.of(map)));
        }
        return file.layOut(leds, width, cells -> tiles.layOut(cells, width, wiring));
    }
}
