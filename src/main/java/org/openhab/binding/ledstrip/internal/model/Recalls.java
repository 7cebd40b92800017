package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What each light's {@code preset} channel reads, and how commands change that. */
@NonNullByDefault
public record Recalls(Map<String, Entry> byLight) {
    public static final Recalls NONE = new Recalls(Map.of());

    /** A preset that a light shows, or a playlist that it is in. */
    public record Entry(String name, Optional<Playing> playing, Optional<Through> through) {
        public Entry with(Playing next) {
            return new Entry(name, Optional.of(next), through);
        }

        public Optional<String> chain() {
            return through.map(Through::chain);
        }

        public boolean cameThrough(String chain) {
            return chain().filter(chain::equals).isPresent();
        }

        /** Whether the name is a chain's, and so means nothing or something else to the strip. */
        public boolean isChains() {
            return through.filter(Through::ownsIt).isPresent();
        }
    }

    /**
     * The chain that was told to recall it.
     *
     * @param ownsIt false if the chain had the name from its strips
     */
    public record Through(String chain, boolean ownsIt) {}

    public Recalls {
        byLight = Map.copyOf(byLight);
    }

    public String nameOf(String light) {
        Entry recall = byLight.get(light);
        return recall == null || recall.isChains() ? PresetName.NONE : recall.name();
    }

    public Optional<Playing> playing(String light) {
        return Optional.ofNullable(byLight.get(light)).flatMap(Entry::playing);
    }

    /** Whether any light is in a playlist, paused or not. */
    public boolean isAnyPlaying() {
        return !byLight.isEmpty()
                && byLight.values().stream().anyMatch(entry -> entry.playing().isPresent());
    }

    /** When the next step of any playlist that can go on is due. */
    public long dueAt(Predicate<Entry> canGoOn) {
        long due = Long.MAX_VALUE;
        for (Entry recall : byLight.values()) {
            if (canGoOn.test(recall)) {
                due = Math.min(due, recall.playing().map(Playing::dueAt).orElse(due));
            }
        }
        return due;
    }

    /** Once the strip has left a chain, it keeps only what is its own. */
    Recalls outOf(String chain) {
        Entry recall = byLight.get(StripState.STRIP);
        if (recall == null || !recall.cameThrough(chain)) {
            return this;
        }
        return recall.isChains()
                ? without((light, other) -> light.equals(StripState.STRIP))
                : with(StripState.STRIP, new Entry(recall.name(), recall.playing(), Optional.empty()));
    }

    public Recalls with(String light, Entry recall) {
        Map<String, Entry> next = new HashMap<>(byLight);
        next.put(light, recall);
        return new Recalls(next);
    }

    public Recalls without(BiPredicate<String, Entry> which) {
        Map<String, Entry> next = new HashMap<>(byLight);
        return next.entrySet().removeIf(entry -> which.test(entry.getKey(), entry.getValue()))
                ? new Recalls(next)
                : this;
    }

    /** Without the light's own, and those of the lights that change with it. */
    public Recalls endedAround(String light) {
        return without((other, recall) -> touches(light, other));
    }

    private static boolean touches(String light, String other) {
        return light.equals(other) || light.equals(StripState.STRIP) || other.equals(StripState.STRIP);
    }

    /** A preset's name goes with any change. A playlist takes dimming and knobs, and ends with anything else. */
    public Recalls after(String light, Command command, StripState before, StripState after, long now) {
        if (byLight.isEmpty()) {
            return this;
        }
        Map<String, Entry> next = new HashMap<>();
        byLight.forEach((owner, recall) -> {
            Playing playing = recall.playing().orElse(null);
            if (!touches(light, owner) || (playing == null ? isSame(before, after, owner, light) : isSlight(command))) {
                next.put(owner, recall);
            } else if (playing != null && command instanceof Command.Dimming dimming) {
                next.put(owner, recall.with(dimmed(playing, owner, light, dimming, after, now)));
            }
        });
        return new Recalls(next);
    }

    private static boolean isSlight(Command command) {
        return command instanceof Command.TurnKnob<?> || (command instanceof Command.EndLook && !command.takesOver());
    }

    private static boolean isSame(StripState before, StripState after, String owner, String commanded) {
        return before.light(owner).equals(after.light(owner))
                && states(before, owner).equals(states(after, owner))
                && (!owner.equals(StripState.STRIP)
                        || coveredBy(before, commanded).equals(coveredBy(after, commanded)));
    }

    private static Map<String, LightState> states(StripState strip, String light) {
        return strip.zonesOf(light).stream().collect(Collectors.toMap(Zone::id, Zone::light));
    }

    /** The segments that lie above a segment; none for the strip. */
    private static List<String> coveredBy(StripState strip, String light) {
        return strip.segments().stream()
                .dropWhile(zone -> !zone.id().equals(light))
                .skip(1)
                .filter(zone -> zone.isLit() && zone.footprint().overlaps(strip.footprint(light)))
                .map(Zone::id)
                .toList();
    }

    private static Playing dimmed(
            Playing playing, String owner, String light, Command.Dimming command, StripState after, long now) {
        boolean toOneOfMany = owner.equals(StripState.STRIP) && !light.equals(owner);
        double level = after.light(toOneOfMany ? light : owner).reportedColor().brightness();
        boolean isOn = command instanceof Command.TurnOn;
        if (toOneOfMany) {
            return isOn ? playing.admitting(light) : playing.dimmed(light, level);
        }
        if (!after.light(light).isOn()) {
            return playing.paused(light, now);
        }
        // The strip came on and this segment did not: it is in a dark step, or was switched off by itself.
        if (level == 0) {
            return playing.pausedBy().filter(light::equals).isPresent() ? playing.resumed(now) : playing;
        }
        return (isOn ? playing : playing.dimmed(owner, level)).resumed(now);
    }
}
