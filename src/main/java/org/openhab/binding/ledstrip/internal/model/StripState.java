package org.openhab.binding.ledstrip.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * What was asked of a whole strip, which is the group of its segments and of the LEDs that no segment covers.
 *
 * @param whole every LED in order
 * @param zones from the bottom up; the first is the LEDs that no segment covers
 * @param lastLeader the zone that the strip goes on reporting among equally bright ones
 */
@NonNullByDefault
public record StripState(Footprint whole, List<Zone> zones, Optional<String> lastLeader) {
    /** The name of the strip itself among its lights. */
    public static final String STRIP = "";

    public static final StripState NEW =
            restored(0, List.of(Zone.unplaced(STRIP, null, LightState.NEW, false)), Optional.empty());

    public StripState {
        zones = List.copyOf(zones);
    }

    /** A strip of these zones, each on the LEDs that its shape gives. */
    public static StripState restored(int leds, List<Zone> zones, Optional<String> lastLeader) {
        Footprint whole = Footprint.of(leds, Layout.line(leds));
        return new StripState(whole, placed(whole, zones), lastLeader);
    }

    public Layout layout() {
        return whole.layout();
    }

    public int leds() {
        return whole.ledCount();
    }

    public List<Zone> segments() {
        return zones.subList(1, zones.size());
    }

    public Optional<Zone> segment(String id) {
        return id.equals(STRIP)
                ? Optional.empty()
                : segments().stream().filter(zone -> zone.id().equals(id)).findFirst();
    }

    /** All zones for the strip, and for a segment itself. */
    public List<Zone> zonesOf(String light) {
        return light.equals(STRIP) ? zones : segment(light).stream().toList();
    }

    /** The segments' shapes by id, from the bottom up. */
    public Map<String, SegmentShape> shapes() {
        Map<String, SegmentShape> shapes = new LinkedHashMap<>();
        segments().forEach(zone -> shapes.put(zone.id(), Objects.requireNonNull(zone.shape())));
        return shapes;
    }

    /** The LEDs of the strip or of one of its segments. */
    public Footprint footprint(String light) {
        return light.equals(STRIP)
                ? whole
                : segment(light)
                        .filter(Zone::hasLeds)
                        .orElseThrow(() ->
                                new InvalidInputException(Message.of("strip-state.segment-no-leds", Quote.of(light))))
                        .footprint();
    }

    /** What the strip or one of its segments reads. A strip is as bright as its brightest zone, also beside a bar. */
    public LightState light(String light) {
        Optional<Zone> segment = segment(light);
        Zone zone = segment.orElseGet(this::leader);
        return segment.isEmpty() && zone.followsTheStripsBar() && zone.shines(layout())
                ? zone.light()
                        .withBrightness(zones.stream()
                                .filter(other -> other.shines(layout()))
                                .mapToDouble(other -> other.light().color().brightness())
                                .max()
                                .orElseThrow())
                : reported(zone);
    }

    /** Whether any zone is switched on, though its share of a bar may be empty. */
    public boolean isLit() {
        return zones.stream().anyMatch(Zone::isLit);
    }

    /** Whether the strip follows the bar of this slot's chain or, without a slot, its own. */
    public boolean showsBar(@Nullable ChainSlot slot) {
        for (Zone zone : zones) {
            if (zone.followsTheStripsBar()
                    && ChainSlot.areAlike(zone.light().look().slot(), slot)) {
                return true;
            }
        }
        return false;
    }

    /** What a zone reads: off while it is on but has nothing to show. */
    public LightState reported(Zone zone) {
        return zone.isLit() && !zone.shines(layout()) ? zone.light().off() : zone.light();
    }

    /**
     * The zone that the strip's channels report: the brightest that is on, or else that was on last. While the strip
     * shows a bar, it is one that has the bar.
     */
    private Zone leader() {
        // One pass, since every command and every report asks.
        Zone leader = zones.get(0);
        int best = -1;
        for (Zone zone : zones) {
            int claim = claimToLead(zone);
            if (claim > best || (claim == best && claim > 0 && outshines(zone, leader))) {
                leader = zone;
                best = claim;
            }
        }
        return leader;
    }

    private int claimToLead(Zone zone) {
        if (zone.shines(layout())) {
            return zone.followsTheStripsBar() ? 5 : 4;
        }
        if (!zone.hasLeds()) {
            return 0;
        }
        return zone.isLit() ? 3 : zone.wasOn() ? 2 : 1;
    }

    /** Of two that are equally bright, the last leader stays, and otherwise the upper one leads. */
    private boolean outshines(Zone above, Zone below) {
        int brighter = Double.compare(
                above.light().color().brightness(), below.light().color().brightness());
        return brighter > 0 || (brighter == 0 && !below.id().equals(lastLeader.orElse(null)));
    }

    /** The zones that are on or, while none is, that {@code ON} would bring back. */
    public Predicate<Zone> litOrLastLit() {
        if (isLit()) {
            return Zone::isLit;
        }
        Predicate<Zone> lastLit = zone -> zone.hasLeds() && zone.wasOn();
        return zones.stream().anyMatch(lastLit) ? lastLit : Zone::hasLeds;
    }

    /**
     * @param paintsWithColor whether a light's effect or text is drawn in that light's colour
     * @param chain null unless the command was sent to a chain
     */
    public StripState after(
            String light, Command command, Predicate<LightState> paintsWithColor, @Nullable ChainShare chain) {
        if (chain != null && !chain.isLit() && command.reach() == Command.Reach.LIT) {
            return this;
        }
        boolean toStrip = light.equals(STRIP);
        ChainSlot slot = chain == null ? null : chain.slot();
        boolean updatesBar = chain == null ? toStrip && showsBar(null) : chain.showsBar();
        double brightness = chain == null ? light(light).color().brightness() : chain.brightness();
        Predicate<Zone> reached = toStrip ? reachOf(command) : zone -> zone.id().equals(light);
        // A strip beyond its chain's bar is dark, but the chain is not.
        boolean mustLight = chain == null
                && command.reach() == Command.Reach.LIT
                && zones.stream().filter(reached).noneMatch(zone -> zone.shines(layout()));
        List<Zone> next = new ArrayList<>();
        List<Zone> raised = new ArrayList<>();
        for (Zone zone : zones) {
            if (!reached.test(zone)) {
                next.add(zone);
                continue;
            }
            LightState before = zone.light();
            Command.Setting setting =
                    new Command.Setting(zone.footprint(), toStrip, paintsWithColor, updatesBar, brightness, slot);
            LightState after = command.applyTo(before, setting);
            if (mustLight && zone.liesBeyondTheBar(layout())) {
                // Told to come on, it must light, so it leaves the bar.
                LightState whole = command.applyTo(before.off().withLook(new Look.Plain()), setting);
                after = whole.isOn() ? whole : after;
            }
            (!toStrip && after.isOn() && command.raises(before, after) ? raised : next).add(zone.with(after));
        }
        next.addAll(raised);
        Optional<String> leader = toStrip ? Optional.of(leader().id()) : lastLeader;
        return new StripState(whole, rememberingWhoIsOn(next), raised.isEmpty() ? leader : Optional.of(light));
    }

    private Predicate<Zone> reachOf(Command command) {
        return switch (command.reach()) {
            case ALL -> zone -> true;
            case LIT -> litOrLastLit();
        };
    }

    /** The same zones in the same order, with other states. */
    public StripState with(Function<Zone, LightState> light) {
        return new StripState(
                whole,
                rememberingWhoIsOn(
                        zones.stream().map(zone -> zone.with(light.apply(zone))).toList()),
                lastLeader);
    }

    /**
     * The same lights on other LEDs. A new segment takes over the light that its LEDs showed, and one that does not fit
     * keeps its state but no LEDs.
     */
    public StripState laidOut(int leds, Layout layout, Map<String, SegmentShape> shapes) {
        Footprint strip = Footprint.of(leds, layout);
        requireRoom(shapes.values());
        Zone rest = zones.get(0);
        Map<String, SegmentShape> added = new LinkedHashMap<>(shapes);
        List<Zone> kept = new ArrayList<>();
        for (Zone segment : segments()) {
            SegmentShape shape = added.remove(segment.id());
            if (shape != null) {
                kept.add(new Zone(segment.id(), shape, segment.footprint(), segment.light(), segment.wasOn()));
            }
        }
        List<Zone> next = new ArrayList<>();
        // With no LEDs it followed the strip's commands unseen, and LEDs that fall to it must go dark.
        next.add(rest.hasLeds() ? rest : rest.with(rest.light().off()).remembering(false));
        added.forEach((id, shape) -> next.add(
                Footprint.of(shape, strip).overlaps(rest.footprint())
                        ? Zone.unplaced(id, shape, rest.light(), rest.wasOn())
                        : Zone.unplaced(id, shape, rest.light().off(), false)));
        next.addAll(kept);
        return new StripState(strip, placed(strip, next), lastLeader);
    }

    /** Refuses more segments than a strip may have. */
    public static void requireRoom(Collection<SegmentShape> shapes) {
        if (shapes.size() > Limits.SEGMENTS) {
            throw new InvalidInputException(
                    Message.of("strip-state.strip-would-segments", shapes.size(), Limits.SEGMENTS));
        }
        int covered = shapes.stream().mapToInt(SegmentShape::ledCount).sum();
        if (covered > Limits.SEGMENT_LEDS) {
            throw new InvalidInputException(
                    Message.of("strip-state.segments-would-leds", covered, Limits.SEGMENT_LEDS));
        }
    }

    private static List<Zone> placed(Footprint strip, List<Zone> zones) {
        List<Zone> placed = new ArrayList<>();
        for (Zone segment : zones.subList(1, zones.size())) {
            SegmentShape shape = Objects.requireNonNull(segment.shape());
            Footprint footprint = Footprint.of(shape, strip);
            placed.add(segment.placed(shape, footprint));
        }
        Footprint uncovered = strip.without(placed.stream().map(Zone::footprint).toList());
        placed.add(0, zones.get(0).placed(null, uncovered));
        return rememberingWhoIsOn(placed);
    }

    private static List<Zone> rememberingWhoIsOn(List<Zone> zones) {
        List<Zone> next = new ArrayList<>();
        boolean anyLit = false;
        for (Zone zone : zones) {
            anyLit |= zone.isLit();
            next.add(zone.remembering(zone.isLit()));
        }
        return anyLit ? next : zones;
    }
}
