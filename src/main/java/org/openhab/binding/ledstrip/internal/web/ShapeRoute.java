package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** Where each LED of a panel or a mapped shape is, seen from the front, in columns and rows. */
@NonNullByDefault
final class ShapeRoute {
    private final RunningLights lights;

    ShapeRoute(RunningLights lights) {
        this.lights = lights;
    }

    Response answer(Request request) {
        String id = request.parameter("light");
        Optional<JsonObject> shape = lights.choose(id) instanceof Chain chain
                ? chain.view()
                        .map(view -> of(
                                view.layout(),
                                view.strips().stream()
                                        .mapToInt(ChainView.Part::leds)
                                        .sum()))
                : lights.chooseStrip(id)
                        .strip()
                        .view()
                        .map(view -> of(view.layout(), view.settings().leds()));
        return Response.json(shape.orElseThrow(() -> new Refusal(404, Message.of("shape-route.light-just-stopped"))));
    }

    private static JsonObject of(Layout layout, int leds) {
        JsonArray places = new JsonArray();
        for (int led = 0; led < leds; led++) {
            int pixel = layout.pixelOf(led);
            places.add(pixel == Layout.NONE ? JsonNull.INSTANCE : placeOf(pixel, layout));
        }
        JsonObject shape = new JsonObject();
        shape.addProperty("width", layout.width());
        shape.addProperty("height", layout.height());
        shape.add("places", places);
        return shape;
    }

    private static JsonArray placeOf(int pixel, Layout layout) {
        JsonArray place = new JsonArray();
        place.add(JsonText.number(Numbers.round(layout.x(pixel) * (layout.width() - 1.0), 2)));
        place.add(JsonText.number(Numbers.round(layout.down(pixel) * (layout.height() - 1.0), 2)));
        return place;
    }
}
