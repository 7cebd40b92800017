package org.openhab.binding.ledstrip.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;

/**
 * What a strip must know of its chain to carry out its share of a command to that chain.
 *
 * @param isLit whether this strip is on or, in a dark chain, was among the last that were
 * @param showsBar whether a new progress only moves the chain's bar
 * @param whole what the chain reads
 */
@NonNullByDefault
public record ChainShare(ChainSlot slot, boolean isLit, boolean showsBar, LightState whole) {
    /** Of the chain, in percent; while it is dark, the one that it remembers. */
    public double brightness() {
        return whole.color().brightness();
    }
}
