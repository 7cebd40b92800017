package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Where a strip lies in a chain, so that it can show its part of one picture.
 *
 * @param chainLeds the LEDs of the whole chain
 * @param first the lowest of the chain's numbers that is on this strip
 * @param leds how many are on this strip
 * @param layout of the whole chain
 * @param copies whether the strip shows all of the chain's LEDs, fitted to its length; those are then its longest strip's
 */
@NonNullByDefault
public record ChainSlot(
        String chain, int chainLeds, int first, int leds, boolean reversed, Layout layout, boolean copies) {
    public ChainSlot {
        if (first < 0 || leds < 1 || first + leds > chainLeds) {
            throw new InvalidInputException(Message.of("chain-slot.strip-must-lie"));
        }
    }

    /** The chain's number for one of the strip's LEDs. A strip that has just grown repeats its last until it is placed anew. */
    public int chainLedOf(int led) {
        int within = Math.min(led, leds - 1);
        int along = reversed ? leds - 1 - within : within;
        // Both ends stay ends, so that a bar fills and a comet turns on all strips at once.
        return copies && leds > 1 ? (along * (chainLeds - 1) + (leds - 1) / 2) / (leds - 1) : first + along;
    }

    /** The pixel of the chain that one of the strip's LEDs shows, or {@link Layout#NONE}. */
    public int pixelOf(int led) {
        return layout.pixelOf(chainLedOf(led));
    }

    public int pixels() {
        return layout.size();
    }

    /** The pixels that this strip shows lie in this part. */
    public PixelRange.Part window() {
        IntSummaryStatistics own = IntStream.range(0, leds)
                .map(this::pixelOf)
                .filter(pixel -> pixel != Layout.NONE)
                .summaryStatistics();
        return own.getCount() == 0 ? new PixelRange.Part(0, 0) : new PixelRange.Part(own.getMin(), own.getMax());
    }

    /** For each of the strip's LEDs, its place along a range of the chain, or -1 if the range leaves it out. */
    public int[] placesInRange(Optional<PixelRange> range, int stripLeds) {
        PixelRange.Part own = window();
        int[] ofPixel = new int[own.length()];
        Arrays.setAll(ofPixel, offset -> range.isEmpty() ? own.first() + offset : -1);
        int last = lengthOf(range) - 1;
        int passed = 0;
        for (PixelRange.Part part : range.map(PixelRange::parts).orElse(List.of())) {
            int highest = Math.min(own.last(), Math.max(part.first(), part.last()));
            for (int pixel = Math.max(own.first(), Math.min(part.first(), part.last())); pixel <= highest; pixel++) {
                if (ofPixel[pixel - own.first()] < 0) {
                    ofPixel[pixel - own.first()] = Math.min(last, passed + Math.abs(pixel - part.first()));
                }
            }
            passed += part.length();
        }
        return IntStream.range(0, stripLeds)
                .map(this::pixelOf)
                .map(pixel -> pixel == Layout.NONE ? -1 : ofPixel[pixel - own.first()])
                .toArray();
    }

    /** How many pixels a picture along the range has. */
    public int lengthOf(Optional<PixelRange> range) {
        return Math.min(pixels(), range.map(PixelRange::length).orElse(pixels()));
    }

    /** The strip's numbers of its LEDs in a range of the chain. */
    public LedRuns ledsOf(PixelRange range) {
        range.requireWithin(pixels(), Message.of("word.the-chain"));
        int[] places = placesInRange(Optional.of(range), leds);
        BitSet chosen = new BitSet();
        IntStream.range(0, leds).filter(led -> places[led] >= 0).forEach(chosen::set);
        return LedRuns.of(chosen);
    }

    /** Whether both are in one chain, or both in none. */
    public static boolean areAlike(@Nullable ChainSlot one, @Nullable ChainSlot other) {
        return one == null ? other == null : (other != null && one.chain.equals(other.chain));
    }
}
