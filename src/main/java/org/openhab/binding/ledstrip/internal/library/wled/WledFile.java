package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a file's presets tell between them, and one of them alone may not. */
@NonNullByDefault
final class WledFile {
    private final ImportTarget target;
    private final Map<Integer, SegmentBounds> usualBounds = new TreeMap<>();
    private final Set<Integer> movingSegments = new HashSet<>();
    private final Map<SegmentBounds, Placement> placements = new HashMap<>();
    private WledVersion version = WledVersion.UNKNOWN;
    private int width = 1;
    private boolean darkensByColor;

    WledFile(Collection<JsonObject> presets, ImportTarget target) {
        this.target = target;
        presets.stream()
                .map(json -> new WledFields(json, remark -> {}))
                .sorted(Comparator.comparingInt(
                        preset -> WledPreset.segments(preset).size()))
                .forEach(this::learnFrom);
    }

    private void learnFrom(WledFields preset) {
        Map<Integer, WledFields> segments = WledPreset.segments(preset);
        version = Collections.max(List.of(version, WledVersion.of(preset, segments.values())));
        segments.forEach((id, segment) -> {
            darkensByColor |= segment.items("col").stream()
                    .limit(1)
                    .anyMatch(color -> WledColor.read(segment, color)
                            .filter(WledColor::isBlack)
                            .isPresent());
            SegmentBounds.of(segment).ifPresent(bounds -> {
                width = Math.max(width, bounds.stop());
                SegmentBounds other = usualBounds.put(id, bounds);
                if (other != null && !other.equals(bounds)) {
                    movingSegments.add(id);
                }
            });
        });
    }

    ImportTarget target() {
        return target;
    }

    /** The latest that any preset shows. */
    WledVersion version() {
        return version;
    }

    /** By id, where the preset with the most segments has them. */
    Map<Integer, SegmentBounds> usualBounds() {
        return usualBounds;
    }

    /** Whether the presets have this segment in different places. */
    boolean moves(int id) {
        return movingSegments.contains(id);
    }

    /** Whether a preset paints a segment black. Here that switches it off, so a colour must switch it on again. */
    boolean darkensByColor() {
        return darkensByColor;
    }

    Placement placement(SegmentBounds bounds) {
        return placements.computeIfAbsent(bounds, unused -> Placement.of(bounds, width, target));
    }
}
