package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetShares;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;

/** Compares, LED by LED, which segment shows in WLED with what our lights make of the preset, and tells the cure. */
@NonNullByDefault
final class ImportFit {
    private final List<Preset.Part> parts;
    private final List<Segment> segments;
    private final ImportTarget target;
    private final Consumer<String> notes;
    private final PresetShares shares;

    /**
     * One of WLED's segments as a part of our preset.
     *
     * @param isBlack whether it is on in WLED and paints black, which hides what lies below
     */
    record Segment(int id, Placement place, Preset.Part part, boolean isBlack) {
        boolean keepsAll() {
            return part.kept().containsAll(SegmentLook.ALL_KEPT);
        }
    }

    /** @param segments the preset's parts after the first, which is for the LEDs that are in none */
    ImportFit(Preset preset, List<Segment> segments, ImportTarget target, Consumer<String> notes) {
        this.parts = preset.parts();
        this.segments = segments;
        this.target = target;
        this.notes = notes;
        this.shares = new PresetShares(preset, target.strip(), target.light(), null);
    }

    void check() {
        segments.forEach(segment -> segment.place().misfit().ifPresent(notes));
        int[] wanted = inWled();
        int[] shown = new int[wanted.length];
        for (Zone zone : target.strip().zonesOf(target.light())) {
            int place = shares.placeOf(zone);
            if (zone.hasLeds() && place > 0 && isLit(place) && !shares.givesWay(zone)) {
                zone.footprint().runs().leds().forEach(led -> shown[led] = Math.max(shown[led], place));
                checkTheWayItRuns(zone, segments.get(place - 1));
            }
        }
        Set<List<Integer>> pairs = new LinkedHashSet<>();
        target.strip()
                .footprint(target.light())
                .runs()
                .leds()
                .filter(led -> target.pixelOf(led) != Layout.NONE)
                .forEach(led -> pairs.add(List.of(wanted[led], shown[led])));
        pairs.forEach(pair -> compare(pair.get(0), pair.get(1)));
        if (target.slot() == null
                && !segments.isEmpty()
                && pairs.equals(Set.of(List.of(0, 0)))
                && !isLit(0)
                && IntStream.range(1, parts.size()).anyMatch(this::isLit)) {
            notes.accept("Dark: all of this light, as WLED's lit segments lie elsewhere");
        }
    }

    /** For each LED, the place of the part that WLED shows. */
    private int[] inWled() {
        int[] places = new int[target.strip().leds()];
        for (int place = 1; place < parts.size(); place++) {
            if (isLit(place) || segments.get(place - 1).isBlack()) {
                for (LedRuns.Run run : parts.get(place).leds().runs()) {
                    Arrays.fill(
                            places, Math.min(places.length, run.start()), Math.min(places.length, run.stop()), place);
                }
            }
        }
        return places;
    }

    private boolean isLit(int place) {
        return parts.get(place).light().isOn();
    }

    private void compare(int wanted, int shown) {
        Preset.Part theirs = parts.get(wanted);
        Preset.Part ours = parts.get(shown);
        boolean alike = theirs.light().equals(ours.light())
                && theirs.kept().equals(ours.kept())
                && theirs.light().look() instanceof Look.Plain;
        if (wanted == shown || alike || (!isLit(wanted) && !isLit(shown))) {
            return;
        }
        if (wanted > 0 && segments.get(wanted - 1).isBlack()) {
            notes.accept("Left out: a black segment above another, which shows through");
        } else if (wanted > 0) {
            untilWeHave("Not shown, or only in part: WLED's segment ", segments.get(wanted - 1));
        } else {
            untilWeHave("Shown on too many LEDs: WLED's segment ", segments.get(shown - 1));
        }
    }

    private void checkTheWayItRuns(Zone zone, Segment segment) {
        Look look = segment.part().light().look();
        if (look instanceof Look.Plain || segment.place().misfit().isPresent()) {
            return;
        }
        SegmentShape shape = zone.shape();
        if (look.slot() != null) {
            if (!segment.place().coversAll()) {
                notes.accept("Approximated: the effect of WLED's segment " + segment.id()
                        + ", by its slice of one along the whole chain");
            }
        } else if (shares.runsAlongTheStrip(zone)) {
            if (!segment.place().coversAll()
                    && target.strip().whole().countOf(segment.part().leds())
                            < target.strip().leds()) {
                untilWeHave("Stretched over the whole strip: the effect of WLED's segment ", segment);
            }
        } else if (shape != null
                && shape.region() instanceof LedRange
                && !target.layout().isPlain()) {
            untilWeHave("Run along the wire: the effect of WLED's segment ", segment);
        }
    }

    private void untilWeHave(String what, Segment segment) {
        notes.accept(what + segment.id() + ", until we have a segment with "
                + segment.place().segment());
    }
}
