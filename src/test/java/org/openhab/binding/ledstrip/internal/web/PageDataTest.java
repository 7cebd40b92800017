package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.testing.Rig;

/** What the page is told, where lights and features meet. */
class PageDataTest {
    private static Client page(Rig rig) {
        return new Client(new PreviewSite(rig.engine(), id -> id), Role.ADMINISTRATOR);
    }

    private static String get(Rig rig, String address) {
        return Client.text(page(rig).get(address)).replace('"', '\'');
    }

    @Test
    void aPanelsPlacesAreStreamed() throws IOException {
        Response shape = page(Rig.started("leds=4 width=2")).get("/shape?light=desk");
        assertThat(shape.body()).isEmpty();
        assertThat(JsonParser.parseString(new String(Client.bytes(shape), StandardCharsets.UTF_8)))
                .isEqualTo(JsonParser.parseString("{width: 2, height: 2, places: [[0, 0], [1, 0], [1, 1], [0, 1]]}"));
    }

    @Test
    void thePartsOfAPresetShareOneBandOfColors() {
        Rig rig = Rig.started("leds=4", "left range=0-1", "right range=2-3").keepingPresetsInMemory();
        rig.send("left color red", "right color blue", "desk savePreset Two");
        assertThat(get(rig, "/catalog?light=desk"))
                .contains("'colors':[" + "'#ff0000',".repeat(12) + "'#0000ff',".repeat(11) + "'#0000ff']");
    }

    @Test
    void anOverlayIsListedWhereItShowsInThatLightsNumbers() {
        Rig rig = Rig.started("leds=8", "left range=0-3", "right range=7-4");
        rig.engine()
                .chain("all")
                .start(ChainSettings.parse(Map.of("strips", "desk", "reversed", "desk"), id -> id), new Rig());
        rig.send("right overlay door 0 red 0");
        page(rig).command("all", "overlay", "'bell', '2-3', 'blue', 0");

        assertThat(get(rig, "/data?light=desk"))
                .contains("'owner':'right','ownerLabel':'right','range':'7'", "'ownerLabel':'all','range':'4-5'");
        assertThat(get(rig, "/data?light=right"))
                .contains("'ownerLabel':'right','range':'0'", "'ownerLabel':'all','range':'2-3'");
        assertThat(get(rig, "/data?light=all"))
                .contains("'ownerLabel':'right','range':'0'", "'ownerLabel':'all','range':'2-3'");
        assertThat(get(rig, "/data?light=left")).contains("'overlays':[]");
    }

    @Test
    void aPresetCanBeAnOverlayThoughAnEffectHasItsName() {
        Rig rig = Rig.started("leds=2").send("desk color 240,100,100", "desk savePreset Candle", "desk color OFF");
        page(rig).command("desk", "overlay", "'night', '', 'preset:Candle', 0");
        assertThat(rig.pass(1000).letters()).isEqualTo("BB");
    }

    @Test
    void aDraftHasTheLightsPixels() {
        Response film = page(Rig.started("leds=60"))
                .send(
                        "POST",
                        "/draft?light=desk",
                        "{\"formula\": \"green = i < 30\"}".getBytes(StandardCharsets.UTF_8));
        assertThat(film.headers()).containsEntry("Film-Size", "60x1");
        assertThat(new byte[] {film.body()[3 * 29 + 1], film.body()[3 * 30 + 1]})
                .containsExactly(-1, 0);
    }

    @Test
    void aWhiteLooksTheSameWithAndWithoutAWhiteLed() {
        List<byte[]> pictures = Stream.of("chip=sk6813", "chip=sk6812-rgbw whiteLedKelvin=3000")
                .map(chip -> Rig.started("leds=1 gamma=2.2 " + chip)
                        .send("desk color ON", "desk color-temperature-abs 2700 K")
                        .pass(1000))
                .map(rig -> rig.strip().view().orElseThrow().rgb())
                .toList();
        for (int color = 0; color < 3; color++) {
            assertThat(pictures.get(1)[color] & 0xFF).isCloseTo(pictures.get(0)[color] & 0xFF, Offset.offset(6));
        }
    }

    @Test
    void aPresetsPictureLeavesOutAPartWithoutLeds() {
        Rig rig = Rig.started("leds=2", "both range=0-1")
                .send("desk color 0,100,100", "both color 240,100,100", "desk savePreset P");
        String catalog = get(rig, "/catalog?light=desk");
        assertThat(catalog.substring(catalog.indexOf("'presets'")))
                .contains("#0000ff")
                .doesNotContain("#ff0000");
    }

    @Test
    void aRenamedPresetStaysInItsPlaylistsAndTakesNoOthersName() {
        Rig rig = Rig.started("leds=2", "left range=0")
                .send(
                        "desk color 240,100,100",
                        "desk savePreset A",
                        "desk savePreset B",
                        "left savePlaylist Round A 5",
                        "desk color OFF");
        assertThat(get(rig, "/catalog?light=desk")).contains("'playlists':['Round']");
        assertThat(page(rig).post("/rename-preset", "{'light': 'desk', 'name': 'A', 'to': 'b'}"))
                .startsWith("400 ");
        assertThat(page(rig).post("/rename-preset", "{'light': 'desk', 'name': 'A', 'to': 'Sea'}"))
                .startsWith("200 ");
        assertThat(rig.strip().presets().names(StripState.STRIP)).containsExactly("B", "Sea");
        assertThat(rig.send("left preset Round").pass(1000).letters()).isEqualTo("B.");
    }

    @Test
    void aWidgetGetsTheStripOfItsSegment() {
        assertThat(get(Rig.started("leds=2", "left range=0"), "/data?strip=left"))
                .contains("'id':'left'");
    }

    @Test
    void theLengthGuideGetsOnlyACountThatFillsWholeRows() {
        Rig rig = Rig.started("leds=16000 width=1000");
        PageHost host = new PageHost() {
            @Override
            public String labelOf(String id) {
                return id;
            }

            @Override
            public StripSettings settingsWith(String strip, Map<String, String> changes) {
                return StripSettings.parse(
                        Map.of("device", "virtual", "chip", "sk6813", "width", "1000", "leds", changes.get("leds")),
                        ChipCatalog.builtIn());
            }
        };
        Client page = new Client(new PreviewSite(rig.engine(), host), Role.ADMINISTRATOR);
        assertThat(page.post("/longer", "{'light': 'desk'}")).startsWith("400 ").contains("16384");
        rig.configure("leds=9000 width=1000");
        assertThat(page.post("/longer", "{'light': 'desk'}")).contains("16000");
        assertThat(page.post("/settings", "{'light': 'desk', 'settings': {'leds': 8999}}"))
                .startsWith("400 ");
    }
}
