package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.LightReport;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** The gauges of a chain's strips, taken together. One thread at a time uses it. */
@NonNullByDefault
final class ChainMeter {
    private Optional<Double> milliamps = Optional.empty();
    private double volts;

    StripSnapshot snapshot(LightReport light, ChainLayout layout, CatalogSnapshot catalog, List<String> warnings) {
        List<ChainLayout.Part> parts = layout.heard();
        boolean live = parts.stream().anyMatch(part -> part.snapshot().live());
        return new StripSnapshot(
                light,
                StripState.NEW,
                Recalls.NONE,
                Routines.NONE,
                catalog,
                layout.status(Warnings.in(warnings)),
                supply(parts),
                live,
                milliamps,
                volts);
    }

    /** Not known to be off until it is known of every strip, so that a restart never drops a shared relay. */
    private static Optional<Boolean> supply(List<ChainLayout.Part> parts) {
        if (parts.stream().anyMatch(part -> part.snapshot().supply().orElse(false))) {
            return Optional.of(true);
        }
        return !parts.isEmpty()
                        && parts.stream()
                                .allMatch(part -> part.snapshot().supply().isPresent())
                ? Optional.of(false)
                : Optional.empty();
    }

    /** Whether {@link #measure} would change the draw. */
    boolean isStale(ChainLayout layout) {
        return !sum(layout, snapshot -> 1).equals(milliamps);
    }

    void measure(ChainLayout layout) {
        milliamps = sum(layout, snapshot -> 1);
        // The one voltage that gives the right power for strips with different ones.
        volts = milliamps
                .filter(drawn -> drawn > 0)
                .flatMap(drawn -> sum(layout, StripSnapshot::volts).map(milliwatts -> milliwatts / drawn))
                .orElse(0.0);
    }

    private static Optional<Double> sum(ChainLayout layout, ToDoubleFunction<StripSnapshot> weight) {
        return layout.heard().stream()
                .map(ChainLayout.Part::snapshot)
                .flatMap(strip -> strip.milliamps().map(drawn -> drawn * weight.applyAsDouble(strip)).stream())
                .reduce(Double::sum);
    }
}
