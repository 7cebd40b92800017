package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Fade;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.Area;
import org.openhab.binding.ledstrip.internal.model.geometry.Grouping;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** A strip's layout, lights, long fades and overlays as versioned JSON. Every released version must go on opening. */
@NonNullByDefault
public final class SavedState {
    public static final int VERSION = 2;

    private SavedState() {}

    public static String write(StripPlan plan, Clocks at) {
        StripState strip = plan.lights();
        SavedLight lights = new SavedLight();
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("leds", strip.leds());
        strip.lastLeader().ifPresent(id -> json.addProperty("leader", id));
        if (plan.lastOnTurn() > 0) {
            json.addProperty("lastOnTurn", plan.lastOnTurn());
        }
        json.add("uncovered", write(strip.zones().get(0), plan, lights, at));
        JsonArray segments = new JsonArray();
        strip.segments().forEach(segment -> segments.add(write(segment, plan, lights, at)));
        json.add("segments", segments);
        JsonArray overlays = new JsonArray();
        plan.overlays().stream()
                .filter(overlay -> overlay.endNanos() > at.nanos())
                .forEach(overlay -> overlays.add(SavedTimes.write(overlay, lights.write(overlay.look()), at)));
        json.add("overlays", overlays);
        SavedRecalls.write(plan.recalls(), json, at);
        SavedRoutines.write(plan.routines(), json, at);
        SavedMessages.write(plan.messages(), lights, json, at);
        lights.finish(json);
        if (dependsOnTime(plan, at)) {
            json.addProperty("savedAt", at.epochMillis());
        }
        return json.toString();
    }

    /** Whether the same plan would be written differently later. */
    public static boolean dependsOnTime(StripPlan plan, Clocks at) {
        return plan.fades().values().stream().anyMatch(fade -> SavedTimes.isWorthSaving(fade, at))
                || !plan.routines().timers().isEmpty()
                || SavedMessages.pending(plan.messages(), at).anyMatch(notice -> !notice.stays())
                || plan.overlays().stream().anyMatch(overlay -> !overlay.isMarker() && overlay.endNanos() > at.nanos());
    }

    private static JsonObject write(Zone zone, StripPlan plan, SavedLight lights, Clocks at) {
        JsonObject json = new JsonObject();
        SegmentShape shape = zone.shape();
        if (shape != null) {
            json.addProperty("id", zone.id());
            json.addProperty(
                    shape.region() instanceof Area ? "area" : "range",
                    shape.region().toString());
            json.addProperty("mirror", shape.mirror());
            json.addProperty("grouping", shape.grouping().toString());
        }
        json.addProperty("wasOn", zone.wasOn());
        json.add("light", lights.write(zone.light()));
        Fade fade = plan.fades().get(zone.id());
        if (fade != null && SavedTimes.isWorthSaving(fade, at)) {
            json.add("fade", SavedTimes.write(fade, at));
        }
        return json;
    }

    /** @throws InvalidInputException if the text is damaged or from a newer release; it says which */
    public static StripPlan read(String text, Clocks now) {
        SavedFields json = SavedFields.of(text);
        requireVersion(json.whole("version", 1, Integer.MAX_VALUE));
        SavedLight lights = new SavedLight(json);
        Clocks savedAt = json.has("savedAt") ? now.backTo((long) json.number("savedAt")) : now;
        StripPlan plan = readLights(json, lights, savedAt, now.nanos()).withRecalls(SavedRecalls.read(json, now));
        for (SavedFields overlay : json.has("overlays") ? json.objects("overlays") : List.<SavedFields>of()) {
            plan = plan.restoring(SavedTimes.readOverlay(overlay, lights.read(overlay.object("look")), savedAt));
        }
        return plan.withMessages(SavedMessages.read(json, lights, savedAt))
                .withRoutines(SavedRoutines.read(json, savedAt, now.nanos()))
                .withLastOnTurn(json.has("lastOnTurn") ? (long) json.number("lastOnTurn") : 0);
    }

    private static StripPlan readLights(SavedFields json, SavedLight lights, Clocks savedAt, long now) {
        List<SavedFields> entries = new ArrayList<>(List.of(json.object("uncovered")));
        entries.addAll(json.objects("segments"));
        List<Zone> zones = new ArrayList<>();
        Map<String, Fade> fades = new HashMap<>();
        for (SavedFields entry : entries) {
            boolean isSegment = !zones.isEmpty();
            String id = isSegment ? entry.text("id") : StripState.STRIP;
            zones.add(Zone.unplaced(
                    id, isSegment ? readShape(entry) : null, lights.read(entry.object("light")), entry.flag("wasOn")));
            if (entry.has("fade")) {
                fades.put(id, SavedTimes.readFade(entry.object("fade"), savedAt));
            }
        }
        fades.values().removeIf(fade -> fade.endNanos() <= now);
        if (zones.stream().map(Zone::id).distinct().count() < zones.size()) {
            throw new InvalidInputException("Two segments have the same id.");
        }
        StripState.requireRoom(
                zones.stream().map(Zone::shape).filter(Objects::nonNull).toList());
        return StripPlan.NEW.withLights(
                StripState.restored(
                        json.whole("leds", 0, Limits.LEDS),
                        zones,
                        json.has("leader") ? Optional.of(json.text("leader")) : Optional.empty()),
                Map.copyOf(fades));
    }

    private static SegmentShape readShape(SavedFields segment) {
        return new SegmentShape(
                segment.has("area") ? Area.parse(segment.text("area")) : LedRange.parse(segment.text("range")),
                segment.flag("mirror"),
                Grouping.parse(segment.text("grouping")));
    }

    /** Refuses a format that this release does not know. */
    public static void requireVersion(int version) {
        if (version > VERSION) {
            throw new InvalidInputException("It has format version " + version
                    + ", from a newer release; this one reads up to " + VERSION + ".");
        }
    }
}
