package org.openhab.binding.ledstrip.internal.config;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A thing's or a file's parameters by name, read as people type them. A blank value counts as absent. */
@NonNullByDefault
final class Parameters {
    /** What strips and chains both take, beside their layout. */
    private static final List<String> OF_LIGHT = List.of(
            "transition",
            "dayCurve",
            "liveMode",
            "sound",
            "showChannel",
            "multiSync",
            "ddpPort",
            "sacnUniverse",
            "sacnPort",
            "artnetUniverse",
            "artnetPort",
            "wledPort",
            "streamAddress",
            "streamSenders",
            "streamFormat",
            "universeSize");

    private final Map<String, String> values = new HashMap<>();

    /** Refuses an unknown name, since a misspelt {@code maxCurrent} must not pass for no limit. */
    Parameters(Map<String, ?> typed, List<String> known) {
        Spelling.<Object>byKnownName(Message.of("word.parameter"), typed, known).forEach((name, value) -> {
            String text = value instanceof Collection<?> list
                    ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    : Spelling.tidy(Objects.toString(value, ""));
            if (!text.isEmpty()) {
                values.put(name, text);
            }
        });
    }

    /** These names, and those that strips and chains have in common. */
    static List<String> ofLightWith(String... own) {
        return Stream.of(List.of(own), OF_LIGHT, LayoutSettings.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String required(String name, String example) {
        String text = values.get(name);
        if (text == null) {
            throw new InvalidInputException(Message.of("parameters.parameter-missing-set", name, example));
        }
        return text;
    }

    String text(String name, String fallback) {
        return values.getOrDefault(name, fallback);
    }

    double decimal(String name, double fallback, double min, double max) {
        return has(name) ? Numbers.decimal(name, text(name, ""), min, max) : fallback;
    }

    int whole(String name, int fallback, int min, int max) {
        return has(name) ? Numbers.whole(name, text(name, ""), min, max) : fallback;
    }

    /** Up to a day. */
    Duration millis(String name, int fallback) {
        return Duration.ofMillis(whole(name, fallback, 0, (int) StripSettings.LONGEST_TIME.toMillis()));
    }

    /** Up to a day. */
    Duration seconds(String name, double fallback) {
        return Duration.ofMillis((long)
                Math.ceil(decimal(name, fallback, 0, (double) StripSettings.LONGEST_TIME.toSeconds()) * 1000));
    }

    Optional<Match> match() {
        return has("match") ? Optional.of(Match.parse(text("match", ""))) : Optional.empty();
    }

    Optional<DayCurve> dayCurve() {
        return Optional.ofNullable(values.get("dayCurve")).map(DayCurve::parse);
    }

    boolean flag(String name) {
        return has(name) && Flags.parse(name, text(name, ""));
    }
}
