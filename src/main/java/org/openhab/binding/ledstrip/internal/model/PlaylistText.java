package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads a playlist's steps: {@code shuffle; Christmas 30; Halloween 90 fade 5}, or {@code Alarm 10; Evening stay}. */
@NonNullByDefault
public final class PlaylistText {
    /** A name in double quotes may hold a semicolon. */
    private static final Pattern PART = Pattern.compile("\\h*+(?:\"[^\"]*+\")?+[^;\\r\\n]*+");

    private static final String SECONDS = "([-+]?[\\d.,]++(?:e[-+]?\\d++)?+) ?(?:s|secs?|seconds?)?";
    private static final Pattern TIMES = Pattern.compile(
            "(?<=[\\s\"])(?:" + SECONDS + "|([-+]?[\\d.,]++) ?beats?|stay)(?:\\s++fade\\s++" + SECONDS + ")?$",
            Pattern.CASE_INSENSITIVE);

    private PlaylistText() {}

    /** @param presets from a name as typed to the preset's own; it refuses an unknown one */
    public static Playlist parse(String name, String typed, UnaryOperator<String> presets) {
        List<String> parts = PART.matcher(typed)
                .results()
                .map(part -> Spelling.tidy(part.group()))
                .filter(part -> !part.isEmpty())
                .limit(Limits.PLAYLIST_STEPS + 2L)
                .toList();
        List<Playlist.Step> steps = parts.stream()
                .filter(part -> !isShuffle(part))
                .map(part -> step(part, presets))
                .toList();
        return new Playlist(name, steps, steps.size() < parts.size());
    }

    private static boolean isShuffle(String part) {
        return part.equalsIgnoreCase("shuffle") || part.equalsIgnoreCase("shuffled");
    }

    private static Playlist.Step step(String part, UnaryOperator<String> presets) {
        Matcher times = TIMES.matcher(part);
        if (!times.find()) {
            throw new InvalidInputException(Message.of("playlist-text.step-needs-preset", Quote.of(part)));
        }
        String name = part.substring(0, times.start()).strip();
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        String preset = presets.apply(quoted ? name.substring(1, name.length() - 1) : name);
        Duration fade = seconds(Message.of("playlist-text.fade-step", Quote.of(part)), times.group(3), Duration.ZERO);
        return times.group(2) == null
                ? new Playlist.Step(
                        preset,
                        seconds(
                                Message.of("playlist-text.time-step", Quote.of(part)),
                                times.group(1),
                                Playlist.SHORTEST_STEP),
                        fade)
                : Playlist.Step.inBeats(
                        preset,
                        Numbers.whole(
                                Message.of("playlist-text.number-beats", Quote.of(part)),
                                times.group(2),
                                1,
                                Playlist.MOST_BEATS),
                        fade);
    }

    private static @Nullable Duration seconds(Message what, @Nullable String typed, Duration least) {
        if (typed == null) {
            return null;
        }
        double most = Playlist.LONGEST_STEP.toMillis() / 1e3;
        return Duration.ofMillis(Math.round(1e3 * Numbers.decimal(what, typed, least.toMillis() / 1e3, most)));
    }
}
