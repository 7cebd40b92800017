package org.openhab.binding.ledstrip.internal.render.compose;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.Fade;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** Follows each zone's fade by the rules that its LEDs follow, so that a command need not ask them. */
@NonNullByDefault
public final class Fades {
    /** A change of colour with more than this to go stops at a step; a quicker one is allowed to arrive. */
    private static final long SLOW_NANOS = Duration.ofSeconds(1).toNanos();

    private Fades() {}

    /** The fades that are under way once a cue has followed the plan. */
    public static Map<String, Fade> after(StripPlan plan, Cue cue) {
        if (plan.fades().isEmpty() && cue.transition().nanos() == 0) {
            return Map.of();
        }
        Set<String> aimed = Set.copyOf(cue.lights());
        Predicate<Zone> isAimed = zone -> aimed.contains(StripState.STRIP) || aimed.contains(zone.id());
        Map<String, LightState> before = new HashMap<>();
        plan.lights().zones().stream().filter(isAimed).forEach(zone -> before.put(zone.id(), zone.light()));
        Map<String, Fade> fades = new HashMap<>(plan.fades());
        for (Zone zone : cue.strip().zones()) {
            LightState was = before.get(zone.id());
            if (was != null) {
                Fade fade = Objects.requireNonNullElseGet(fades.get(zone.id()), () -> Fade.resting(was));
                fades.put(zone.id(), next(fade, was, zone.light(), cue));
            }
        }
        fades.values().removeIf(fade -> fade.endNanos() <= cue.nanos());
        return Collections.unmodifiableMap(fades);
    }

    private static Fade next(Fade fade, LightState before, LightState after, Cue cue) {
        Transition how = cue.transition();
        long now = cue.nanos();
        Span span = new Span(cue.startNanos(), cue.startNanos() + how.nanos());
        if (how.isSunrise() && after.isOn()) {
            return new Fade(0, 0, span, Transition.Style.FADE, Optional.empty(), span);
        }
        double brightest = fade.brightestAt(now, before);
        Fade level = after.reportedColor().brightness()
                                != before.reportedColor().brightness()
                        // A wipe stops each LED until its turn.
                        || (how.isWipe() && now < fade.levelSpan().endNanos())
                        || (how.hurriesLevel()
                                && span.endNanos() < fade.levelSpan().endNanos())
                ? new Fade(
                        fade.dimmestAt(now, before), brightest, span, how.style(), fade.fromColor(), fade.colorSpan())
                : fade;
        Hsb shown = colorAt(now, fade, before);
        if (!after.isOn()) {
            return level.withColor(shown, Span.PAST);
        }
        boolean recolours = !isSameTint(before.isOn() ? before.color() : shown, after.color())
                || (how.hurriesColor() && span.endNanos() < fade.colorSpan().endNanos());
        if (!recolours) {
            return level;
        }
        return brightest == 0 || how.isWipe()
                ? level.withColor(after.color(), Span.PAST)
                : level.withColor(shown, span);
    }

    private static boolean isSameTint(Hsb one, Hsb other) {
        return one.hue() == other.hue() && one.saturation() == other.saturation();
    }

    private static Hsb colorAt(long now, Fade fade, LightState target) {
        float share = fade.colorSpan().shareAt(now);
        if (!target.isOn() || share == 1) {
            return target.isOn() ? target.color() : fade.fromColor().orElse(target.color());
        }
        Rgb shown = new Rgb();
        Paint.Still to = Paint.Still.tintOf(target.color());
        fade.fromColor()
                .ifPresentOrElse(
                        from -> new HuePath(Paint.Still.tintOf(from), to).read(share, shown),
                        () -> Dawn.read(share, to, shown));
        return shown.toHsb();
    }

    /**
     * Stops a light's slow fades where a step is to start, so that a step down never brightens and a step up never
     * darkens: at whichever of what shows and what was asked is further that way.
     *
     * @param usualNanos a fade that takes no longer is a command's own, and counts as done
     */
    public static StripState heldForStep(StripPlan plan, String light, Adjustment step, long now, long usualNanos) {
        Map<String, LightState> held = new HashMap<>();
        double brightest = 0;
        for (Zone zone : plan.lights().zonesOf(light)) {
            Fade fade = plan.fades().get(zone.id());
            LightState from = zone.light();
            if (fade != null
                    && (lasts(fade.levelSpan(), now, usualNanos) || lasts(fade.colorSpan(), now, usualNanos))) {
                from = held(from, fade, step, now);
                held.put(zone.id(), from);
            }
            brightest =
                    Math.max(brightest, zone.hasLeds() ? from.reportedColor().brightness() : 0);
        }
        // A light that the step switches off remembers where it was going.
        boolean goesOff = step.from(brightest) == 0;
        return held.isEmpty()
                ? plan.lights()
                : plan.lights()
                        .with(zone -> Optional.ofNullable(held.get(zone.id()))
                                .map(from -> goesOff ? zone.light().off() : from)
                                .orElse(zone.light()));
    }

    private static boolean lasts(Span span, long now, long usualNanos) {
        return now < span.endNanos() && span.nanos() > usualNanos;
    }

    private static LightState held(LightState light, Fade fade, Adjustment step, long now) {
        double asked = light.reportedColor().brightness();
        double from = step.points() < 0
                ? Math.min(asked, Numbers.round(fade.dimmestAt(now, light), 1))
                : Math.max(asked, Numbers.round(fade.brightestAt(now, light), 1));
        LightState held = light.dimmedTo(from);
        if (from == 0 || fade.colorSpan().endNanos() - now <= SLOW_NANOS) {
            return held;
        }
        Hsb shown = colorAt(now, fade, light);
        return held.withColor(new Hsb(Numbers.round(shown.hue(), 1), Numbers.round(shown.saturation(), 1), from), null);
    }
}
