package org.openhab.binding.ledstrip.internal.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Carries out lines of the form {@code <light> <channel> <command>} and {@code <light> <action> <arguments>}. */
@NonNullByDefault
public final class LightLines {
    private static final List<String> ACTIONS =
            Stream.of(ActionSpec.values()).map(ActionSpec::id).toList();
    private static final List<String> VERBS = Stream.concat(
                    Stream.of(ChannelSpec.values()).map(ChannelSpec::id), ACTIONS.stream())
            .toList();

    private final Map<String, Light> lights = new ConcurrentSkipListMap<>();
    private final Map<String, SoundInput> sounds = new LinkedHashMap<>();

    private final Map<String, Motion> motions = new HashMap<>();

    /** Makes a strip and its segments known by their ids. */
    public void add(StripController strip) {
        lights.put(strip.id(), strip.light(StripState.STRIP));
        strip.segments().keySet().forEach(segment -> lights.put(segment, strip.light(segment)));
    }

    public void add(SoundInput sound) {
        sounds.put(sound.id(), sound);
    }

    public void add(Motion motion) {
        motions.put(motion.id(), motion);
    }

    /** @throws InvalidInputException if there is none */
    public Light light(String typed) {
        return Objects.requireNonNull(lights.get(Spelling.choose("light", typed, lights.keySet())));
    }

    public void add(Chain chain) {
        lights.put(chain.id(), chain);
    }

    /**
     * Returns once the line's states are reported, so that each line has its answer, unless the reader is stuck.
     *
     * @return what an action has to tell, which is mostly nothing
     * @throws InvalidInputException if the line is wrong; nothing has changed then
     */
    public String carryOut(String line) {
        List<ActionWords.Word> words = ActionWords.split(Spelling.tidy(line));
        if (words.size() < 2) {
            throw new InvalidInputException(
                    "A line is <light> <channel> <command>, <light> <action> <arguments>, or quit.");
        }
        SoundInput sound = sounds.get(words.get(0).text());
        if (sound != null) {
            sound.send(words.get(1).text(), ActionWords.joined(words.subList(2, words.size())));
            sound.awaitReports();
            return "";
        }
        Motion motion = motions.get(words.get(0).text());
        if (motion != null) {
            motion.send(words.get(1).text(), ActionWords.joined(words.subList(2, words.size())));
            motion.awaitReports();
            return "";
        }
        Light light = light(words.get(0).text());
        String verb = Spelling.choose("channel or action", words.get(1).text(), VERBS);
        List<ActionWords.Word> rest = words.subList(2, words.size());
        String result = "";
        if (ACTIONS.contains(verb)) {
            ActionSpec action = ActionSpec.parse(verb);
            result = light.act(action, ActionWords.arguments(action, rest));
        } else if (rest.isEmpty()) {
            throw new InvalidInputException("The command is missing. Write <light> " + verb + " <command>.");
        } else {
            light.send(ChannelSpec.parse(verb), ActionWords.joined(rest));
        }
        light.awaitReports();
        return result;
    }
}
