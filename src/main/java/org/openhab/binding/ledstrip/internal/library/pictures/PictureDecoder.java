package org.openhab.binding.ledstrip.internal.library.pictures;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Decodes a file whose outline is sound, and keeps no more of it than a panel can show. */
@NonNullByDefault
final class PictureDecoder {
    /** A photo is read at every second or fourth pixel, so that it needs megabytes and not tens of them. */
    private static final int MOST_READ_SIDE = 1024;

    private static final int CLEARS = 2;
    private static final int RESTORES = 3;

    private PictureDecoder() {}

    /** At most this many, over all its frames. */
    static int keptPixels(Outline outline) {
        int frames = Math.max(1, outline.frames().size());
        return Math.min(Limits.IMAGE_PIXELS, frames * Math.min(Limits.LEDS, outline.width() * outline.height()));
    }

    static Picture decode(Outline outline) {
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(outline.format()).next();
        // JPEG's decoder only warns of damage, and fills the rest with grey.
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.startsWith("Corrupt") && !warning.contains("extraneous")) {
                throw Outline.damaged("its pixels cannot be decoded");
            }
        });
        try (ImageInputStream in = new MemoryCacheImageInputStream(
                new ByteArrayInputStream(outline.file().array()))) {
            reader.setInput(in, true, true);
            return outline.frames().size() > 1 ? animation(reader, outline) : still(reader, outline);
        } catch (IOException | RuntimeException failure) {
            InvalidInputException damaged = Outline.damaged("its pixels cannot be decoded");
            throw new InvalidInputException(String.valueOf(damaged.getMessage()), failure);
        } finally {
            reader.dispose();
        }
    }

    private static Picture still(ImageReader reader, Outline outline) throws IOException {
        int step = 1 + (Math.max(outline.width(), outline.height()) - 1) / MOST_READ_SIDE;
        ImageReadParam every = reader.getDefaultReadParam();
        every.setSourceSubsampling(step, step, 0, 0);
        Raster whole = new Raster((outline.width() + step - 1) / step, (outline.height() + step - 1) / step);
        Outline.Frame place = outline.frames().isEmpty()
                ? new Outline.Frame(0, 0, 0, 0, 0, 0)
                : outline.frames().get(0);
        lay(reader.read(0, every), whole, place.left() / step, place.top() / step);
        return Picture.still(shrunk(whole, keptPixels(outline)));
    }

    private static Picture animation(ImageReader reader, Outline outline) throws IOException {
        Raster screen = new Raster(outline.width(), outline.height());
        List<Raster> frames = new ArrayList<>();
        for (Outline.Frame frame : outline.frames()) {
            Raster after = frame.disposal() == RESTORES ? screen.scaledTo(screen.width(), screen.height()) : screen;
            lay(reader.read(frames.size()), screen, frame.left(), frame.top());
            frames.add(shrunk(screen, keptPixels(outline) / outline.frames().size()));
            screen = after;
            if (frame.disposal() == CLEARS) {
                screen.fill(frame.left(), frame.top(), frame.width(), frame.height(), Raster.CLEAR);
            }
        }
        return new Picture(
                frames,
                outline.frames().stream().mapToLong(Outline.Frame::millis).toArray());
    }

    private static void lay(BufferedImage image, Raster onto, int left, int top) {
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
                if (argb >>> 24 != 0) {
                    onto.set(left + column, top + row, argb);
                }
            }
        }
    }

    private static Raster shrunk(Raster whole, int mostPixels) {
        double scale = Math.min(1, Math.sqrt((double) mostPixels / (whole.width() * whole.height())));
        return whole.scaledTo(Math.max(1, (int) (whole.width() * scale)), Math.max(1, (int) (whole.height() * scale)));
    }
}
