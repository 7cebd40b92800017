package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Fade;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;

/** The cues that start a strip in the middle of the fades that it had saved. */
@NonNullByDefault
public final class Resumption {
    private final StripPlan plan;
    private final CatalogSnapshot catalog;
    private final long now;
    private final List<Cue> cues = new ArrayList<>();
    private StripState lights;

    private Resumption(StripPlan plan, CatalogSnapshot catalog, long now) {
        this.plan = plan;
        this.catalog = catalog;
        this.now = now;
        this.lights =
                plan.lights().with(zone -> atStart(zone.light(), plan.fades().get(zone.id())));
    }

    /** The lights as they were when their fades began, and then each fade with its start in the past. */
    public static List<Cue> cuesFor(StripPlan plan, CatalogSnapshot catalog, long now) {
        Resumption replay = new Resumption(plan, catalog, now);
        replay.cues.add(Cue.catchUp(replay.lights, catalog, now));
        replay.add(
                Transition.Style.SUNRISE,
                fade -> fade.fromColor().isEmpty() ? Optional.of(fade.colorSpan()) : Optional.empty(),
                (shown, target) -> target);
        replay.add(
                Transition.Style.FOLLOW,
                fade -> fade.fromColor().map(color -> fade.levelSpan()),
                (shown, target) -> target.isOn()
                        ? target.withColor(
                                shown.color().withBrightness(target.color().brightness()), null)
                        : target);
        replay.add(
                Transition.Style.FOLLOW,
                fade -> fade.fromColor().map(color -> fade.colorSpan()),
                (shown, target) -> target);

        return replay.cues;
    }

    private static LightState atStart(LightState target, @Nullable Fade fade) {
        if (fade == null) {
            return target;
        }
        Hsb color = fade.fromColor()
                .orElse(target.color())
                .withBrightness(target.color().brightness());
        return target.withColor(color, null).dimmedTo(fade.brightest());
    }

    /** One cue for all zones that share a span. */
    private void add(
            Transition.Style style,
            Function<Fade, Optional<Span>> spanOf,
            BiFunction<LightState, LightState, LightState> next) {
        Map<Span, Map<String, LightState>> targetsBySpan = new LinkedHashMap<>();
        for (Zone zone : plan.lights().zones()) {
            Optional.ofNullable(plan.fades().get(zone.id()))
                    .filter(fade -> zone.hasLeds())
                    .flatMap(spanOf)
                    .ifPresent(span -> targetsBySpan
                            .computeIfAbsent(span, unused -> new LinkedHashMap<>())
                            .put(zone.id(), zone.light()));
        }
        targetsBySpan.forEach((span, targets) -> {
            lights = lights.with(zone -> Optional.ofNullable(targets.get(zone.id()))
                    .map(target -> next.apply(zone.light(), target))
                    .orElse(zone.light()));
            // The LEDs that no segment covers go by the strip's name, and its cue reaches all.
            List<String> aimed =
                    targets.containsKey(StripState.STRIP) ? List.of(StripState.STRIP) : List.copyOf(targets.keySet());
            cues.add(new Cue(lights, catalog, aimed, new Transition(style, span.nanos()), now, span.startNanos()));
            if (style == Transition.Style.SUNRISE && targets.containsKey(StripState.STRIP)) {
                List<String> others = lights.segments().stream()
                        .filter(segment -> segment.hasLeds() && !targets.containsKey(segment.id()))
                        .map(Zone::id)
                        .toList();
                cues.add(new Cue(lights, catalog, others, Transition.AT_ONCE, now, now));
            }
        });
    }
}
