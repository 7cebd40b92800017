package org.openhab.binding.ledstrip.internal.command;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * One light as its channels read it.
 *
 * @param state of a light of several parts, the part that its channels follow
 * @param isMixed whether its LEDs are not simply that state's colour, or will not be when it comes on
 */
@NonNullByDefault
public record LightReport(LightState state, boolean isMixed, String preset, RoutineReport routines) {
    private static final int MOST_DIGITS = 12;

    /** Of a whole strip. */
    public static LightReport of(StripPlan plan, CatalogSnapshot catalog) {
        StripState strip = plan.lights();
        Recalls recalls = plan.recalls();
        LightState state = strip.light(StripState.STRIP);
        Predicate<Zone> isLit = strip.litOrLastLit();
        boolean mixed = recalls.isAnyPlaying();
        for (Zone zone : strip.zones()) {
            mixed |= zone.hasLeds()
                    && !(isLit.test(zone) && catalog.showsColor(zone.light()) && areAlike(zone.light(), state));
        }
        return new LightReport(
                state,
                mixed,
                recalls.nameOf(StripState.STRIP),
                RoutineReport.of(plan.routines(), strip, StripState.STRIP));
    }

    static LightReport of(Zone segment, StripState strip, Recalls recalls, Routines routines, CatalogSnapshot catalog) {
        boolean plays = recalls.playing(segment.id())
                .or(() -> recalls.playing(StripState.STRIP))
                .isPresent();
        return new LightReport(
                strip.reported(segment),
                plays || !catalog.showsColor(segment.light()),
                recalls.nameOf(segment.id()),
                RoutineReport.of(routines, strip, segment.id()));
    }

    /** Whether two parts of a light have the same colour and look, wherever in a chain they lie. */
    public static boolean areAlike(LightState one, LightState other) {
        return one.color().equals(other.color())
                && one.look().on(null).equals(other.look().on(null));
    }

    /** What the {@code color} channel reads. */
    Hsb color() {
        double brightness = state.reportedColor().brightness();
        // A part that follows its light's dimmer can come to lie between any two decimals.
        if (brightness != Math.rint(brightness)
                && BigDecimal.valueOf(brightness).precision() > MOST_DIGITS) {
            brightness = Math.max(1e-4, Numbers.round(brightness, 4));
        }
        return (isMixed ? Hsb.MIXED : state.color()).withBrightness(brightness);
    }

    /** Empty while it is off, so that a scene of a dark light names no look, which would switch it on. */
    Optional<LightState> ifOn() {
        return Optional.of(state).filter(LightState::isOn);
    }
}
