package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A rectangle of a layout's columns and rows, counted from 0 at the top left. */
@NonNullByDefault
public record Area(int x, int y, int width, int height) implements Region {
    public Area {
        if ((long) width * height > Limits.MAP_CELLS) {
            throw new InvalidInputException(Message.of("area.area-larger-than", width, height));
        }
    }

    /** Reads {@code x,y,width,height}. */
    public static Area parse(String typed) {
        List<String> numbers = List.of(Spelling.tidy(typed).split("\\s*[,;x×]\\s*|\\s+"));
        if (numbers.size() != 4) {
            throw new InvalidInputException(Message.of("area.area-must-x", Quote.of(typed)));
        }
        return new Area(
                Numbers.whole(Message.of("area.x-area"), numbers.get(0), 0, Limits.MAP_CELLS),
                Numbers.whole(Message.of("area.y-area"), numbers.get(1), 0, Limits.MAP_CELLS),
                Numbers.whole(Message.of("area.width-area"), numbers.get(2), 1, Limits.MAP_CELLS),
                Numbers.whole(Message.of("area.height-area"), numbers.get(3), 1, Limits.MAP_CELLS));
    }

    @Override
    public int length() {
        return width * height;
    }

    @Override
    public void requireWithin(int leds, Layout layout) {
        if (!isWithin(layout)) {
            throw new InvalidInputException(Message.of(
                    "area.area-needs-columns",
                    this,
                    x + width,
                    y + height,
                    layout.width(),
                    layout.height(),
                    layout.isPlain() ? Message.of("area.give-strip-width") : Message.of("area.write-x-y")));
        }
        if (pixelsOf(layout).allMatch(pixel -> layout.led(pixel) == Layout.NONE)) {
            throw new InvalidInputException(Message.of("area.strip-map-no", this));
        }
    }

    boolean isWithin(Layout layout) {
        return x + width <= layout.width() && y + height <= layout.height();
    }

    /** The layout's pixels that lie in it, in their order. */
    IntStream pixelsOf(Layout layout) {
        if (layout.kind() != Layout.Kind.FREE) {
            return IntStream.range(0, length()).map(cell -> layout.pixelAt(x + cell % width, y + cell / width));
        }
        return IntStream.range(0, layout.size())
                .filter(pixel -> layout.column(pixel) >= x
                        && layout.column(pixel) < x + width
                        && layout.row(pixel) >= y
                        && layout.row(pixel) < y + height);
    }

    @Override
    public String toString() {
        return x + "," + y + "," + width + "," + height;
    }
}
