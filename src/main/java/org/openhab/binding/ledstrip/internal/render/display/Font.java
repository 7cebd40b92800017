package org.openhab.binding.ledstrip.internal.render.display;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A proportional bitmap font. A glyph is a byte for each column, and bit 0 is the top row. */
@NonNullByDefault
final class Font {
    static final Font NORMAL = new Font("font-5x8.txt", 8);
    static final Font SMALL = new Font("font-4x6.txt", 6);

    private static final int REPLACEMENT = 0xFFFD;
    private static final Pattern UNSEEN = Pattern.compile("[\\p{M}\\p{Cf}]");

    private final Map<Integer, byte[]> glyphs = new HashMap<>();
    private final int rows;

    private Font(String file, int rows) {
        this.rows = rows;
        for (String line : Resource.lines(file)) {
            List<String> words = List.of(line.split(" "));
            int first = Integer.parseInt(words.get(0), 16);
            for (int word = 1; word < words.size(); word++) {
                glyphs.put(first + word - 1, HexFormat.of().parseHex(words.get(word)));
            }
        }
        // The gaps on both sides of it belong to the space too.
        glyphs.put((int) ' ', new byte[1]);
    }

    int rows() {
        return rows;
    }

    /** A character that the font lacks loses its accents, and failing that becomes a sign that says so. */
    List<byte[]> glyphsOf(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .flatMap(point -> glyphs.containsKey(point) ? IntStream.of(point) : standInFor(point))
                .mapToObj(point -> Objects.requireNonNull(glyphs.get(glyphs.containsKey(point) ? point : REPLACEMENT)))
                .toList();
    }

    private static IntStream standInFor(int point) {
        if (Character.isWhitespace(point) || Character.isISOControl(point)) {
            return IntStream.of(' ');
        }
        return UNSEEN.matcher(Normalizer.normalize(Character.toString(point), Normalizer.Form.NFKD))
                .replaceAll("")
                .codePoints();
    }
}
