package org.openhab.binding.ledstrip.internal.web;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * The page and its routes, for any web server to serve. Pages ask for each picture, so the site has no thread, holds no
 * connection, and costs nothing while nobody watches.
 */
@NonNullByDefault
public final class PreviewSite {
    public static final String PATH = "/ledstrip";

    private final PageHost host;
    private final Gate gate;
    private final UserFolder folder;
    private final Map<String, Route> routes = new HashMap<>();

    /** No route can be added without saying who may use it. */
    private record Route(String method, Role needed, BiFunction<Request, Caller, Response> answer) {}

    public PreviewSite(Engine engine, PageHost host) {
        this(engine, host, System::nanoTime);
    }

    PreviewSite(Engine engine, PageHost host, LongSupplier nanos) {
        this.host = host;
        gate = new Gate(nanos);
        folder = engine.folder();
        RunningLights lights = new RunningLights(engine);
        CatalogRoute catalog = new CatalogRoute(engine, lights);
        FilmRoute films = new FilmRoute(engine, lights);
        FileRoutes files = new FileRoutes(engine, gate);
        SetUpRoutes setUp = new SetUpRoutes(lights, gate, host);
        add("GET", "texts", Role.STRANGER, (request, caller) -> PageTexts.answer(wordsFor(request)));
        add("GET", "data", Role.VIEWER, new DataRoute(engine, host, nanos)::answer);
        add("GET", "catalog", Role.VIEWER, (request, caller) -> catalog.answer(request, wordsFor(request)));
        add("GET", "film", Role.VIEWER, (request, caller) -> films.answer(request));
        add("GET", "shape", Role.VIEWER, (request, caller) -> new ShapeRoute(lights).answer(request));
        CommandRoute commands = new CommandRoute(lights, gate, host);
        add("POST", "command", Role.USER, commands::carryOut);
        RoutineRoutes routines = new RoutineRoutes(engine, lights, host);
        add("GET", "day", Role.USER, (request, caller) -> routines.day(request));
        add("GET", "motions", Role.USER, (request, caller) -> routines.motions(request, wordsFor(request)));
        add("POST", "motion", Role.USER, (request, caller) -> routines.command(request));
        add("POST", "pattern", Role.USER, (request, caller) -> setUp.showPattern(request));
        add("POST", "segment", Role.ADMINISTRATOR, setUp::offerSegment);
        SettingsRoutes settings = new SettingsRoutes(engine, lights, gate, host);
        add("POST", "settings", Role.ADMINISTRATOR, settings::checkOrSave);
        add("POST", "longer", Role.ADMINISTRATOR, (request, caller) -> settings.longer(request));
        add("POST", "rename-preset", Role.ADMINISTRATOR, commands::renamePreset);
        add("POST", "draft", Role.USER, (request, caller) -> films.ofDraft(request));
        SoundRoutes sound = new SoundRoutes(engine.sounds(), gate, host);
        // A room's spectrum tells more than its lights do, so a mere viewer does not get it.
        add("GET", "sound", Role.USER, (request, caller) -> sound.answer(request, wordsFor(request)));
        add("POST", "listen", Role.USER, (request, caller) -> sound.listen(request));
        add("POST", "delay", Role.ADMINISTRATOR, sound::setDelay);
        add("GET", "files", Role.ADMINISTRATOR, (request, caller) -> files.list(new FileUses(engine, host)));
        add("GET", "download", Role.ADMINISTRATOR, (request, caller) -> files.download(request));
        add("POST", "rename", Role.ADMINISTRATOR, files::rename);
        add("POST", "delete", Role.ADMINISTRATOR, files::delete);
        add("GET", "source", Role.ADMINISTRATOR, (request, caller) -> files.source(request));
        add(
                "GET",
                "presets",
                Role.ADMINISTRATOR,
                (request, caller) -> Response.bytes(lights.choose(request.parameter("light"))
                        .presetPack()
                        .text()
                        .getBytes(StandardCharsets.UTF_8)));
        add("GET", "backup", Role.ADMINISTRATOR, (request, caller) -> files.backup());
        add(
                "POST",
                "restore",
                Role.ADMINISTRATOR,
                (request, caller) -> files.restore(request, caller, wordsFor(request)));
        add("POST", "upload", Role.ADMINISTRATOR, files::upload);
    }

    private void add(String method, String name, Role needed, BiFunction<Request, Caller, Response> answer) {
        routes.put(PATH + "/" + name, new Route(method, needed, answer));
    }

    /** Answers one request, on any thread. For {@code HEAD} the server leaves the body out. */
    public Response respond(Request request, Caller caller) {
        try {
            return route(request, caller);
        } catch (InvalidInputException wrong) {
            return Response.text(400, folder.withoutPlace(wrong.reason().wordedIn(wordsFor(request))));
        } catch (Refusal refusal) {
            return refusal.response(reason -> folder.withoutPlace(reason.wordedIn(wordsFor(request))));
        }
    }

    private Language wordsFor(Request request) {
        return PageTexts.languageOf(request, host);
    }

    private Response route(Request request, Caller caller) {
        Route route = routes.get(request.path());
        List<String> methods =
                route != null && route.method().equals("POST") ? List.of("POST") : List.of("GET", "HEAD");
        if (!methods.contains(request.method())) {
            throw new Refusal(
                    405,
                    Message.of("preview-site.address-takes-only", methods.get(0), PATH),
                    Map.of("Allow", String.join(", ", methods)));
        }
        if (route == null) {
            return assetName(request.path())
                    .flatMap(Assets::find)
                    .orElseThrow(() -> new Refusal(404, Message.of("preview-site.no-such-page", PATH)));
        }
        gate.admit(request, caller, route.needed());
        return route.answer().apply(request, caller);
    }

    private static Optional<String> assetName(String path) {
        if (path.equals(PATH) || path.equals(PATH + "/")) {
            return Optional.of(Assets.PAGE);
        }
        return path.startsWith(PATH + "/") ? Optional.of(path.substring(PATH.length() + 1)) : Optional.empty();
    }
}
