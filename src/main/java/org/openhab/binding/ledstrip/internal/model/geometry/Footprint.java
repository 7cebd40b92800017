package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Message;

/** The LEDs of a light in its own order, and the pixel that each shows. Immutable. */
@NonNullByDefault
public final class Footprint {
    public static final Footprint NONE = of(IntStream.empty());

    private final int[] leds;
    private final BitSet covered = new BitSet();
    private final boolean mirror;
    private final Grouping grouping;
    private final int groups;
    private final int lowest;
    private final Layout layout;

    /** Whether the layout says which pixel each place shows. */
    private final boolean mapped;

    /** The places in the order of their LEDs; empty if that is their own order. */
    private final int[] placesByLed;

    private Footprint(int[] leds, boolean mirror, Grouping grouping, @Nullable Layout ofPlaces) {
        this.leds = leds;
        this.mirror = mirror;
        this.grouping = grouping;
        this.groups = leds.length == 0 ? 0 : grouping.groupOf(leds.length - 1) + 1;
        this.layout = ofPlaces == null ? Layout.line(mirror ? (groups + 1) / 2 : groups) : ofPlaces;
        this.mapped = ofPlaces != null;
        IntStream.of(leds).forEach(covered::set);
        this.lowest = covered.nextSetBit(0);
        this.placesByLed = IntStream.range(1, leds.length).allMatch(place -> leds[place - 1] < leds[place])
                ? new int[0]
                : IntStream.range(0, leds.length)
                        .mapToLong(place -> (long) leds[place] << Integer.SIZE | place)
                        .sorted()
                        .mapToInt(ledAndPlace -> (int) ledAndPlace)
                        .toArray();
    }

    public static Footprint of(IntStream leds) {
        return new Footprint(leds.toArray(), false, Grouping.SINGLE, null);
    }

    /** A whole strip. Its places are its LEDs along the wire. */
    public static Footprint of(int leds, Layout layout) {
        return new Footprint(IntStream.range(0, leds).toArray(), false, Grouping.SINGLE, layout);
    }

    /** {@link #NONE} if the segment does not fit the strip. */
    public static Footprint of(SegmentShape shape, Footprint strip) {
        if (shape.region() instanceof LedRange range) {
            return range.highest() < strip.ledCount()
                    ? new Footprint(range.leds().toArray(), shape.mirror(), shape.grouping(), null)
                    : NONE;
        }
        Area area = (Area) shape.region();
        int[] leds = area.isWithin(strip.layout)
                ? area.pixelsOf(strip.layout)
                        .map(strip.layout::led)
                        .filter(led -> led != Layout.NONE)
                        .toArray()
                : new int[0];
        return leds.length == 0 ? NONE : new Footprint(leds, false, Grouping.SINGLE, strip.layout.within(area));
    }

    /** Where its pixels are. Unless that is a plain line, the layout's LEDs are this light's places. */
    public Layout layout() {
        return layout;
    }

    public int ledCount() {
        return leds.length;
    }

    public int pixelCount() {
        return layout.size();
    }

    /** The strip's number for this light's LED at {@code place}. */
    public int led(int place) {
        return leds[place];
    }

    /** The pixel that this light's LED at {@code place} shows, or {@link Layout#NONE} if a map leaves it out. */
    public int pixel(int place) {
        if (mapped) {
            return layout.pixelOf(place);
        }
        int group = grouping.groupOf(place);
        return mirror ? Math.min(group, groups - 1 - group) : group;
    }

    /** The strip's numbers of the LEDs that show these pixels. */
    public LedRuns ledsOf(PixelRange range) {
        range.requireWithin(pixelCount(), Message.of("word.the-light"));
        BitSet pixels = new BitSet();
        for (PixelRange.Part part : range.parts()) {
            pixels.set(Math.min(part.first(), part.last()), Math.max(part.first(), part.last()) + 1);
        }
        BitSet chosen = new BitSet();
        IntStream.range(0, leds.length)
                .filter(place -> pixel(place) != Layout.NONE && pixels.get(pixel(place)))
                .forEach(place -> chosen.set(leds[place]));
        return LedRuns.of(chosen);
    }

    /**
     * For each pixel, its place along the range, or -1 if the range leaves it out. Pixels that the light does not have
     * are passed over.
     *
     * @param range empty for all
     */
    public int[] placesInRange(Optional<PixelRange> range) {
        int[] places = new int[pixelCount()];
        Arrays.setAll(places, pixel -> range.isEmpty() ? pixel : -1);
        int next = 0;
        for (int pixel : range.map(PixelRange::pixels)
                .orElseGet(IntStream::empty)
                .filter(pixel -> pixel < places.length)
                .distinct()
                .toArray()) {
            places[pixel] = next++;
        }
        return places;
    }

    /** Tells the places of this light's LEDs that {@code other} has too, at the cost of the smaller of the two. */
    public void forEachPlaceIn(Footprint other, IntConsumer places) {
        if (leds.length <= other.leds.length) {
            for (int place = 0; place < leds.length; place++) {
                if (other.covers(leds[place])) {
                    places.accept(place);
                }
            }
            return;
        }
        for (int led : other.leds) {
            if (covers(led)) {
                places.accept(placeOf(led));
            }
        }
    }

    private int placeOf(int led) {
        if (placesByLed.length == 0) {
            return Arrays.binarySearch(leds, led);
        }
        int low = 0;
        int high = leds.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (leds[placesByLed[middle]] < led) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return placesByLed[low];
    }

    public int lowest() {
        return lowest;
    }

    public int highest() {
        return covered.length() - 1;
    }

    public boolean covers(int led) {
        return covered.get(led);
    }

    /** Its LEDs, whatever their order. */
    public LedRuns runs() {
        return LedRuns.of(covered);
    }

    /** How many of the given LEDs it has. */
    public int countOf(LedRuns others) {
        return others.runs().stream()
                .mapToInt(run -> covered.get(run.start(), run.stop()).cardinality())
                .sum();
    }

    public boolean overlaps(Footprint other) {
        int led = covered.nextSetBit(Math.max(0, other.lowest));
        return led >= 0 && led < other.covered.length() && (other.covers(led) || covered.intersects(other.covered));
    }

    /** Whether it has the same LEDs in the same pixels. */
    public boolean isSameAs(@Nullable Footprint other) {
        return this == other
                || (other != null
                        && Arrays.equals(leds, other.leds)
                        && mirror == other.mirror
                        && layout.equals(other.layout)
                        && grouping.equals(other.grouping));
    }

    /** Those of its LEDs that show a pixel and that none of the others has, in the order of the wire. */
    public Footprint without(List<Footprint> others) {
        BitSet left = new BitSet();
        IntStream.range(0, leds.length)
                .filter(place -> pixel(place) != Layout.NONE)
                .map(this::led)
                .forEach(left::set);
        others.forEach(other -> left.andNot(other.covered));
        return of(left.stream());
    }
}
