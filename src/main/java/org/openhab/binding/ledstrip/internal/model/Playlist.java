package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Presets that follow each other, round after round. */
@NonNullByDefault
public record Playlist(String name, List<Step> steps, boolean shuffled) implements Recallable {
    public static final Duration SHORTEST_STEP = Duration.ofMillis(100);
    public static final Duration LONGEST_STEP = Duration.ofHours(24);
    public static final int MOST_BEATS = 999;

    /**
     * One preset's turn.
     *
     * @param time with its fade; null for a last step that stays
     * @param fade null for the light's usual transition
     * @param beats 0 for a step in seconds; otherwise its time holds only while there is no beat
     */
    public record Step(
            String preset,
            @Nullable Duration time,
            @Nullable Duration fade,
            int beats) {
        /** In silence, beats go by at 120 a minute. */
        private static final Duration SILENT_BEAT = Duration.ofMillis(500);

        public Step(String preset, @Nullable Duration time, @Nullable Duration fade) {
            this(preset, time, fade, 0);
        }

        public static Step inBeats(String preset, int beats, @Nullable Duration fade) {
            return new Step(preset, SILENT_BEAT.multipliedBy(beats), fade, beats);
        }

        public Step {
            if (time != null && (time.compareTo(SHORTEST_STEP) < 0 || time.compareTo(LONGEST_STEP) > 0)) {
                throw new InvalidInputException(Message.of("playlist.step-must-last"));
            }
        }
    }

    public Playlist {
        name = PresetName.checked(name);
        steps = List.copyOf(steps);
        if (steps.isEmpty() || steps.size() > Limits.PLAYLIST_STEPS) {
            throw new InvalidInputException(Message.of("playlist.playlist-must-from", Limits.PLAYLIST_STEPS));
        }
        if (steps.stream().limit(steps.size() - (shuffled ? 0L : 1L)).anyMatch(step -> step.time() == null)) {
            throw new InvalidInputException(Message.of("playlist.only-last-step"));
        }
    }

    /** The step whose turn it is after {@code turn} others. A shuffled round has each step once. */
    public Step step(long turn, int seed) {
        int count = steps.size();
        int place = (int) (turn % count);
        if (!shuffled || count < 3) {
            return steps.get(place);
        }
        List<Integer> order = order(turn / count, seed);
        // No step follows itself where two rounds meet.
        if (order.get(0).equals(order(turn / count - 1, seed).get(count - 1))) {
            Collections.swap(order, 0, 1);
        }
        return steps.get(order.get(place));
    }

    private List<Integer> order(long round, int seed) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, steps.size()).boxed().toList());
        // Neighbouring seeds start alike in Random, so they are spread first.
        Collections.shuffle(order, new Random(new SplittableRandom((round << 32) + seed).nextLong()));
        return order;
    }
}
