package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Release;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The running strips with their LEDs, which each open page asks for again and again. */
@NonNullByDefault
final class DataRoute {
    private static final Pattern VIEWER = Pattern.compile("\\w{0,64}");

    private final Engine engine;
    private final PageHost host;
    private final Audience audience;

    DataRoute(Engine engine, PageHost host, LongSupplier nanos) {
        this.engine = engine;
        this.host = host;
        this.audience = new Audience(nanos);
    }

    Response answer(Request request, Caller caller) {
        String viewer = request.parameter("viewer");
        String only = Spelling.tidy(request.parameter("strip"));
        LightJson lights = new LightJson(host, request.parameter("light"));
        if (!VIEWER.matcher(viewer).matches()) {
            throw new InvalidInputException(Message.of("data-route.viewer-must-most"));
        }
        if (!audience.admit(viewer)) {
            throw Refusal.forNow(
                    503, Message.of("data-route.preview-limit-viewers", Limits.PREVIEW_CLIENTS), Audience.SEAT_KEPT);
        }
        JsonObject all = new JsonObject();
        all.addProperty("role", Spelling.id(caller.role()));
        all.addProperty("version", Release.VERSION);
        all.addProperty("openhab", host.inbox().isPresent());
        all.addProperty("saves", host.settingsFile().isPresent());
        all.addProperty("edition", CatalogRoute.edition(engine));
        if (!engine.sounds().running().isEmpty()) {
            all.addProperty("sound", true);
        }
        return picture(all, only, lights, PageTexts.languageOf(request, host));
    }

    /** One at a time, so that no crowd of requests takes more than one core from the strips. */
    private synchronized Response picture(JsonObject all, String only, LightJson lights, Language words) {
        Function<Message, String> worded = message -> engine.folder().withoutPlace(host.worded(message, words));
        Map<String, ChainView> chainViews = new LinkedHashMap<>();
        engine.chains().stream()
                .filter(chain -> only.isEmpty() || only.equals(chain.id()))
                .forEach(chain -> chain.view().ifPresent(view -> chainViews.put(chain.id(), view)));
        Set<String> wanted = new HashSet<>(Set.of(only));
        chainViews.values().forEach(view -> view.strips().forEach(part -> wanted.add(part.id())));
        Map<String, ShownOverlays> overlays = new HashMap<>();
        JsonArray strips = new JsonArray();
        for (StripController strip : engine.strips()) {
            if (only.isEmpty()
                    || wanted.contains(strip.id())
                    || strip.segments().containsKey(only)) {
                Optional<JsonObject> running = strip.view().map(view -> {
                    ShownOverlays shown = new ShownOverlays(strip, view.nanos());
                    overlays.put(strip.id(), shown);
                    JsonObject json = StripJson.of(strip.id(), view, shown, lights, worded);
                    Map<String, String> faults = new TreeMap<>();
                    host.refusedSegmentsOf(strip.id())
                            .forEach((segment, why) -> faults.put(segment, worded.apply(why)));
                    StripJson.addFaults(json, faults, lights);
                    return json;
                });
                host.refusalOf(strip.id())
                        .map(why -> StripJson.refused(running.orElseGet(() -> lights.named(strip.id())), why, worded))
                        .or(() -> running)
                        .ifPresent(strips::add);
            }
        }
        JsonArray chains = new JsonArray();
        chainViews.forEach((id, view) -> chains.add(StripJson.of(id, view, overlays, lights, worded)));
        all.add("strips", strips);
        all.add("chains", chains);
        return Response.json(all);
    }
}
