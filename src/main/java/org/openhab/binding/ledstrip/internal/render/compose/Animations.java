package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** The effects that a strip's zones run. Zones that ask for the same picture share one drawing of it. */
@NonNullByDefault
final class Animations {
    /**
     * Each segment with knobs of its own needs its own drawing of a strip-wide effect. Past this many pixels in all,
     * further segments run the effect along themselves, which bounds memory and a frame's time.
     */
    private static final int MOST_STRIP_WIDE_PIXELS = Limits.SEGMENT_LEDS;

    private final FrameContext frame;
    private Map<String, Animation> ofZone = Map.of();

    Animations(FrameContext frame) {
        this.frame = frame;
    }

    @Nullable
    Animation of(Zone zone) {
        return ofZone.get(zone.id());
    }

    void update(StripState strip, CatalogSnapshot catalog, long startNanos) {
        if (ofZone.isEmpty() && isPlain(strip)) {
            return;
        }
        Map<Animation.Recipe, Animation> running = new HashMap<>();
        ofZone.values().forEach(animation -> running.put(animation.recipe(), animation));
        Map<String, Animation.Recipe> asked = new HashMap<>();
        Map<String, Animation> next = new HashMap<>();
        for (Zone zone : strip.zones()) {
            Optional<Animation> part = partOfChain(zone, catalog, running, startNanos);
            if (part.isPresent()) {
                next.put(zone.id(), part.get());
                continue;
            }
            boolean spansStrip = zone.light().look().spansStrip();
            Animation.Recipe.of(
                            zone.light(),
                            catalog,
                            spansStrip ? StripState.STRIP : zone.id(),
                            spansStrip ? strip.layout() : zone.footprint().layout())
                    .ifPresent(recipe -> asked.put(zone.id(), recipe));
        }
        // Those that run already keep their place, since their LEDs are not aimed anew.
        long stripWide = asked.values().stream()
                .distinct()
                .filter(recipe -> recipe.spansStrip() && running.containsKey(recipe))
                .count();
        for (Zone zone : strip.zones()) {
            Animation.Recipe recipe = asked.get(zone.id());
            if (recipe == null) {
                continue;
            }
            if (recipe.spansStrip()
                    && !running.containsKey(recipe)
                    && ++stripWide * recipe.pixels() > MOST_STRIP_WIDE_PIXELS) {
                recipe = recipe.along(zone.id(), zone.footprint().layout());
            }
            Animation before = ofZone.get(zone.id());
            next.put(
                    zone.id(),
                    running.computeIfAbsent(
                            recipe, fresh -> Animation.of(fresh, fresh.surface(), startNanos, before, frame)));
        }
        ofZone = next;
        frame.chainEffects().keep(this, next.values());
    }

    private static boolean isPlain(StripState strip) {
        for (Zone zone : strip.zones()) {
            if (!(zone.light().look() instanceof Look.Plain)) {
                return false;
            }
        }
        return true;
    }

    /** Empty unless the zone's effect runs along a chain that has room for its picture. */
    private Optional<Animation> partOfChain(
            Zone zone, CatalogSnapshot catalog, Map<Animation.Recipe, Animation> running, long startNanos) {
        ChainSlot slot = zone.light().look().slot();
        if (slot == null) {
            return Optional.empty();
        }

        return Animation.Recipe.of(zone.light(), catalog, slot.toString(), slot.layout())
                .flatMap(recipe -> Optional.ofNullable(running.get(recipe))
                        .or(() -> ChainAnimation.join(
                                this, recipe, slot.chain(), slot.window(), startNanos, of(zone), frame)))
                .map(part -> {
                    running.put(part.recipe(), part);
                    return part;
                });
    }
}
