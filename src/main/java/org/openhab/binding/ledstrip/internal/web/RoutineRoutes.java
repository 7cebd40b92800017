package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.day.Day;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A light's day curve and its motions' sensors for the page, and a walk to play. */
@NonNullByDefault
final class RoutineRoutes {
    private final Engine engine;
    private final RunningLights lights;
    private final PageHost host;

    RoutineRoutes(Engine engine, RunningLights lights, PageHost host) {
        this.engine = engine;
        this.lights = lights;
        this.host = host;
    }

    /** Today's places of the light's points, or of those in {@code curve}. */
    Response day(Request request) {
        Light light = lights.choose(request.parameter("light"));
        String draft = request.parameter("curve");
        Day today = engine.sky().today();
        JsonArray points = new JsonArray();
        for (DayCurve.Placed placed : (draft.isBlank() ? curveOf(light) : DayCurve.parse(draft)).on(today)) {
            DayCurve.Point point = placed.point();
            JsonObject json = new JsonObject();
            json.addProperty("sun", point.sun().map(Spelling::id).orElse(""));
            json.addProperty("offset", point.offset().toMinutes());
            json.addProperty("minute", today.minuteOf(placed.millis()));
            json.addProperty("kelvin", point.white().temperature().kelvin());
            json.addProperty("brightness", point.white().brightness());
            json.addProperty("color", point.white().color().toString());
            points.add(json);
        }
        JsonObject json = new JsonObject();
        json.addProperty("located", today.place().isPresent());
        json.addProperty("now", today.minuteOf(engine.sky().now()));
        Stream.of(Day.Event.values())
                .forEach(event -> json.addProperty(Spelling.id(event), today.minuteOf(today.timeOf(event))));
        json.add("points", points);
        return Response.json(json);
    }

    private DayCurve curveOf(Light light) {
        if (light instanceof StripLight own) {
            return own.strip().planner().curveOf(own.id());
        }
        return light instanceof Chain chain
                ? chain.settings().flatMap(ChainSettings::dayCurve).orElse(DayCurve.USUAL)
                : DayCurve.USUAL;
    }

    /** Those of the light and, for a strip, of its segments. */
    Response motions(Request request, Language words) {
        Light light = lights.choose(request.parameter("light"));
        JsonArray motions = new JsonArray();
        for (Motion motion : engine.motions().all()) {
            if (motion.light().filter(its -> isPartOf(its, light)).isPresent()) {
                Motion.View view = motion.view();
                JsonObject json = new JsonObject();
                json.addProperty("id", motion.id());
                json.addProperty("label", host.labelOf(motion.id()));
                json.addProperty("enabled", view.enabled());
                json.addProperty("dark", view.dark());
                json.addProperty("warning", view.warning().orElse(Message.NONE).wordedIn(words));
                view.readings().forEach((sensor, value) -> json.addProperty(sensor.id(), value));
                motions.add(json);
            }
        }
        JsonObject json = new JsonObject();
        json.add("motions", motions);
        return Response.json(json);
    }

    private static boolean isPartOf(Light part, Light whole) {
        return part.equals(whole)
                || (part instanceof StripLight own
                        && own.strip().light(StripState.STRIP).equals(whole));
    }

    /** The page cannot set a sensor, which would then disagree with its item. */
    Response command(Request request) {
        JsonBody body = request.json("motion", "name", "value");
        String id = body.text("motion");
        engine.motions()
                .find(id)
                .orElseThrow(
                        () -> new InvalidInputException(Message.of("routine-routes.no-motion-running", Quote.of(id))))
                .send(
                        Spelling.choose("name", body.text("name"), List.of(Motion.ENABLED, Motion.WALK)),
                        body.text("value"));
        return Response.result("");
    }
}
