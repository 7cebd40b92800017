package org.openhab.binding.ledstrip.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.LayoutSettings;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** A chain's layout, which is worked out again only when something that it depends on changes. */
@NonNullByDefault
final class ChainShape {
    private @Nullable Asked asked;
    private Layout layout = Layout.line(0);

    private record Asked(LayoutSettings settings, int leds, LoadedFiles.Contents<LedMap> maps) {}

    /** @throws InvalidInputException if it never fitted; a map that goes missing or stops fitting leaves the last */
    Layout of(LayoutSettings settings, int leds, LoadedFiles.Contents<LedMap> maps) {
        Asked now = new Asked(settings, leds, maps);
        Asked before = asked;
        if (!now.equals(before)) {
            try {
                layout = settings.layOut(leds, maps);
            } catch (InvalidInputException unfit) {
                if (before == null || !before.settings.equals(settings) || before.leds != leds) {
                    throw unfit;
                }
            }
            asked = now;
        }
        return layout;
    }
}
