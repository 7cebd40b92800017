package org.openhab.binding.ledstrip.internal.library.pictures;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Reads a JPEG. The JDK only decodes its samples, since it guesses their meaning wrongly for CMYK and some RGB files. */
@NonNullByDefault
final class JpegFile {
    /** Each scan is a pass over the whole picture, and encoders write about ten. */
    private static final int MOST_SCANS = 1000;

    private static final int ADOBE_TRANSFORM_AT = 5;

    private final List<JPEGSegment> segments;

    private JpegFile(List<JPEGSegment> segments) {
        this.segments = segments;
    }

    static Picture read(ImageInputStream in, ImageReader reader, Consumer<PictureSize> reserve) throws IOException {
        Map<Integer, List<String>> wanted =
                new HashMap<>(Map.of(JPEG.APP1, List.of("Exif"), JPEG.APP14, List.of("Adobe")));
        Stream.of(JPEG.SOF0, JPEG.SOF1, JPEG.SOF2).forEach(marker -> wanted.put(marker, JPEGSegmentUtil.ALL_IDS));
        JpegFile file = new JpegFile(JPEGSegmentUtil.readSegments(in, wanted));
        boolean endsInHeader = in.read() < 0;
        in.seek(0);
        if (endsInHeader) {
            throw PictureDecoder.damaged(Message.of("jpeg-file.ends-too-early"));
        }
        return file.decode(reader, reserve);
    }

    private Picture decode(ImageReader reader, Consumer<PictureSize> reserve) throws IOException {
        ByteBuffer frame = ByteBuffer.wrap(data(JPEG.SOF0, JPEG.SOF1, JPEG.SOF2));
        if (frame.limit() == 0) {
            throw rare(Message.of("jpeg-file.lossless-uses-arithmetic"));
        } else if (frame.get(0) != Byte.SIZE) {
            throw rare(Message.of("jpeg-file.bits-each-color", frame.get(0)));
        } else if (frame.getChar(1) == 0) {
            throw rare(Message.of("jpeg-file.gives-height-only"));
        }
        PictureSize size = new PictureSize(frame.getChar(3), frame.getChar(1), 1);
        reserve.accept(size);
        // The decoder only warns of damage, and fills the rest with grey.
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.startsWith("Truncated") || warning.startsWith("Premature")) {
                throw PictureDecoder.damaged(Message.of("jpeg-file.ends-too-early"));
            } else if (warning.startsWith("Corrupt") && !warning.contains("extraneous")) {
                throw PictureDecoder.damaged(Message.of("jpeg-file.pixels-cannot-decoded"));
            }
        });
        ImageReadParam sampling = size.sampling(reader);
        sampling.setSourceProgressivePasses(0, MOST_SCANS);
        Raster samples = colorsOf(reader.readRaster(0, sampling), isLumaAndChroma(frame));
        // The library leaves one of the two zeros after "Exif".
        byte[] exif = data(JPEG.APP1);
        return Picture.still(
                Exif.upright(size.shrunk(samples), Arrays.copyOfRange(exif, Math.min(1, exif.length), exif.length)));
    }

    /** Of the first segment with one of these markers; empty if there is none. */
    private byte[] data(Integer... markers) throws IOException {
        for (JPEGSegment segment : segments) {
            if (List.of(markers).contains(segment.marker())) {
                return segment.data().readAllBytes();
            }
        }
        return new byte[0];
    }

    private static InvalidInputException rare(Message how) {
        return new InvalidInputException(Message.of("jpeg-file.rare-kind-jpeg", how));
    }

    private boolean isLumaAndChroma(ByteBuffer frame) throws IOException {
        byte[] adobe = data(JPEG.APP14);
        if (adobe.length > ADOBE_TRANSFORM_AT) {
            // The library takes the first zero of the version for the end of "Adobe".
            return adobe[ADOBE_TRANSFORM_AT] != 0;
        }
        return frame.get(5) == 3 && !(frame.get(6) == 'R' && frame.get(9) == 'G' && frame.get(12) == 'B');
    }

    private static Raster colorsOf(java.awt.image.Raster stored, boolean lumaAndChroma) {
        Raster colors = new Raster(stored.getWidth(), stored.getHeight());
        int[] sample = new int[stored.getNumBands()];
        for (int row = 0; row < colors.height(); row++) {
            for (int column = 0; column < colors.width(); column++) {
                stored.getPixel(column, row, sample);
                colors.set(
                        column,
                        row,
                        Raster.OPAQUE | (sample.length == 1 ? sample[0] * 0x010101 : rgb(sample, lumaAndChroma)));
            }
        }
        return colors;
    }

    private static int rgb(int[] sample, boolean lumaAndChroma) {
        if (lumaAndChroma) {
            int luma = sample[0];
            int blue = sample[1] - 128;
            int red = sample[2] - 128;
            sample[0] = level(luma + 1.402 * red);
            sample[1] = level(luma - 0.344136 * blue - 0.714136 * red);
            sample[2] = level(luma + 1.772 * blue);
        }
        int rgb = 0;
        for (int band = 0; band < 3; band++) {
            // Adobe stores 255 for no ink, but takes luma and chroma from the amounts of ink.
            int paper = lumaAndChroma ? 255 - sample[band] : sample[band];
            rgb = rgb << 8 | (sample.length == 4 ? level(paper * sample[3] / 255.0) : sample[band]);
        }
        return rgb;
    }

    private static int level(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
