package org.openhab.binding.ledstrip.internal.library.pictures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Plays a GIF's frames onto its screen. The JDK's reader finds and describes them. */
@NonNullByDefault
final class GifFile {
    /** Browsers show a frame for 100 ms if it asks for less than 20, and files rely on that. */
    private static final int SHORTEST_MILLIS = 20;

    private static final int USUAL_MILLIS = 100;
    private static final int[] ALL_ROWS = {0, 1};
    /** The first row and the step of each pass. */
    private static final int[] INTERLACED_ROWS = {0, 8, 4, 8, 2, 4, 1, 2};

    private GifFile() {}

    /** @param pixelsAt where in the file its compressed pixels start */
    @SuppressWarnings("ArrayRecordComponent")
    private record Frame(
            int left,
            int top,
            int width,
            int height,
            boolean interlaced,
            int[] colors,
            int millis,
            String disposal,
            long pixelsAt) {}

    static Picture read(ImageInputStream in, ImageReader reader, Consumer<PictureSize> reserve) throws IOException {
        Element file = tree(reader.getStreamMetadata());
        List<Frame> frames = framesOf(in, reader, colors(file, "GlobalColorTable"));
        Element screen = child(file, "LogicalScreenDescriptor");
        int width = number(screen, "logicalScreenWidth");
        int height = number(screen, "logicalScreenHeight");
        boolean still = areTiles(frames, width, height);
        PictureSize size = new PictureSize(width, height, still ? 1 : frames.size());
        if (frames.stream()
                        .mapToLong(frame -> (long) frame.width * frame.height)
                        .sum()
                > Limits.IMAGE_FILE_PIXELS) {
            throw PictureDecoder.damaged(Message.of("gif-file.frames-far-larger"));
        }
        reserve.accept(size);
        Raster shown = size.newSamples();
        if (still) {
            for (Frame tile : frames) {
                paint(in, tile, shown, size);
            }
            return Picture.still(size.shrunk(shown));
        }
        List<Raster> kept = new ArrayList<>();
        for (Frame frame : frames) {
            boolean isLast = kept.size() == frames.size() - 1;
            Raster after = !isLast && "restoreToPrevious".equals(frame.disposal)
                    ? shown.scaledTo(shown.width(), shown.height())
                    : shown;
            paint(in, frame, shown, size);
            kept.add(size.shrunk(shown));
            shown = after;
            if ("restoreToBackgroundColor".equals(frame.disposal)) {
                shown.fill(frame.left, frame.top, frame.width, frame.height, Raster.CLEAR);
            }
        }
        return new Picture(
                kept,
                frames.stream()
                        .mapToLong(frame -> frame.millis < SHORTEST_MILLIS ? USUAL_MILLIS : frame.millis)
                        .toArray());
    }

    /** A still picture with more than 256 colors is stored in parts, with no time between them. */
    private static boolean areTiles(List<Frame> frames, int width, int height) {
        return !frames.isEmpty()
                && frames.stream()
                        .allMatch(frame -> frame.millis == 0 && (frame.width < width || frame.height < height));
    }

    private static List<Frame> framesOf(ImageInputStream in, ImageReader reader, int[] commonColors)
            throws IOException {
        int count = reader.getNumImages(true);
        // The reader stops counting at damage as quietly as at the end mark.
        in.seek(in.getStreamPosition() - 1);
        if (count > 0 && in.read() != ';') {
            throw PictureDecoder.damaged(Message.of("gif-file.breaks-off-before"));
        }
        if (count > Limits.ANIMATION_FRAMES) {
            throw new InvalidInputException(Message.of("gif-file.more-than-limit", Limits.ANIMATION_FRAMES));
        }
        List<Frame> frames = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            // This leaves the stream where the pixels start.
            Element frame = tree(reader.getImageMetadata(index));
            Element place = child(frame, "ImageDescriptor");
            Element control = child(frame, "GraphicControlExtension");
            int[] own = colors(frame, "LocalColorTable");
            int[] colors = own.length > 0 ? own : commonColors.clone();
            int clear = number(control, "transparentColorIndex");
            if (flag(control, "transparentColorFlag")) {
                colors = Arrays.copyOf(colors, Math.max(colors.length, clear + 1));
                colors[clear] = Raster.CLEAR;
            }

            frames.add(new Frame(
                    number(place, "imageLeftPosition"),
                    number(place, "imageTopPosition"),
                    number(place, "imageWidth"),
                    number(place, "imageHeight"),
                    flag(place, "interlaceFlag"),
                    colors,
                    10 * number(control, "delayTime"),
                    control.getAttribute("disposalMethod"),
                    in.getStreamPosition()));
        }
        return frames;
    }

    private static void paint(ImageInputStream in, Frame frame, Raster onto, PictureSize size) throws IOException {
        in.seek(frame.pixelsAt);
        GifPixels pixels = new GifPixels(in);
        int[] passes = frame.interlaced ? INTERLACED_ROWS : ALL_ROWS;
        int across = size.columnStep();
        int down = size.rowStep();
        for (int pass = 0; pass < passes.length; pass += 2) {
            for (int row = frame.top + passes[pass]; row < frame.top + frame.height; row += passes[pass + 1]) {
                for (int column = frame.left; column < frame.left + frame.width; column++) {
                    int index = pixels.next();
                    if (index == GifPixels.END) {
                        return;
                    } else if (index >= frame.colors.length) {
                        throw PictureDecoder.damaged(Message.of("gif-file.uses-color-does"));
                    } else if (frame.colors[index] != Raster.CLEAR
                            && row % down == down / 2
                            && column % across == across / 2) {
                        onto.set(column / across, row / down, frame.colors[index]);
                    }
                }
            }
        }
    }

    private static int[] colors(Element parent, String table) {
        NodeList entries = child(parent, table).getElementsByTagName("ColorTableEntry");
        return IntStream.range(0, entries.getLength())
                .mapToObj(index -> (Element) entries.item(index))
                .mapToInt(entry -> Raster.OPAQUE
                        | number(entry, "red") << 16
                        | number(entry, "green") << 8
                        | number(entry, "blue"))
                .toArray();
    }

    private static Element tree(IIOMetadata metadata) {
        return (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    }

    /** An empty one if the file has none. */
    private static Element child(Element parent, String name) {
        return parent.getElementsByTagName(name).item(0) instanceof Element child ? child : new IIOMetadataNode(name);
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    private static boolean flag(Element element, String attribute) {
        return Boolean.parseBoolean(element.getAttribute(attribute));
    }
}
