package org.openhab.binding.ledstrip.internal.control;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;

/**
 * What a strip needs to know to carry out its part of a chain's command. All strips get the same times, so they move as
 * one.
 *
 * @param visibleFrom when the last of the chain's supplies is up
 * @param reported what the chain read before the command
 * @param isLit whether this strip is on, or was among the last that were
 * @param chainShowsBar whether a new progress only moves the chain's bar
 * @param rehearsal whether it is only being checked
 */
@NonNullByDefault
public record ChainTurn(
        ChainSlot slot,
        long now,
        long visibleFrom,
        Duration transition,
        LightState reported,
        boolean isLit,
        boolean chainShowsBar,
        boolean rehearsal) {}
