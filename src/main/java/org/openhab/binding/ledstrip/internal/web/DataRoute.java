package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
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
        Language words = PageTexts.languageOf(request, host);
        Picture picture = new Picture(lights, message -> engine.folder().withoutPlace(host.worded(message, words)));
        return Response.streamedJson(json -> {
            json.beginObject();
            json.name("role").value(Spelling.id(caller.role()));
            json.name("version").value(Release.VERSION);
            json.name("openhab").value(host.inbox().isPresent());
            json.name("saves").value(host.settingsFile().isPresent());
            json.name("edition").value(CatalogRoute.edition(engine));
            if (!engine.sounds().running().isEmpty()) {
                json.name("sound").value(true);
            }
            picture.write(only, json);
            json.endObject();
        });
    }

    /** One answer's lights. Each is sent before the next is read, so a page holds one strip in the heap, not all. */
    private final class Picture {
        private final LightJson lights;
        private final Function<Message, String> worded;
        private final Map<String, ShownOverlays> overlays = new HashMap<>();

        Picture(LightJson lights, Function<Message, String> worded) {
            this.lights = lights;
            this.worded = worded;
        }

        void write(String only, JsonWriter json) throws IOException {
            Map<String, ChainView> chains = new LinkedHashMap<>();
            engine.chains().stream()
                    .filter(chain -> only.isEmpty() || only.equals(chain.id()))
                    .forEach(chain -> chain.view().ifPresent(view -> chains.put(chain.id(), view)));
            Set<String> wanted = new HashSet<>(Set.of(only));
            chains.values().forEach(view -> view.strips().forEach(part -> wanted.add(part.id())));
            json.name("strips").beginArray();
            for (StripController strip : engine.strips()) {
                if (only.isEmpty()
                        || wanted.contains(strip.id())
                        || strip.segments().containsKey(only)) {
                    writeInTurn(() -> of(strip), json);
                }
            }
            json.endArray().name("chains").beginArray();
            for (Map.Entry<String, ChainView> chain : chains.entrySet()) {
                writeInTurn(
                        () -> Optional.of(StripJson.of(chain.getKey(), chain.getValue(), overlays, lights, worded)),
                        json);
            }
            json.endArray();
        }

        /** Pages take turns to read, so that no crowd takes more than one core. A slow one is written to outside its turn. */
        private void writeInTurn(Supplier<Optional<JsonObject>> light, JsonWriter json) throws IOException {
            Optional<String> text;
            synchronized (DataRoute.this) {
                text = light.get().map(JsonObject::toString);
            }
            if (text.isPresent()) {
                json.jsonValue(text.get());
            }
        }

        private Optional<JsonObject> of(StripController strip) {
            Optional<JsonObject> running = strip.view().map(view -> {
                ShownOverlays shown = new ShownOverlays(strip, view.nanos());
                overlays.put(strip.id(), shown);
                JsonObject json = StripJson.of(strip.id(), view, shown, lights, worded);
                Map<String, String> faults = new TreeMap<>();
                host.refusedSegmentsOf(strip.id()).forEach((segment, why) -> faults.put(segment, worded.apply(why)));
                StripJson.addFaults(json, faults, lights);
                return json;
            });
            return host.refusalOf(strip.id())
                    .map(why -> StripJson.refused(running.orElseGet(() -> lights.named(strip.id())), why, worded))
                    .or(() -> running);
        }
    }
}
