package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.testing.Rig;

/** A strip and its segments, as a {@code .things} file has them. */
record StripLines(String id, Map<String, String> parameters, Map<String, Map<String, String>> segments) {
    private static final Pattern BRIDGE = Pattern.compile("Bridge ledstrip:strip:(\\w+) \"[^\"]+\" \\[(.*)]( \\{)?");
    private static final Pattern SEGMENT = Pattern.compile(" +Thing segment (\\w+) +\"[^\"]+\" +\\[(.*)]");

    static StripLines parse(String block) {
        List<String> lines = block.lines().filter(line -> !line.equals("}")).toList();
        Matcher bridge = Syntax.require(BRIDGE, lines.get(0));
        Map<String, Map<String, String>> segments = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            Matcher segment = Syntax.require(SEGMENT, line);
            segments.put(segment.group(1), Section.pairs(segment.group(2)));
        }
        return new StripLines(bridge.group(1), Section.pairs(bridge.group(2)), segments);
    }

    /** The engine's name for the light with this thing UID. */
    String light(String thing) {
        Map<String, String> lights = new HashMap<>(Map.of("ledstrip:strip:" + id, StripState.STRIP));
        segments.keySet().forEach(segment -> lights.put("ledstrip:segment:" + id + ":" + segment, segment));
        assertThat(lights).containsKey(thing);
        return lights.get(thing);
    }

    /** The strip as a reader gets it, so with the product's gamma and fade and not the rig's. */
    Rig start() {
        StripSettings settings = StripSettings.parse(parameters, ChipCatalog.builtIn());
        Map<String, String> all = new HashMap<>(parameters);
        all.put("gamma", String.valueOf(settings.calibration().gamma()));
        all.put("transition", String.valueOf(settings.transition().toMillis()));
        return Rig.started(
                words(all),
                segments.entrySet().stream()
                        .map(segment -> segment.getKey() + " " + words(segment.getValue()))
                        .toArray(String[]::new));
    }

    private static String words(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + pair.getValue().replace(" ", ""))
                .collect(Collectors.joining(" "));
    }
}
