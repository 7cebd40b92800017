package org.openhab.binding.ledstrip.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * All that a strip has been asked to show. Commands replace it, and frames, subscribers and the store only read it.
 *
 * @param fades by zone; only those that were under way at its last command
 * @param overlays from the bottom up
 * @param signals by light, from the bottom up
 * @param lastOnTurn the number of the command that switched it off or left a playlist to do so. Of a dark chain's
 *     strips, those with the highest were on last.
 */
@NonNullByDefault
public record StripPlan(
        StripState lights,
        Map<String, Fade> fades,
        List<Overlay> overlays,
        Map<String, Signal> signals,
        Recalls recalls,
        Messages messages,
        Routines routines,
        long lastOnTurn) {
    public static final StripPlan NEW =
            new StripPlan(StripState.NEW, Map.of(), List.of(), Map.of(), Recalls.NONE, Messages.NONE, Routines.NONE, 0);

    public StripPlan withLights(StripState next, Map<String, Fade> nextFades) {
        return new StripPlan(next, nextFades, overlays, signals, recalls, messages, routines, lastOnTurn);
    }

    public StripPlan withRecalls(Recalls next) {
        return new StripPlan(lights, fades, overlays, signals, next, messages, routines, lastOnTurn);
    }

    public StripPlan withMessages(Messages next) {
        return new StripPlan(lights, fades, overlays, signals, recalls, next, routines, lastOnTurn);
    }

    public StripPlan withRoutines(Routines next) {
        return new StripPlan(lights, fades, overlays, signals, recalls, messages, next, lastOnTurn);
    }

    /** With the lights that its LEDs head for. */
    public StripPlan aimed() {
        return routines.timers().isEmpty() ? this : withLights(routines.aimed(lights), fades);
    }

    /** With the lights that its channels read. */
    public StripPlan reported() {
        return routines.walks().isEmpty() ? this : withLights(routines.reported(lights), fades);
    }

    public StripPlan withLastOnTurn(long turn) {
        return new StripPlan(lights, fades, overlays, signals, recalls, messages, routines, turn);
    }

    /** The slots of its looks and overlays that run along chains. */
    public Stream<ChainSlot> slots() {
        Stream.Builder<ChainSlot> slots = Stream.builder();
        Consumer<@Nullable ChainSlot> add = slot -> {
            if (slot != null) {
                slots.add(slot);
            }
        };
        lights.zones().forEach(zone -> add.accept(zone.light().look().slot()));
        overlays.forEach(overlay -> add.accept(overlay.slot()));
        routines.walks().values().forEach(walk -> add.accept(walk.overlay().slot()));
        messages.notices().forEach(notice -> add.accept(notice.overlay().slot()));
        return slots.build();
    }

    /**
     * The plan once the strip has this place in a chain; the same object if nothing has to move.
     *
     * @param slot null if it has left: its looks then run along the strip itself, and the chain's overlays go
     */
    public StripPlan placedIn(String chain, @Nullable ChainSlot slot) {
        Predicate<@Nullable ChainSlot> isOfChain =
                other -> other != null && other.chain().equals(chain);
        Recalls kept = slot == null ? recalls.outOf(chain) : recalls;
        if (slots().noneMatch(old -> isOfChain.test(old) && !old.equals(slot))) {
            return kept.equals(recalls) ? this : withRecalls(kept);
        }
        Predicate<Overlay> stays = overlay -> slot != null || !isOfChain.test(overlay.slot());
        UnaryOperator<Overlay> moved = overlay -> isOfChain.test(overlay.slot()) ? overlay.on(slot) : overlay;
        return withLights(
                        lights.with(zone -> isOfChain.test(zone.light().look().slot())
                                ? zone.light().withLook(zone.light().look().on(slot))
                                : zone.light()),
                        fades)
                .withRecalls(kept)
                .withRoutines(routines.withWalks(walks -> {
                    walks.values().removeIf(walk -> !stays.test(walk.overlay()));
                    walks.replaceAll(
                            (name, walk) -> new Routines.Walk(moved.apply(walk.overlay()), walk.mask(), walk.isGlow()));
                }))
                .withMessages(messages.withNotices(messages.notices().stream()
                        .filter(notice -> stays.test(notice.overlay()))
                        .map(notice -> new Notice(moved.apply(notice.overlay()), notice.startNanos()))
                        .toList()))
                .withOverlays(overlays.stream().filter(stays).map(moved).toList());
    }

    /** With this one on top, in place of any of its name. */
    public StripPlan with(Overlay overlay, long now) {
        List<Overlay> next = new ArrayList<>(overlays);
        next.removeIf(other -> other.isNamed(overlay.light(), overlay.name())
                || (!other.isMarker() && other.endNanos() + other.fadeNanos() <= now));
        next.add(overlay);
        if (next.size() > Limits.OVERLAYS) {
            throw new InvalidInputException(
                    Message.of("strip-plan.strip-would-overlays", next.size(), Limits.OVERLAYS));
        }

        int pixels = next.stream().mapToInt(this::pixelCount).sum();
        if (pixels > Limits.OVERLAY_PIXELS) {
            throw new InvalidInputException(
                    Message.of("strip-plan.overlays-would-pixels", pixels, Limits.OVERLAY_PIXELS));
        }
        return withOverlays(next);
    }

    StripPlan withOverlays(List<Overlay> next) {
        return new StripPlan(lights, fades, List.copyOf(next), signals, recalls, messages, routines, lastOnTurn);
    }

    /** With a saved overlay on top. Its light may have grown since, so only their number is held to its limit. */
    public StripPlan restoring(Overlay overlay) {
        if (overlays.size() == Limits.OVERLAYS) {
            throw new InvalidInputException(Message.of("strip-plan.more-than-overlays", Limits.OVERLAYS));
        }
        return new StripPlan(
                lights,
                fades,
                Stream.concat(overlays.stream(), Stream.of(overlay)).toList(),
                signals,
                recalls,
                messages,
                routines,
                lastOnTurn);
    }

    /** The LEDs of the overlay's light; none while that does not fit its strip. */
    public Footprint footprintOf(Overlay overlay) {
        return overlay.light().equals(StripState.STRIP)
                ? lights.whole()
                : lights.segment(overlay.light()).map(Zone::footprint).orElse(Footprint.NONE);
    }

    private int pixelCount(Overlay overlay) {
        int all = footprintOf(overlay).pixelCount();
        return Math.min(all, overlay.range().map(PixelRange::length).orElse(all));
    }

    public StripPlan withoutOverlays(Predicate<Overlay> which) {
        return overlays.isEmpty() || overlays.stream().noneMatch(which)
                ? this
                : new StripPlan(
                        lights,
                        fades,
                        overlays.stream().filter(which.negate()).toList(),
                        signals,
                        recalls,
                        messages,
                        routines,
                        lastOnTurn);
    }

    /** With this one on top, in place of the light's last. */
    public StripPlan with(String light, Signal signal, long now) {
        Map<String, Signal> next = new LinkedHashMap<>(signals);
        next.remove(light);
        next.values().removeIf(other -> other.span().endNanos() <= now);
        next.put(light, signal);
        return new StripPlan(
                lights, fades, overlays, Collections.unmodifiableMap(next), recalls, messages, routines, lastOnTurn);
    }

    public StripPlan withoutSignals(Predicate<String> ofLight) {
        if (signals.isEmpty() || signals.keySet().stream().noneMatch(ofLight)) {
            return this;
        }
        Map<String, Signal> next = new LinkedHashMap<>(signals);
        next.keySet().removeIf(ofLight);
        return new StripPlan(
                lights, fades, overlays, Collections.unmodifiableMap(next), recalls, messages, routines, lastOnTurn);
    }

    /** The same on other LEDs. A signal ends when its light's LEDs change, and an overlay when its light goes. */
    public StripPlan laidOut(int leds, Layout layout, Map<String, SegmentShape> shapes) {
        Map<String, SegmentShape> before = lights.shapes();
        Predicate<String> isGone = light -> !light.equals(StripState.STRIP) && !shapes.containsKey(light);
        Map<String, Fade> kept = new HashMap<>(fades);
        kept.keySet().removeIf(isGone);
        return withLights(lights.laidOut(leds, layout, shapes), Map.copyOf(kept))
                .withMessages(messages.without(isGone))
                .withRoutines(routines.laidOut(before.keySet(), shapes.keySet()))
                .withoutSignals(light -> leds != lights.leds()
                        || !layout.equals(lights.layout())
                        || !Objects.equals(before.get(light), shapes.get(light)))
                .withRecalls(recalls.without((light, recall) -> isGone.test(light)))
                .withoutOverlays(overlay -> isGone.test(overlay.light()));
    }
}
