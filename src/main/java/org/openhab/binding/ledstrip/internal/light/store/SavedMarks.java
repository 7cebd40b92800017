package org.openhab.binding.ledstrip.internal.light.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Mark;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** The LEDs of {@code setPixels} within the saved state. One text holds them all, since there can be very many. */
@NonNullByDefault
final class SavedMarks {
    private static final Pattern GROUPS = Pattern.compile(";");

    /** Overlapping lights have the same marks, and should share them again when they are read. */
    private final Map<Mark, Mark> shared = new HashMap<>();

    /** Such as {@code 240,100,100/100@0-9,16;0,0,50/100@12}: a colour, {@link Mark#lightBrightness} and the LEDs. */
    static String write(Map<Integer, Mark> marks) {
        Map<Mark, StringBuilder> ledsOfMark = new LinkedHashMap<>();
        int[] leds =
                marks.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        int first = 0;
        for (int at = 0; at < leds.length; at++) {
            Mark mark = Objects.requireNonNull(marks.get(leds[at]));
            if (at + 1 == leds.length || !mark.equals(marks.get(leds[at] + 1))) {
                StringBuilder text = ledsOfMark.computeIfAbsent(mark, unused -> new StringBuilder());
                text.append(text.isEmpty() ? "" : ",").append(new LedRange.Part(leds[first], leds[at]));
                first = at + 1;
            }
        }
        return ledsOfMark.entrySet().stream()
                .map(group -> group.getKey().color() + "/"
                        + Numbers.format(group.getKey().lightBrightness()) + "@" + group.getValue())
                .collect(Collectors.joining(";"));
    }

    Map<Integer, Mark> read(SavedFields light) {
        Map<Integer, Mark> marks = new HashMap<>();
        // Format 1 had an object for each colour.
        for (SavedFields entry : light.has("marks") ? light.objects("marks") : List.<SavedFields>of()) {
            Mark mark = mark(entry.text("color"), entry.text("lightBrightness"));
            entry.wholes("leds", Limits.LEDS).forEach(led -> marks.put(led, mark));
        }
        if (light.has("pixels")) {
            GROUPS.splitAsStream(light.text("pixels")).forEach(group -> readGroup(group, marks));
        }
        return marks;
    }

    private void readGroup(String group, Map<Integer, Mark> into) {
        String[] fields = group.split("[/@]", -1);
        if (fields.length != 3) {
            throw new InvalidInputException("Its entry 'pixels' is damaged.");
        }
        Mark mark = mark(fields[0], fields[1]);
        for (String part : fields[2].split(",", -1)) {
            LedRange leds = LedRange.parse(part);
            leds.requireWithin(Limits.LEDS, "the longest strip");
            leds.leds().forEach(led -> into.put(led, mark));
        }
    }

    private Mark mark(String color, String lightBrightness) {
        return shared.computeIfAbsent(new Mark(Hsb.ofSaved(color), SavedFields.parse(lightBrightness)), mark -> mark);
    }
}
