package org.openhab.binding.ledstrip.internal.library.pictures;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Reads a PNG. Of an animated one it reads the picture that is meant for programs that do not play it. */
@NonNullByDefault
final class PngFile {
    private static final int SIGNATURE_BYTES = 8;
    private static final int MOST_EXIF_BYTES = 1 << 16;

    private PngFile() {}

    static Picture read(ImageInputStream in, ImageReader reader, Consumer<PictureSize> reserve) throws IOException {
        byte[] exif = checkSumsAndFindExif(in);
        in.seek(0);
        PictureSize size = new PictureSize(reader.getWidth(0), reader.getHeight(0), 1);
        reserve.accept(size);
        BufferedImage image = reader.read(0, size.sampling(reader));
        Raster samples = size.newSamples();
        boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        int whitest = (1 << image.getSampleModel().getSampleSize(0)) - 1;
        for (int row = 0; row < image.getHeight(); row++) {
            for (int column = 0; column < image.getWidth(); column++) {
                int argb = image.getRGB(column, row);
                if (grey) {
                    // Java takes a file's greys for linear light, and would brighten them.
                    argb = (argb & Raster.OPAQUE)
                            | image.getRaster().getSample(column, row, 0) * 255 / whitest * 0x010101;
                }
                samples.set(column, row, argb);
            }
        }
        return Picture.still(Exif.upright(size.shrunk(samples), exif));
    }

    /** The JDK's reader checks no sum, and would show a damaged file in wrong colours. */
    private static byte[] checkSumsAndFindExif(ImageInputStream in) throws IOException {
        byte[] exif = {};
        byte[] piece = new byte[MOST_EXIF_BYTES];
        in.seek(SIGNATURE_BYTES);
        String type = "";
        while (!"IEND".equals(type)) {
            long length = in.readUnsignedInt();
            in.readFully(piece, 0, 4);
            type = new String(piece, 0, 4, StandardCharsets.ISO_8859_1);
            CRC32 sum = new CRC32();
            sum.update(piece, 0, 4);
            for (long left = length; left > 0; left -= piece.length) {
                int count = (int) Math.min(left, piece.length);
                in.readFully(piece, 0, count);
                sum.update(piece, 0, count);
                exif = "eXIf".equals(type) && left == length ? Arrays.copyOf(piece, count) : exif;
            }
            if (in.readUnsignedInt() != sum.getValue()) {
                throw PictureDecoder.damaged(Message.of("png-file.checksum-wrong"));
            }
        }
        return exif;
    }
}
