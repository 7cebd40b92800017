package org.openhab.binding.ledstrip.internal.library.wled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Rig;

/** An imported preset shows what our own channels would, on any layout, and changes only what it names. */
class ImportedLookTest {
    private static final String SAVED = "'grp':1,'spc':0,'sel':true,'c1':128,";
    private static final String HALVES = "'1':{'n':'P','on':true,'bri':255,'seg':["
            + "{'start':0,'stop':2,'startY':0,'stopY':2,'col':['ff0000'],'fx':0},"
            + "{'start':2,'stop':4,'startY':0,'stopY':2,'col':['0000ff'],'fx':0}]}";

    @TempDir
    private Path folder;

    private String report = "";

    @BeforeEach
    void writeMaps() throws IOException {
        Path maps = Files.createDirectories(folder.resolve("maps"));
        Files.writeString(maps.resolve("back.json"), "{'map':[7,6,5,4,0,1,2,3]}");
        Files.writeString(maps.resolve("cells.json"), "{'width':3,'height':3,'map':[7,6,5,4,-1,0,1,2,3]}");
        Files.writeString(maps.resolve("gaps.json"), "[1,1,1,1,-1,1,1,1,1]");
        Files.writeString(maps.resolve("points.json"), "[[0,0],[9,1],[4,7],[2,2],[8,8],[1,6],[5,3],[7,5]]");
    }

    private Rig rig(String parameters, String... segments) {
        Rig rig = Rig.started("").in(folder).configure(parameters);
        Stream.of(segments).forEach(rig::segment);
        return rig;
    }

    private Rig imported(String entries, Rig rig) throws IOException {
        Files.writeString(folder.resolve("presets.json"), "{" + entries + "}");
        report = rig.result("desk importPresets presets.json true");
        return rig;
    }

    private static List<List<Integer>> leds(Rig rig) {
        return IntStream.range(0, rig.letters().length())
                .mapToObj(led -> IntStream.of(rig.led(led)).boxed().toList())
                .toList();
    }

    static Stream<Arguments> looksOnLayouts() {
        List<String> layouts = List.of(
                "leds=12",
                "leds=48 width=8",
                "leds=48 width=8 wiring=columns origin=bottom-right",
                "leds=48 width=8 tiles=2x1",
                "leds=8 map=back",
                "leds=8 map=cells",
                "leds=8 map=gaps width=3",
                "leds=8 map=points");
        return layouts.stream().flatMap(layout -> looks().map(look -> Arguments.of(layout, look.get(0), look.get(1))));
    }

    /** WLED's segment, and our lines for the same. */
    private static Stream<List<String>> looks() {
        return Stream.of(
                List.of("'fx':9,'pal':0,'m12':0", "effect rainbow"),
                List.of("'fx':40,'pal':2,'mi':true,'rev':true", "effect scanner;effect-shape mirror;effect-reverse ON"),
                List.of("'fx':9,'pal':1,'m12':1", "effect rainbow;palette random;effect-shape rows"),
                List.of("'fx':9,'m12':2", "effect rainbow;effect-shape arcs"),
                List.of("'fx':9,'m12':3", "effect rainbow;effect-shape corners"),
                List.of("'fx':9,'m12':4", "effect rainbow;effect-shape rays"),
                List.of("'fx':122,'n':'Hi'", "text Hi"),
                List.of("'fx':98,'ix':40", "progress 40"));
    }

    @ParameterizedTest
    @MethodSource("looksOnLayouts")
    void aLookEqualsTheOneFromOurChannels(String layout, String segment, String lines) throws IOException {
        String preset = "'1':{'n':'P','on':true,'bri':255,'seg':[{'col':['ff0000']," + segment + "}]}";
        Rig theirs = imported(preset, rig(layout)).send("desk preset P").pass(700);
        Rig ours = rig(layout)
                .send(Stream.of(("color red;" + lines).split(";"))
                        .map(line -> "desk " + line)
                        .toArray(String[]::new))
                .pass(700);

        assertThat(leds(theirs)).isEqualTo(leds(ours));
        assertThat(theirs.letters()).matches(".*[^.].*");
    }

    private ChainRig chain(String parameters, String entries) throws IOException {
        Files.writeString(folder.resolve("presets.json"), "{" + entries + "}");
        return ChainRig.started("strips=a,b reversed=b " + parameters, "a leds=24", "b leds=24")
                .in(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "width=8"})
    void onAChainALookEqualsTheOneFromOurChannels(String layout) throws IOException {
        for (List<String> look : looks().toList()) {
            String preset = "'1':{'n':'P','on':true,'bri':255,'seg':[{'col':['ff0000']," + look.get(0) + "}]}";
            ChainRig theirs = chain(layout, preset).send("all importPresets presets.json true");
            ChainRig ours = chain(layout, preset).pass(20);
            theirs.send("all preset P").pass(700);
            ours.send(Stream.of(("color red;" + look.get(1)).split(";"))
                            .map(line -> "all " + line)
                            .toArray(String[]::new))
                    .pass(700);

            assertThat(theirs.picture()).as(look.get(1)).isEqualTo(ours.picture());
        }
    }

    @Test
    void segmentsCountAlongAChain() throws IOException {
        ChainRig rig = chain(
                        "",
                        "'1':{'n':'P','bri':255,'seg':[{'start':0,'stop':30,'col':['ff0000']},"
                                + "{'start':30,'stop':48,'col':['0000ff']}]}")
                .segment("b", "near", "18-23")
                .send("all importPresets presets.json", "all preset P");

        assertThat(rig.shown("a").letters()).isEqualTo("R".repeat(24));
        assertThat(rig.shown("b").letters()).isEqualTo("B".repeat(18) + "R".repeat(6));
    }

    @Test
    void aBrightnessAloneLeavesAChainsDarkStripDark() throws IOException {
        ChainRig rig = chain("", "'1':{'n':'P','bri':128}")
                .send("all importPresets presets.json", "a color red", "all preset P");

        assertThat(List.of(rig.reads("a color"), rig.shown("b").letters())).containsExactly("0,100,50", ".".repeat(24));
    }

    @Test
    void segmentsCountInThePicture() throws IOException {
        Rig rig = imported(HALVES, rig("leds=8 width=4", "l area=0,0,2,2", "r area=2,0,2,2"));
        assertThat(report).isEqualTo("Imported 1 preset and 0 playlists.");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("RRBBBBRR");

        imported(HALVES, rig("leds=8 width=4"));
        assertThat(report).contains("WLED's segment 0, until we have a segment with the area 0,0,2,2");
        imported(HALVES, rig("leds=8"));
        assertThat(report).contains("Made for a matrix of 4 columns");
    }

    @Test
    void aSegmentThatFitsIsNotHiddenByOnesThatDoNot() throws IOException {
        String preset = "'1':{'n':'P','bri':255,'seg':[{'start':0,'stop':2,'col':['0000ff']},"
                + "{'start':2,'stop':7,'col':['ff0000']},{'stop':0.0}]}";
        Rig rig = imported(preset, rig("leds=10", "a range=0-1", "b range=2-6", "wide range=0-8"));

        assertThat(report).doesNotContain("\n");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("BBRRRRR...");
        imported(preset, rig("leds=10", "a range=0-1"));
        assertThat(report)
                .contains("Shown on too many LEDs: WLED's segment 1, until we have a segment with the range 2-6");
    }

    @Test
    void aBrightnessAloneKeepsWhatIsOffAndTheBalance() throws IOException {
        Rig rig = imported("'1':{'n':'P','bri':128}", rig("leds=9", "a range=0-2", "b range=3-5", "c range=6-8"));
        rig.send("a color 0,100,100", "b color 120,100,40", "a setPixels 0 blue", "desk preset P");

        assertThat(rig.letters()).isEqualTo("BRRGGG...");
        assertThat(List.of(rig.reads("a color").split(",")[2], rig.reads("b color")))
                .containsExactly("50", "120,100,20");
        assertThat(rig.send("desk color OFF", "desk preset P").letters()).isEqualTo("RRRGGG...");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'sx':255                        | comet ice 100 20 mirror ON
            'pal':11                        | comet rainbow 10 20 mirror ON
            'fx':40                         | scanner ice 10 20 mirror ON
            'fx':40,'pal':0,'mi':false      | scanner color 10 20 auto ON
            'rev':false,'ix':0              | comet ice 10 0 mirror OFF
            'fx':63,'pal':35                | pride rainbow 10 50 mirror ON
            """)
    void aPresetChangesOnlyItsKeys(String segment, String readings) throws IOException {
        Rig rig = imported("'1':{'n':'P','seg':{" + segment + "}}", rig("leds=10"))
                .send("desk effect comet", "desk palette ice", "desk effect-speed 10", "desk effect-intensity 20")
                .send("desk effect-shape mirror", "desk effect-reverse ON")
                .restart("")
                .send("desk preset P");

        assertThat(Stream.of("effect", "palette", "effect-speed", "effect-intensity", "effect-shape", "effect-reverse")
                        .map(channel -> rig.reads("desk " + channel)))
                .containsExactly(readings.split(" "));
    }

    @Test
    void aPaletteThatOnlyCameWithAnEffectEndsWithIt() throws IOException {
        Rig rig = imported("'1':{'n':'P','seg':{'fx':14,'pal':0}},'2':{'n':'Q','seg':{'fx':28}}", rig("leds=10"));

        assertThat(rig.send("desk preset P").reads("desk palette")).isEqualTo("rainbow");
        assertThat(rig.send("desk preset Q").reads("desk palette")).isEqualTo("color");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'fx':9,'m12':2,'mi':true,'mY':true,'rev':true,'rY':true | effect-shape=rings effect-reverse=OFF  |
            'fx':9,'m12':2                                | effect-shape=arcs effect-reverse=OFF   |
            'fx':9,'m12':2,'rY':true                      | effect-shape=arcs                      | mirrored, reversed or
            'fx':9,'m12':2,'mi':true,'mY':true            | effect-shape=rings effect-reverse=ON   | arcs round a corner
            'fx':9,'m12':1,'tp':true,'rY':true            | effect-shape=columns effect-reverse=OFF |
            'fx':9,'m12':3,'mY':true                      | effect-shape=corners                   | mirrored, reversed or
            'fx':9,'m12':7                                | effect-shape=rays                      |
            'fx':153,'m12':2                              | effect-shape=auto                      |
            'fx':37,'pal':2,'col':['ff0000','00ff00']     | palette=#FF0000;#00FF00                |
            'fx':37,'pal':11,'col':['ff0000','00ff00']    | palette=rainbow                        | second color
            'fx':28,'col':['330000','000033']             | color=0,100,20 background=240,100,100  |
            'fx':28,'col':['330000','0000ff']             | color=0,100,100 background=240,100,100 | darker than its background
            'fx':122,'n':'#hhmm'                          | text={time}                            |
            'fx':9,'c1':3,'o1':true                       | effect=rainbow                         |
            'fx':10,'o2':true                             | effect=scanner                         | further sliders
            'fx':9,'zoom':2                               | effect=rainbow                         | the setting 'zoom'
            SAVED 'fx':77                                 | effect=meteor                          |
            SAVED 'fx':77,'bm':0                          | effect=none                            | Copy Segment
            'fx':77                                       | effect=meteor                          | differs between versions
            SAVED 'fx':9,'pal':255                        | effect=rainbow                         | Copy palette0.json
            SAVED 'fx':9,'pal':255,'bm':0                 | palette=rainbow                        | palette number 255
            SAVED 'fx':9,'pal':200,'bm':0                 | effect=rainbow                         | Copy palette0.json
            'fx':197,'bm':0                               | effect=fountain                        |
            SAVED 'fx':194                                | effect=sonic-boom                      |
            SAVED 'fx':65,'m12':3                         | effect-shape=corners                   |
            SAVED 'fx':193                                | effect=none                            | effect number 193
            'c1x':128,'fx':114                            | palette=peppermint                     |
            """)
    void aKeyIsUsedOrNamed(String segment, String readings, String remark) throws IOException {
        String keys = segment.replace("SAVED", SAVED);
        Rig rig = imported("'1':{'n':'P','bri':255,'seg':[{" + keys + "}]}", rig("leds=64 width=8"))
                .send("desk preset P");

        for (String reading : readings.split(" ")) {
            assertThat(rig.reads("desk " + reading.split("=")[0])).isEqualTo(reading.split("=")[1]);
        }
        List<String> remarks = report.lines()
                .skip(1)
                .filter(line -> !line.matches("Approximated: the (effect|palette|scrolling) .*"))
                .toList();
        assertThat(remarks).hasSize(remark == null ? 0 : 1).allMatch(line -> line.contains(remark));
    }

    @Test
    void version16sUsualTransitionNeedsNoRemark() throws IOException {
        imported("'1':{'on':true,'bri':9,'transition':7,'bs':0,'seg':[{'fx':0,'lc':1,'bm':0}]}", rig("leds=10"));
        assertThat(report).isEqualTo("Imported 1 preset and 0 playlists.");
    }

    @ParameterizedTest
    @CsvSource({"3000, 1", "3000, 2.2", "6500, 2.2"})
    void whiteIsTheWhiteLedAlone(int kelvin, double gamma) throws IOException {
        Rig rig = imported(
                "'1':{'n':'P','bri':255,'seg':{'col':[[0,0,0,255]]}}",
                rig("chip=sk6812-rgbw whiteLedKelvin=" + kelvin + " gamma=" + gamma));

        assertThat(rig.send("desk preset P").pass(500).led(0)).containsExactly(0, 0, 0, 255);
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo(kelvin + " K");
    }

    @Test
    void everyNumberOfEveryVersionLeadsToAnEffectThatWeHave() {
        Set<String> ours = rig("leds=10").engine().effects().effectOptions().keySet();
        for (WledVersion version : WledVersion.values()) {
            assertThat(IntStream.range(0, 256)
                            .mapToObj(number -> WledEffect.of(number, version).ours()))
                    .filteredOn(id ->
                            !List.of(WledEffect.BAR, WledEffect.NOTHING_LIKE_IT).contains(id))
                    .isSubsetOf(ours);
        }
    }
}
