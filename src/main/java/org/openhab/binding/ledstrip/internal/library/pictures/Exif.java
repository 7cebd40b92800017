package org.openhab.binding.ledstrip.internal.library.pictures;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A camera stores its pixels as they fell on the sensor, and notes in EXIF how it was held. */
@NonNullByDefault
final class Exif {
    private Exif() {}

    /** @param exif a TIFF directory; if it is empty or damaged, the picture stays as it is, as in any viewer */
    static Raster upright(Raster stored, byte[] exif) {
        int orientation = orientation(exif);
        boolean sideways = orientation >= 5;
        boolean mirrorsColumns = Set.of(2, 3, 7, 8).contains(orientation);
        boolean mirrorsRows = Set.of(3, 4, 6, 7).contains(orientation);
        Raster upright =
                sideways ? new Raster(stored.height(), stored.width()) : new Raster(stored.width(), stored.height());
        for (int row = 0; row < stored.height(); row++) {
            for (int column = 0; column < stored.width(); column++) {
                int x = mirrorsColumns ? stored.width() - 1 - column : column;
                int y = mirrorsRows ? stored.height() - 1 - row : row;
                upright.set(sideways ? y : x, sideways ? x : y, stored.get(column, row));
            }
        }
        return upright;
    }

    private static int orientation(byte[] exif) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(exif))) {
            Entry entry = new TIFFReader().read(in).getEntryById(TIFF.TAG_ORIENTATION);
            return entry != null && entry.getValue() instanceof Number number && number.intValue() <= 8
                    ? number.intValue()
                    : 1;
        } catch (IOException | RuntimeException unreadable) {
            return 1;
        }
    }
}
