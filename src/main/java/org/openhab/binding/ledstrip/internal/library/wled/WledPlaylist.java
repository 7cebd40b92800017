package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Turns one of WLED's playlists into ours. WLED counts its times in tenths of a second. */
@NonNullByDefault
final class WledPlaylist {
    private static final int USUAL_TENTHS = 100;
    private static final int PRESET_BEFORE = 255;

    private final Map<Integer, String> presets;
    private final Map<Integer, JsonObject> playlists;
    private final Consumer<String> notes;

    /**
     * @param presets our names by WLED's numbers
     * @param playlists the file's playlists, which a step may name
     */
    WledPlaylist(Map<Integer, String> presets, Map<Integer, JsonObject> playlists, Consumer<String> notes) {
        this.presets = presets;
        this.playlists = playlists;
        this.notes = notes;
    }

    /** None if it has no step that we have. */
    Optional<Playlist> convert(String name, JsonObject json) {
        WledFields playlist = new WledFields(json, notes);
        List<Playlist.Step> round = steps(playlist, true);
        if (round.isEmpty()) {
            return Optional.empty();
        }
        int repeat = playlist.whole("repeat", -1000, 1000).orElse(0);
        boolean shuffled = repeat < 0 || playlist.flag("r").orElse(false);
        for (int step = 0; step < round.size(); step++) {
            if (round.get(step).time() == null) {
                if (shuffled || step < round.size() - 1) {
                    notes.accept("Left out: shuffling, or the steps after one that has no end");
                }
                return Optional.of(new Playlist(name, round.subList(0, step + 1), false));
            }
        }
        if (repeat <= 0) {
            return Optional.of(new Playlist(name, round, shuffled));
        }
        if (shuffled || repeat * round.size() >= Limits.PLAYLIST_STEPS) {
            notes.accept("Approximated: a shuffled or long playlist that ends, by one that repeats");
            return Optional.of(new Playlist(name, round, shuffled));
        }
        List<Playlist.Step> steps = new ArrayList<>();
        Collections.nCopies(repeat, round).forEach(steps::addAll);
        steps.add(new Playlist.Step(
                end(playlist).orElse(round.get(round.size() - 1).preset()), null, null));
        return Optional.of(new Playlist(name, steps, false));
    }

    private Optional<String> end(WledFields playlist) {
        int end = playlist.whole("end", 0, 255).orElse(0);
        if (end == PRESET_BEFORE) {
            notes.accept("Left out: going back to the earlier preset after a playlist; an overlay does that");
        } else if (end > 0 && !presets.containsKey(end)) {
            notes.accept("Left out: a playlist's end, as " + end + " is no preset that was imported");
        }
        return end == 0 ? Optional.empty() : Optional.ofNullable(presets.get(end));
    }

    private List<Playlist.Step> steps(WledFields playlist, boolean mayNest) {
        List<Playlist.Step> steps = new ArrayList<>();
        List<JsonElement> numbers = playlist.items("ps");
        for (int index = 0; index < numbers.size(); index++) {
            int number = playlist.whole("ps", numbers.get(index), 0, 255).orElse(-1);
            String preset = presets.get(number);
            JsonObject inner = playlists.get(number);
            if (preset != null) {
                steps.add(new Playlist.Step(
                        preset,
                        time(tenths(playlist, "dur", index).orElse(USUAL_TENTHS)),
                        tenths(playlist, "transition", index)
                                .map(this::atMostADay)
                                .orElse(null)));
            } else if (inner != null && mayNest) {
                notes.accept("Approximated: a playlist within a playlist, by one round of its steps");
                steps.addAll(steps(new WledFields(inner, notes), false));
            } else if (number >= 0) {
                notes.accept("Left out: a playlist's step, as " + number + " is no preset that was imported");
            }
            if (steps.size() > Limits.PLAYLIST_STEPS) {
                notes.accept("Left out: a playlist's steps after the first " + Limits.PLAYLIST_STEPS);
                return steps.subList(0, Limits.PLAYLIST_STEPS);
            }
        }
        return steps;
    }

    /** The last value stands for the steps that have none. */
    private static Optional<Integer> tenths(WledFields playlist, String key, int index) {
        List<JsonElement> values = playlist.items(key);
        return values.isEmpty()
                ? Optional.empty()
                : playlist.whole(key, values.get(Math.min(index, values.size() - 1)), 0, Integer.MAX_VALUE);
    }

    /** A time of 0 has no end. */
    private @Nullable Duration time(int tenths) {
        return tenths == 0 ? null : atMostADay(tenths);
    }

    private Duration atMostADay(int tenths) {
        Duration time = Duration.ofMillis(100L * tenths);
        if (time.compareTo(Playlist.LONGEST_STEP) > 0) {
            notes.accept("Approximated: a step of more than 24 hours, by one of 24");
            return Playlist.LONGEST_STEP;
        }
        return time;
    }
}
