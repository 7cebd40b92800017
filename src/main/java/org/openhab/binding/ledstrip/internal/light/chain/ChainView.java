package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.light.report.Activity;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** A chain at one moment, for people to look at. Its LEDs are in its strips' views. */
@NonNullByDefault
public record ChainView(StripSnapshot snapshot, Activity activity, Layout layout, Values values, List<Part> strips) {
    /** One strip, in the chain's order. */
    public record Part(String id, int leds, boolean reversed) {}

    static ChainView of(StripSnapshot snapshot, ChainLayout layout) {
        return new ChainView(
                snapshot,
                Activity.joining(
                        layout.parts().stream()
                                .map(part -> part.strip().activity())
                                .toList(),
                        snapshot.own().state(),
                        layout.parts().stream()
                                .mapToInt(part -> part.slot().pixels())
                                .findFirst()
                                .orElse(0)),
                layout.parts().stream()
                        .findFirst()
                        .map(part -> part.slot().layout())
                        .orElseGet(Layout::unknown),
                layout.parts().stream()
                        .findFirst()
                        .map(part -> part.strip().values(StripState.STRIP))
                        .orElse(Values.NONE),
                layout.parts().stream()
                        .map(part -> new Part(
                                part.id(),
                                part.snapshot().lights().leds(),
                                part.slot().reversed()))
                        .toList());
    }
}
