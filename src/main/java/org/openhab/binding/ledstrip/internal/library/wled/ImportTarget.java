package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/**
 * The light that presets are imported for.
 *
 * @param slot null unless the strip takes its share of a chain's presets
 * @param palettes the ids that we have
 */
@NonNullByDefault
public record ImportTarget(
        String stripId,
        StripState strip,
        String light,
        @Nullable ChainSlot slot,
        WhiteLeds whites,
        Set<String> palettes) {
    public ImportTarget in(ChainSlot next) {
        return new ImportTarget(stripId, strip, light, next, whites, palettes);
    }

    /** The picture in which WLED's numbers count. */
    Layout layout() {
        return slot == null ? strip.layout() : slot.layout();
    }

    int pixelOf(int led) {
        return slot == null ? strip.layout().pixelOf(led) : slot.pixelOf(led);
    }
}
