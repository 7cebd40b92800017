package org.openhab.binding.ledstrip.internal.web;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;

/** A strip's overlays by the LEDs that they cover, whichever light each was laid on. */
@NonNullByDefault
final class ShownOverlays {
    private final List<Shown> shown = new ArrayList<>();
    private final BitSet covered = new BitSet();
    private final StripState lights;

    /** @param owner the id of the strip, segment or chain that it was laid on */
    private record Shown(String name, String owner, long seconds, BitSet leds) {}

    /** An overlay as one light sees it. */
    record Seen(String name, String owner, long seconds, BitSet pixels) {}

    ShownOverlays(StripController strip, long now) {
        StripPlan plan = strip.planner().plan();
        lights = plan.lights();
        for (Overlay overlay : plan.overlays()) {
            if (overlay.endNanos() > now) {
                ChainSlot slot = overlay.slot();
                String own = overlay.light().equals(StripState.STRIP) ? strip.id() : overlay.light();
                long seconds = overlay.isMarker() ? 0 : (long) Math.ceil((overlay.endNanos() - now) / 1e9);
                BitSet leds = ledsOf(overlay, plan);
                covered.or(leds);
                shown.add(new Shown(overlay.name(), slot == null ? own : slot.chain(), seconds, leds));
            }
        }
    }

    private static BitSet ledsOf(Overlay overlay, StripPlan plan) {
        BitSet leds = new BitSet();
        ChainSlot slot = overlay.slot();
        if (slot != null) {
            int[] places = slot.placesInRange(overlay.range(), plan.lights().leds());
            IntStream.range(0, places.length).filter(led -> places[led] >= 0).forEach(leds::set);
            return leds;
        }
        Footprint light = plan.footprintOf(overlay);
        int[] places = light.placesInRange(overlay.range());
        IntStream.range(0, light.ledCount())
                .filter(place -> light.pixel(place) != Layout.NONE && places[light.pixel(place)] >= 0)
                .forEach(place -> leds.set(light.led(place)));
        return leds;
    }

    /** @param light a segment's id, or {@link StripState#STRIP} */
    boolean cover(String light) {
        return !covered.isEmpty() && footprint(light).runs().leds().anyMatch(covered::get);
    }

    private Footprint footprint(String light) {
        return light.equals(StripState.STRIP)
                ? lights.whole()
                : lights.segment(light).map(Zone::footprint).orElse(Footprint.NONE);
    }

    /** Those on a light of this strip, from the bottom up. */
    List<Seen> seenBy(String light) {
        Footprint own = footprint(light);
        return seen(own.ledCount(), own::led, own::pixel);
    }

    /** The same for a chain in which the strip's first LED has the number {@code first}. */
    List<Seen> seenBy(Layout chain, ChainView.Part part, int first) {
        return seen(
                part.leds(),
                place -> part.reversed() ? part.leds() - 1 - place : place,
                place -> chain.pixelOf(first + place));
    }

    private List<Seen> seen(int places, IntUnaryOperator ledAt, IntUnaryOperator pixelAt) {
        List<Seen> all = new ArrayList<>();
        for (Shown overlay : shown) {
            BitSet pixels = new BitSet();
            IntStream.range(0, places)
                    .filter(place -> overlay.leds().get(ledAt.applyAsInt(place)))
                    .map(pixelAt)
                    .filter(pixel -> pixel != Layout.NONE)
                    .forEach(pixels::set);
            if (!pixels.isEmpty()) {
                all.add(new Seen(overlay.name(), overlay.owner(), overlay.seconds(), pixels));
            }
        }
        return all;
    }

    /** Each overlay once, with its pixels on all of a chain's strips. */
    static List<Seen> joined(List<Seen> parts) {
        Map<List<String>, Seen> all = new LinkedHashMap<>();
        for (Seen part : parts) {
            all.computeIfAbsent(List.of(part.owner(), part.name()), unused -> part)
                    .pixels()
                    .or(part.pixels());
        }
        return List.copyOf(all.values());
    }

    /** As people type it; empty for all. */
    static String rangeOf(BitSet pixels, int all) {
        StringJoiner runs = new StringJoiner(", ");
        for (int first = pixels.nextSetBit(0); first >= 0; first = pixels.nextSetBit(pixels.nextClearBit(first))) {
            runs.add(new PixelRange.Part(first, pixels.nextClearBit(first) - 1).toString());
        }
        return pixels.cardinality() == all ? "" : runs.toString();
    }
}
