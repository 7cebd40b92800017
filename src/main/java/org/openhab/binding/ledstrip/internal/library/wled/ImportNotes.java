package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** What an import approximated or left out: each remark once, with the presets that it is about. */
@NonNullByDefault
final class ImportNotes {
    /** More than all of WLED's effects and palettes together. */
    private static final int MOST_REMARKS = 1000;

    private final Map<String, Set<String>> presetsByRemark = new TreeMap<>();
    private boolean cutShort;

    /** Takes the remarks on one preset. */
    Consumer<String> about(String preset) {
        return remark -> {
            if (presetsByRemark.size() < MOST_REMARKS || presetsByRemark.containsKey(remark)) {
                presetsByRemark
                        .computeIfAbsent(remark, unused -> new LinkedHashSet<>())
                        .add(Quote.of(preset));
            } else {
                cutShort = true;
            }
        };
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        presetsByRemark.forEach((remark, presets) -> lines.add(remark + " (" + String.join(", ", presets) + ")."));
        if (cutShort) {
            lines.add("There are more remarks than these " + MOST_REMARKS + ". Check that it is the right file.");
        }
        return lines;
    }
}
