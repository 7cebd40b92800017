package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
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
        Optional<Response> shape = lights.choose(id) instanceof Chain chain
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
        return shape.orElseThrow(() -> new Refusal(404, Message.of("shape-route.light-just-stopped")));
    }

    /** As a tree, the places of the longest chain would take a third of a small heap. */
    private static Response of(Layout layout, int leds) {
        return Response.streamedJson(json -> {
            json.beginObject()
                    .name("width")
                    .value(layout.width())
                    .name("height")
                    .value(layout.height());
            json.name("places").beginArray();
            for (int led = 0; led < leds; led++) {
                writePlace(layout.pixelOf(led), layout, json);
            }
            json.endArray().endObject();
        });
    }

    private static void writePlace(int pixel, Layout layout, JsonWriter json) throws IOException {
        if (pixel == Layout.NONE) {
            json.nullValue();
        } else {
            json.beginArray();
            json.value(Numbers.round(layout.x(pixel) * (layout.width() - 1.0), 2));
            json.value(Numbers.round(layout.down(pixel) * (layout.height() - 1.0), 2));
            json.endArray();
        }
    }
}
