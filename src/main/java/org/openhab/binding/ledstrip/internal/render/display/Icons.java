package org.openhab.binding.ledstrip.internal.render.display;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.pictures.Picture;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;

/** The built-in pictures, each eight rows high. */
@NonNullByDefault
public final class Icons {
    private static final int ROWS = 8;
    private static final Map<Character, Integer> COLORS = Map.of(
            'w', 0xFFFFFF, 'g', 0x909090, 'r', 0xFF0000, 'o', 0xFF8000, 'y', 0xFFD800, 'e', 0x00E020, 'c', 0x50D8FF,
            'b', 0x1060FF);

    /** By id, in the order to list them. */
    public static final Map<String, Picture> ALL = read(Resource.lines("icons.txt"));

    private Icons() {}

    private static Map<String, Picture> read(List<String> lines) {
        Map<String, Picture> icons = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line += 1 + ROWS) {
            Raster icon = new Raster(lines.get(line + 1).length(), ROWS);
            for (int row = 0; row < ROWS; row++) {
                for (int column = 0; column < icon.width(); column++) {
                    Integer rgb = COLORS.get(lines.get(line + 1 + row).charAt(column));
                    icon.set(column, row, rgb == null ? Raster.CLEAR : Raster.OPAQUE | rgb);
                }
            }
            icons.put(lines.get(line), Picture.still(icon));
        }
        return Collections.unmodifiableMap(icons);
    }
}
