package org.openhab.binding.ledstrip.internal.library.pictures;

import java.util.function.IntUnaryOperator;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;

/** A file's size within the limits, with how much of it is read and how much is kept. */
@NonNullByDefault
record PictureSize(int width, int height, int frames) {
    /** A photo is read at every third or ninth pixel, so that it needs megabytes and not hundreds of them. */
    private static final int MOST_READ_SIDE = 1024;

    PictureSize {
        int most = frames > 1 ? Limits.ANIMATION_SIDE : Limits.IMAGE_SIDE;
        if (width <= 0 || height <= 0 || frames == 0) {
            throw PictureDecoder.damaged(Message.of("picture-size.no-pixels"));
        }
        if (width > most || height > most) {
            throw new InvalidInputException(Message.of("picture-size.pixels-limit-side", width, height, most));
        }
        if ((long) width * height * frames > Limits.IMAGE_FILE_PIXELS) {
            throw new InvalidInputException(Message.of(
                    "picture-size.limit-pixels-all",
                    frames,
                    frames == 1 ? Message.of("picture-size.frame") : Message.of("picture-size.frames"),
                    width,
                    height,
                    Limits.IMAGE_FILE_PIXELS));
        }
    }

    /** At most this many, over all its frames. */
    int keptPixels() {
        return Math.min(Limits.IMAGE_PIXELS, frames * Math.min(Limits.LEDS, width * height));
    }

    /** What is kept, and three times what is read: the decoder's own, the canvas, and one to go back to. */
    long bytesToRead() {
        return (keptPixels() + 3L * (width / columnStep()) * (height / rowStep())) * Integer.BYTES;
    }

    /** Odd, so that a dither pattern is not read as one of its colours. */
    private static int step(int side) {
        return (1 + (side - 1) / MOST_READ_SIDE) | 1;
    }

    int columnStep() {
        return step(width);
    }

    int rowStep() {
        return step(height);
    }

    /** Has the reader take the middle pixel of each step. */
    ImageReadParam sampling(ImageReader reader) {
        ImageReadParam sampling = reader.getDefaultReadParam();
        sampling.setSourceSubsampling(columnStep(), rowStep(), columnStep() / 2, rowStep() / 2);
        return sampling;
    }

    /** Room for the pixels that are read. */
    Raster newSamples() {
        return new Raster((width + columnStep() / 2) / columnStep(), (height + rowStep() / 2) / rowStep());
    }

    /** What is kept of one frame. */
    Raster shrunk(Raster samples) {
        int most = keptPixels() / frames;
        double scale = Math.min(1, Math.sqrt((double) most / width / height));
        IntUnaryOperator scaled = side -> Math.max(1, Math.min(most, (int) (side * scale)));
        return samples.scaledTo(scaled.applyAsInt(width), scaled.applyAsInt(height));
    }
}
