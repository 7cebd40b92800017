package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.Rig;

class PreviewSiteTest {
    private final Rig rig = Rig.started("leds=4", "left range=1-0", "right range=2,3");
    private final PreviewSite site = new PreviewSite(rig.engine(), id -> "Label of " + id, rig.time::nanos);

    @ParameterizedTest
    @ValueSource(strings = {"/ledstrip", "/ledstrip/", "/ledstrip/preview.js"})
    void thePageIsOpenToAllAndHoldsNoData(String path) {
        Response page = new Client(site, Role.STRANGER).get(path.substring(PreviewSite.PATH.length()));

        assertThat(page.status()).isEqualTo(200);
        assertThat(text(page)).contains("strips").doesNotContain(Rig.STRIP);
        assertThat(page.headers()).containsEntry("X-Content-Type-Options", "nosniff");
        assertThat(page.headers().get("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'self'");
    }

    @Test
    void theDataHasTheLedsAsDecodedAndTheSegmentsInOrderOfPlace() {
        rig.send("right color 240,100,100", "left color 0,100,100");
        Response data = data("");
        JsonObject strip = strips(data).get(0).getAsJsonObject();

        assertThat(data.headers()).containsEntry("Cache-Control", "no-store");
        assertThat(Base64.getDecoder().decode(strip.get("rgb").getAsString()))
                .asHexString()
                .isEqualTo("FF0000FF00000000FF0000FF");
        assertThat(strip.getAsJsonArray("segments"))
                .map(JsonElement::getAsJsonObject)
                .map(segment -> segment.get("label").getAsString() + " "
                        + segment.get("range").getAsString())
                .containsExactly("Label of left 1-0", "Label of right 2, 3");
        assertThat(strip.get("milliamps").getAsInt()).isEqualTo(4 * (13 + 2));
    }

    @Test
    void aFilmIsTheEffectInTheLightsColorOrPalette() {
        Client client = new Client(site, Role.VIEWER);
        byte[] green = client.get("/film?effect=comet&color=120,100,100").body();
        byte[] blue = client.get("/film?effect=comet&color=120,100,100&palette=blue;navy")
                .body();

        assertThat(IntStream.range(0, green.length)
                        .filter(at -> green[at] != 0)
                        .map(at -> at % 3)
                        .distinct())
                .containsExactly(1);
        assertThat(IntStream.range(0, blue.length)
                        .filter(at -> blue[at] != 0)
                        .map(at -> at % 3)
                        .distinct())
                .containsExactly(2);
    }

    @Test
    void aFaultComesWithItsMessage() {
        rig.fault = new StripException(StripException.Kind.COMMUNICATION, "The wire is cut.");
        rig.send("desk color ON");

        assertThat(text(data(""))).contains("\"status\":\"OFFLINE\"", "The wire is cut.");
    }

    @Test
    void onlyRunningStripsAreShownAndAskingForOneDoesNotMakeIt() {
        assertThat(strips(data("strip=%64esk"))).hasSize(1);
        assertThat(strips(data("strip=other"))).isEmpty();
        assertThat(rig.engine().strips()).hasSize(1);

        rig.strip().stop();
        assertThat(strips(data(""))).isEmpty();
    }

    @Test
    void callersWithoutTheRoleGetNoDataAndTakeNoSeat() {
        for (int viewer = 0; viewer < Limits.PREVIEW_CLIENTS; viewer++) {
            Response refusal = new Client(site, Role.STRANGER).get("/data?viewer=" + viewer);
            assertThat(refusal.status()).isEqualTo(401);
            assertThat(text(refusal)).doesNotContain(Rig.STRIP);
        }
        assertThat(data("viewer=owner").status()).isEqualTo(200);
    }

    @Test
    void oneViewerTooManyIsRefusedUntilAnotherFallsSilent() {
        IntStream.range(0, Limits.PREVIEW_CLIENTS)
                .forEach(viewer -> assertThat(data("viewer=" + viewer).status()).isEqualTo(200));
        rig.pass(4900);

        assertThat(data("viewer=late").status()).isEqualTo(503);
        assertThat(text(data("viewer=late"))).contains("limit of 16 viewers");
        assertThat(data("viewer=0").status()).isEqualTo(200);
        rig.pass(200);
        assertThat(data("viewer=late").status()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /ledstrip/data, , 405",
        "DELETE, /ledstrip, , 405",
        "GET, /ledstrip/command, , 405",
        "OPTIONS, /ledstrip/command, , 405",
        "GET, /ledstrip/views/../../chip/x.js, , 404",
        "GET, /ledstrip/film, effect=nothing, 400",
        "GET, /ledstrip/PreviewSite.class, , 404",
        "GET, /ledstrip/../chip/sk6813.json, , 404",
        "GET, /ledstrips, , 404",
        "GET, /ledstrip/data/, , 404",
        "GET, /ledstrip/data, strip=100%, 400",
        "GET, /ledstrip/data, viewer=a+b, 400"
    })
    void allElseIsRefused(String method, String path, String query, int status) {
        assertThat(site.respond(
                                new Request(method, path, query, name -> null, InputStream::nullInputStream),
                                Client.as(Role.ADMINISTRATOR))
                        .status())
                .isEqualTo(status);
    }

    private Response data(String query) {
        return new Client(site, Role.VIEWER).get("/data?" + query);
    }

    private static JsonArray strips(Response data) {
        return JsonParser.parseString(text(data)).getAsJsonObject().getAsJsonArray("strips");
    }

    private static String text(Response response) {
        return new String(Client.bytes(response), StandardCharsets.UTF_8);
    }
}
