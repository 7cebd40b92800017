package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A rectangle of a layout's columns and rows, counted from 0 at the top left. */
@NonNullByDefault
public record Area(int x, int y, int width, int height) implements Region {
    public Area {
        if ((long) width * height > Limits.MAP_CELLS) {
            throw new InvalidInputException("area is " + width + " × " + height
                    + ", which is larger than any panel. Write x,y,width,height, such as 8,0,24,8.");
        }
    }

    /** Reads {@code x,y,width,height}. */
    public static Area parse(String typed) {
        List<String> numbers = List.of(Spelling.tidy(typed).split("\\s*[,;x×]\\s*|\\s+"));
        if (numbers.size() != 4) {
            throw new InvalidInputException("area is " + Quote.of(typed)
                    + ", but must be x,y,width,height, counted from 0 at the top left, such as 8,0,24,8.");
        }
        return new Area(
                Numbers.whole("The x of area", numbers.get(0), 0, Limits.MAP_CELLS),
                Numbers.whole("The y of area", numbers.get(1), 0, Limits.MAP_CELLS),
                Numbers.whole("The width of area", numbers.get(2), 1, Limits.MAP_CELLS),
                Numbers.whole("The height of area", numbers.get(3), 1, Limits.MAP_CELLS));
    }

    @Override
    public int length() {
        return width * height;
    }

    @Override
    public void requireWithin(int leds, Layout layout) {
        if (!isWithin(layout)) {
            throw new InvalidInputException("The area " + this + " needs " + (x + width) + " columns and "
                    + (y + height) + " rows, but the strip has " + layout.width() + " and " + layout.height()
                    + (layout.isPlain()
                            ? ". Give the strip a width or a map."
                            : ". Write x,y,width,height, counted from 0."));
        }
        if (pixelsOf(layout).allMatch(pixel -> layout.led(pixel) == Layout.NONE)) {
            throw new InvalidInputException(
                    "The strip's map has no LED in the area " + this + ". Move it, or make it larger.");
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
