package org.openhab.binding.ledstrip.internal.control;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Staging;

/** What a chain's channels read, by the rules that a strip has for its segments. One thread at a time uses it. */
@NonNullByDefault
final class ChainReading {
    private final Map<String, LightState> seen = new HashMap<>();
    private Set<String> lastLit;
    private String lastLeader = "";
    private Optional<Double> milliamps = Optional.empty();
    private double volts;

    ChainReading(Set<String> lastLit) {
        this.lastLit = lastLit;
    }

    /** The strips that are on or, while none is, that were on last. */
    Set<String> lastLit() {
        return lastLit;
    }

    /** Whether {@code ON} or a brightness for the chain reaches this strip. */
    boolean counts(ChainLayout.Part part, ChainLayout layout) {
        return lastLit.contains(part.id()) || layout.heard().stream().noneMatch(other -> lastLit.contains(other.id()));
    }

    /**
     * The brightest strip that is on, or else that was on last, with the gauges of all.
     *
     * @param byChain whether the last change was the chain's own, which makes no strip the newest
     */
    Optional<StripSnapshot> of(ChainLayout layout, boolean byChain) {
        List<ChainLayout.Part> parts = layout.heard();
        Set<String> lit = parts.stream()
                .filter(part -> Staging.isLit(part.snapshot().lights()))
                .map(ChainLayout.Part::id)
                .collect(Collectors.toSet());
        lastLit = lit.isEmpty() ? lastLit : lit;
        for (ChainLayout.Part part : parts) {
            LightState light = part.light();
            LightState before = seen.put(part.id(), light);
            if (!byChain && before != null && light.isOn() && !light.equals(before)) {
                lastLeader = part.id();
            }
        }
        return leader(parts).map(leader -> {
            lastLeader = leader.id();
            return (allShow(leader.preset(), parts)
                            ? leader.snapshot()
                            : leader.snapshot().withoutPreset())
                    .withGauges(
                            layout.status(),
                            supply(parts),
                            parts.stream().anyMatch(part -> part.snapshot().live()),
                            milliamps,
                            volts);
        });
    }

    /** A strip that joined after the preset was saved has no part in it. */
    private static boolean allShow(String preset, List<ChainLayout.Part> parts) {
        return parts.stream().allMatch(part -> part.preset().equalsIgnoreCase(preset) || !part.offers(preset));
    }

    private Optional<ChainLayout.Part> leader(List<ChainLayout.Part> parts) {
        Predicate<ChainLayout.Part> shines = part -> part.light().isOn();
        Comparator<ChainLayout.Part> rank = Comparator.<ChainLayout.Part>comparingDouble(
                        part -> part.light().color().brightness())
                .thenComparing(part -> part.id().equals(lastLeader));
        return Stream.<Predicate<ChainLayout.Part>>of(
                        shines.and(part -> Staging.showsBar(part.snapshot().lights(), part.slot())),
                        shines,
                        part -> lastLit.contains(part.id()),
                        part -> true)
                .flatMap(counts -> parts.stream().filter(counts).max(rank).stream())
                .findFirst();
    }

    /** Not known to be off until it is known of every strip, so that a restart never drops a shared relay. */
    private static Optional<Boolean> supply(List<ChainLayout.Part> parts) {
        if (parts.stream().anyMatch(part -> part.snapshot().supply().orElse(false))) {
            return Optional.of(true);
        }
        return parts.stream().allMatch(part -> part.snapshot().supply().isPresent())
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
                .flatMap(part ->
                        part
                                .snapshot()
                                .milliamps()
                                .map(drawn -> drawn * weight.applyAsDouble(part.snapshot()))
                                .stream())
                .reduce(Double::sum);
    }
}
