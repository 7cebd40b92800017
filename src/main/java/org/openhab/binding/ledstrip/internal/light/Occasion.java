package org.openhab.binding.ledstrip.internal.light;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.ChainShare;
import org.openhab.binding.ledstrip.internal.model.Presets;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;

/**
 * To which of a strip's lights, when and how changes are made.
 *
 * @param light a segment's id, or {@link StripState#STRIP}
 * @param turn the command's number among all of its engine; 0 for what the strip does by itself
 * @param visibleFrom when a change can first be seen, which is later if the supply must come up
 * @param usualNanos the longest {@code transition} among the strip and its segments
 * @param day the present white of each light's curve
 * @param chain null unless the changes are the strip's share of a chain's
 */
@NonNullByDefault
public record Occasion(
        String light,
        long turn,
        long now,
        long visibleFrom,
        Transition how,
        long usualNanos,
        CatalogSnapshot catalog,
        Presets presets,
        Function<String, DayCurve.White> day,
        Beats beats,
        @Nullable ChainShare chain) {

    /** Times a playlist's step by the music. */
    public interface Beats {
        /**
         * Empty while there is no beat.
         *
         * @param light or the chain, whose sound counts
         */
        Optional<Duration> timeOf(String light, long fromNanos, int beats);
    }

    /** Where the strip lies in the chain that was commanded, if one was. */
    public Optional<ChainSlot> slot() {
        return Optional.ofNullable(chain).map(ChainShare::slot);
    }

    /** Whether a command to this light is one to the other light too. */
    public boolean reaches(String other) {
        return light.equals(StripState.STRIP) || light.equals(other);
    }

    /** As a strip's share of a command to its chain. All strips get the same times, so they move as one. */
    public Occasion inChain(ChainShare share, long allVisibleFrom) {
        Transition along = new Transition(how.style(), how.nanos(), share.slot());
        return new Occasion(light, turn, now, allVisibleFrom, along, usualNanos, catalog, presets, day, beats, share);
    }

    /** With names looked up there. */
    public Occasion recalling(Presets offered) {
        return new Occasion(light, turn, now, visibleFrom, how, usualNanos, catalog, offered, day, beats, chain);
    }

    Occasion fading(Duration time) {
        Transition fade = new Transition(Transition.Style.FADE, time.toNanos(), how.slot());
        return new Occasion(light, turn, now, visibleFrom, fade, usualNanos, catalog, presets, day, beats, chain);
    }
}
