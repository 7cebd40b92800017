package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.input.sound.SoundSettings;
import org.openhab.binding.ledstrip.internal.input.sound.Sounds;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** What a light hears, as levels and never as samples, and the two settings that the page can change. */
@NonNullByDefault
final class SoundRoutes {
    private final Sounds sounds;
    private final Gate gate;
    private final PageHost host;

    SoundRoutes(Sounds sounds, Gate gate, PageHost host) {
        this.sounds = sounds;
        this.gate = gate;
        this.host = host;
    }

    Response answer(Request request, Language words) {
        SoundInput input = followedBy(request.parameter("light"));
        Sound sound = input.heardNow();
        JsonObject json = new JsonObject();
        json.addProperty("label", host.labelOf(input.id()));
        json.addProperty("message", host.worded(input.status().reason(), words));
        json.addProperty("listen", input.listens());
        json.addProperty("delay", input.delayMillis());
        json.addProperty("playing", sound.presence() > 0);
        json.addProperty("tempo", sound.tempo());
        json.addProperty("beats", sound.beats());
        JsonArray bands = new JsonArray();
        for (int band = 0; band < Sound.BANDS; band++) {
            bands.add(Math.round(100 * sound.band(band / (Sound.BANDS - 1f))));
        }
        json.add("bands", bands);
        return Response.json(json);
    }

    Response listen(Request request) {
        JsonBody body = request.json("light", "listen");
        followedBy(body.text("light")).send("listen", body.text("listen"));
        return Response.result("");
    }

    /** It changes a thing's configuration. */
    Response setDelay(Request request, Caller caller) {
        JsonBody body = request.json("light", "delay");
        int millis = Numbers.whole(
                "delay", body.text("delay"), SoundSettings.LEAST_DELAY_MILLIS, SoundSettings.MOST_DELAY_MILLIS);
        SoundInput input = followedBy(body.text("light"));
        gate.admitWriting(caller);
        return Response.result(input.setDelay(millis));
    }

    private SoundInput followedBy(String light) {
        return sounds.followedBy(light)
                .orElseThrow(() -> new Refusal(404, Message.of("sound-routes.light-follows-no")));
    }
}
