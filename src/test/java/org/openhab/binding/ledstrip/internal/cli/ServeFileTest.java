package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.config.PowerSettings;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.Startup;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.input.sound.PcmFormat;
import org.openhab.binding.ledstrip.internal.input.sound.SoundSettings;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.model.geometry.Grouping;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.render.pixel.Calibration;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

class ServeFileTest {
    private static final String DESK = "'id':'desk','device':'virtual','chip':'sk6813','leds':60";

    @TempDir
    private Path folder;

    private ServeFile read(String json) throws IOException {
        return ServeFile.read(
                Files.writeString(
                        folder.resolve("strips.json"),
                        json.replace("DESK", DESK).replace('\'', '"')),
                ChipCatalog.builtIn(),
                UserFolder.at(folder));
    }

    /** The fixture is what users have on disk. It never changes. */
    @Test
    void formatOneOpensWholeOnceItsTwoOldNamesAreChangedAsTold() throws IOException {
        String saved = Files.readString(Path.of("src/test/resources/format-1/serve.json"));
        String halfway = saved.replace("ddpAddress", "streamAddress");
        assertThatThrownBy(() -> read(halfway)).hasMessageContaining("ddpSenders is now called 'streamSenders'");
        assertThatThrownBy(() -> read(saved.replace("ddpSenders", "streamSenders")))
                .hasMessageContaining("ddpAddress is now called 'streamAddress'");
        List<ServeFile.Entry> strips =
                read(halfway.replace("ddpSenders", "streamSenders")).strips();
        StripSettings desk = strips.get(0).settings();
        assertThat(desk.request("desk"))
                .isEqualTo(new StripRequest("desk", "/dev/spidev0.0", "sk6812-rgbw", 60, "RGBW", "pi4"));
        assertThat(desk.calibration()).isEqualTo(new Calibration(2.4, 1, 0.85, 0.7, 3000));
        assertThat(List.of(desk.transition().toMillis(), desk.refreshInterval().toSeconds(), (long) desk.frameRate()))
                .containsExactly(250L, 10L, 100L);
        assertThat(desk.power())
                .isEqualTo(new PowerSettings(2000, false, 12, Duration.ofSeconds(30), Duration.ofMillis(500)));
        assertThat(desk.startup()).isEqualTo(Startup.OFF);
        assertThat(desk.stream())
                .contains(new StreamSettings(
                        List.of(StreamInput.of(StreamCodec.DDP, 4048)), "127.0.0.1", List.of("127.0.0.2")));
        assertThat(strips.get(0).segments())
                .containsExactly(entry(
                        "left",
                        new SegmentSettings(
                                new SegmentShape(LedRange.parse("0-29, 59-40"), true, Grouping.parse("2")),
                                Optional.of(Duration.ZERO),
                                Optional.empty())));
        assertThat(strips.get(1).settings().device()).hasToString("ddp://127.0.0.1:4049");
    }

    @Test
    void anUntidyFileGivesTheSameAsACleanOne() throws IOException {
        assertThat(
                        read(
                                "\uFEFF// mine\r\n{'Strips':{'ID':'desk','device':'Virtual','chip':'SK6813','leds':'60','gamma':'2,4','whiteBalance':[100,90,80],'segments':[{'id':'a','range':['0..9','20'],},],}}"))
                .usingRecursiveComparison()
                .ignoringFields("strips.parameters")
                .isEqualTo(
                        read(
                                "{'strips':[{DESK,'gamma':2.4,'whiteBalance':'100,90,80','segments':[{'id':'a','range':'0-9, 20'}]}]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            []                                                          | must be an object
            {}                                                          | It has 0 strips
            {'strip':[]}                                                | Did you mean 'strips'?
            {'version':2,'strips':[{DESK}]}                             | reads up to 1
            {'strips':'desk'}                                           | must be a list
            {'strips':[{'device':'virtual'}]}                           | strip 1: Its id is ''
            {'strips':[{DESK,'gama':1}]}                                | strip 'desk': Unknown key 'gama'. Did you mean 'gamma'?
            {'strips':[{DESK,'gamma':{}}]}                              | must be one value
            {'strips':[{DESK},{DESK}]}                                  | 'desk' is used twice
            {'strips':[{DESK,'segments':[{'id':'my lamp','range':1}]}]} | one word
            {'strips':[{DESK,'segments':[{'id':'a','range':[0,29]}]}]}  | text in quotes
            {'strips':[{DESK,'segments':[{'id':'a','range':'0-60'}]}]}  | segment 'a': The range '0-60' reaches 60
            """)
    void aBadFileIsRefusedWithThePlaceAndTheCause(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("strips.json", message);
    }

    @Test
    void moreLedsThanASmallHeapHoldsAreRefused() {
        String strips = IntStream.range(0, 9)
                .mapToObj(id -> "{'id':'s" + id + "','device':'virtual','chip':'sk6813','leds':16384}")
                .collect(Collectors.joining(","));
        assertThatThrownBy(() -> read("{'strips':[" + strips + "]}"))
                .hasMessageContaining("147456 LEDs between them, but the limit is 131072");
    }

    @Test
    void twoStripsOnOneWireAreRefusedNamingTheOwner() {
        assertThatThrownBy(
                        () -> read(
                                "{'strips':[{'id':'a','device':'spidev0.0','chip':'sk6813','leds':1},{'id':'b','device':'spidev0.1','chip':'sk6813','leds':1}]}"))
                .hasMessageContaining("same wire as 'a' on /dev/spidev0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "''", "' '", "[]"})
    void anEmptyCurrentLimitIsNotTakenForNone(String value) {
        assertThatThrownBy(() -> read("{'strips':[{DESK,'max_current':" + value + "}]}"))
                .hasMessageContainingAll("maxCurrent is empty", "0 for no limit");
    }

    @Test
    void aChainThatCopiesMustFitItsPanelOnEachStrip() throws IOException {
        String file = "{'strips':[{'id':'a','device':'virtual','chip':'sk6813','leds':6},"
                + "{'id':'b','device':'virtual','chip':'sk6813','leds':6}],"
                + "'chains':[{'id':'c','strips':'a,b','width':4,'mode':'%s'}]}";
        assertThat(read(file.formatted("along")).chains()).containsKey("c");
        assertThatThrownBy(() -> read(file.formatted("copy"))).hasMessageContainingAll("chain 'c'", "width");
    }

    @Test
    void aLightsSoundMustBeOneOfTheSounds() throws IOException {
        String sounds = "'sounds':[{'id':'music','source':'pipe:/tmp/a b','format':'48000:f:2','send':false}]";
        assertThat(read("{'strips':[{DESK,'sound':'music'}]," + sounds + "}")
                        .sounds()
                        .get("music"))
                .isEqualTo(new SoundSettings(
                        new SoundSettings.Source(SoundSettings.Kind.PIPE, "/tmp/a b"),
                        Optional.of(new PcmFormat(48_000, PcmFormat.Sample.FLOAT, 2, false)),
                        0,
                        List.of()));
        assertThatThrownBy(() -> read("{'strips':[{DESK,'sound':'musik'}]," + sounds + "}"))
                .hasMessageContaining("Did you mean 'music'?");
        assertThatThrownBy(() -> read("{'strips':[{DESK}],'sounds':[{'id':'a','source':'wled','send':'wled'}]}"))
                .hasMessageContaining("would hear itself");
    }
}
