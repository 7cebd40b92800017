package org.openhab.binding.ledstrip.internal.library.wled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** WLED's presets, in the forms that its files have, become what they showed there. */
class WledImportTest {
    private static final String HALVES =
            "{'n':'P','on':true,'bri':255,'seg':[{'id':0,'start':0,'stop':4,'col':[[255,0,0]],'fx':0},"
                    + "{'id':1,'start':4,'stop':10,'col':[[0,0,255]],'fx':0},{'stop':0},{'stop':0}]}";

    @TempDir
    private Path folder;

    private Rig rig;

    private String imported(String entries, String... segments) throws IOException {
        Files.writeString(folder.resolve("presets.json"), "{'0':{}," + entries + "}");
        rig = Rig.started("", segments).in(folder);
        return rig.result("desk importPresets presets.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'bri':255,'seg':[{'col':[[255,0,0]]}]                        | color=0,100,100 effect=breathe
            'bri':128,'seg':{'col':['00FF00'],'bri':128}                 | color=120,100,25
            'bri':255,'seg':{'col':[{'b':51}]}                           | color=240,100,20
            'bri':255,'seg':{'col':['000000FF']}                         | color=0,0,100
            'bri':255,'seg':{'col':[[255,0,0,255]]}                      | color=0,50,100
            'bri':255,'seg':{'col':[3000]}                               | color-temperature-abs=3000_K
            'bri':255,'seg':{'col':[[0,0,0,255]],'cct':25}               | color-temperature-abs=2700_K
            'bri':1,'seg':{'col':[[255,0,0]]}                            | color=0,100,1
            'bri':255,'seg':{'col':[[0,0,0]],'fx':0}                     | color=60,100,0
            'on':false                                                   | color=60,100,0 effect=none
            'bri':51                                                     | color=60,100,20 effect=breathe
            'seg':[{'id':0,'fx':101,'sx':255,'ix':0,'rev':true}]         | color=277,3,70 effect=ocean effect-speed=100 effect-intensity=0 effect-reverse=ON
            'seg':{'fx':28,'col':[[255,0,0],[0,0,51]]}                   | effect=comet palette=color background=240,100,20
            'seg':{'fx':9,'pal':36,'col':[[255,0,0],[0,0,51]]}           | effect=rainbow palette=ice background=0,0,0
            'seg':{'fx':65,'pal':3,'col':[[255,0,0],[0,0,51]]}           | palette=#FF0000;#000033
            'seg':{'fx':65,'pal':4,'col':['ff0000','00ff00','0000ff']}   | palette=#0000FF;#00FF00;#FF0000
            'seg':{'fx':122,'n':'#DDMM0{#TIME','col':['ff0000','000033']} | text={date:dd.MM}{{{time} background=240,100,20
            'seg':{'fx':98,'ix':40}                                      | progress=40 effect=none
            'win':'A=51&R=0&G=255&B=0&FX=40&SX=0'                        | color=120,100,20 effect=scanner effect-speed=0
            'win':'win&T=1&CL=h0000FF&FP=11&FX=9'                        | color=277,3,70 palette=rainbow
            """)
    void aPresetSetsWhatItNamesAndLeavesTheRest(String preset, String states) throws IOException {
        imported("'1':{" + preset + "}");
        rig.send("desk color 60,100,70", "desk effect breathe").pass(500).send("desk preset Preset 1");
        assertThat(rig.reads("desk preset")).isEqualTo("Preset 1");
        assertThat(rig.restart("").send("desk preset Preset 1").notices).isEmpty();
        for (String state : states.split(" ")) {
            String[] parts = state.split("=");
            assertThat(rig.reads("desk " + parts[0])).as(parts[0]).isEqualTo(parts[1].replace('_', ' '));
        }
    }

    @Test
    void eachLightTakesTheSegmentThatCoversMostOfIt() throws IOException {
        assertThat(imported("'1':" + HALVES, "a range=0-4", "b range=5-9"))
                .contains("only in part: WLED's segment 1, until we have a segment with the range 4-9 ('P')");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("RRRRRBBBBB");
    }

    @Test
    void aSegmentThatNoLightTakesIsNamedAndShowsOnceThereIsOne() throws IOException {
        assertThat(imported("'1':" + HALVES))
                .contains("WLED's segment 0, until we have a segment with the range 0-3 ('P')");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("BBBBBBBBBB");
        rig.segment("a range=0-3").configure("leds=12").segment("beyond range=10-11");
        assertThat(rig.send("desk color white", "desk preset P").letters()).isEqualTo("RRRRBBBBBB..");
    }

    @Test
    void aPresetWithoutBoundsFindsThemInAnotherAndLeavesOtherLightsAlone() throws IOException {
        imported("'1':" + HALVES + ",'2':{'n':'Q','seg':[{'id':1,'col':[[0,255,0]]}]}", "a range=0-3", "b range=4-9");
        assertThat(rig.send("desk preset P", "desk preset Q").letters()).isEqualTo("RRRRGGGGGG");
    }

    @Test
    void oneSegmentOverSeveralOfOursRunsAlongThemAll() throws IOException {
        imported("'1':{'n':'P','seg':{'fx':98,'ix':70,'col':['ff0000']}}", "a range=0-4", "b range=5-9");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("RRRRRRR...");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'ps':[1,2],'dur':[10,20],'transition':0          | RGGRGGRGGRGG |
            'ps':[1,2,1],'dur':[20,10]                       | RRGRRRGRRRGR |
            'ps':[2,1]                                       | GGGGGGGGGGRR |
            'ps':[1,2],'dur':10,'repeat':2,'end':3           | RGRGBBBBBBBB |
            'ps':[1,2],'dur':10,'repeat':1,'end':255         | RGGGGGGGGGGG | going back to the earlier preset
            'ps':[1,2,3],'dur':[10,0,10]                     | RGGGGGGGGGGG | the steps after one that has no end
            'ps':[1,77,2],'dur':10                           | RGRGRGRGRGRG | 77 is no preset
            'ps':[3,4,5],'dur':10                            | BRGBRGBRGBRG | a playlist within a playlist
            """)
    void aPlaylistKeepsItsTimesAndItsEnd(String playlist, String seconds, String remark) throws IOException {
        String report =
                imported("'1':{'seg':{'col':['ff0000']}},'2':{'seg':{'col':['00ff00']}},'3':{'seg':{'col':['0000ff']}},"
                        + "'4':{'playlist':{'ps':[1,2],'dur':10}},'9':{'n':'L','playlist':{" + playlist + "}}");
        rig.queue("desk preset L").pass(500);
        assertThat(IntStream.range(0, 12)
                        .mapToObj(second ->
                                rig.pass(second == 0 ? 0 : 1000).letters().substring(0, 1))
                        .collect(Collectors.joining()))
                .isEqualTo(seconds);
        assertThat(report).contains(remark == null ? "Imported 3 presets and 2 playlists." : remark);
    }

    @Test
    void theReportNamesAllThatIsApproximatedOrLeftOut() throws IOException {
        assertThat(imported("""
                '1':{'n':'A','transition':30,'nl':{'on':true},'seg':{'fx':132,'pal':'r','grp':2,'i':[0,'ff0000']}},
                '2':{'n':'a','seg':{'fx':250,'col':['r']}}, '3':{'n':'Toggle','win':'T=2'}, '4':{'n':'none','bri':300,'on':true},
                '5':{'n':'B','seg':{'fx':66,'pal':199}}, 'ver':1
                """))
                .startsWith("Imported 4 presets and 0 playlists.\n")
                .contains(
                        "the effect Gravimeter by ",
                        ", which needs a sound thing ('A')",
                        "own transition; the light's is used ('A')",
                        "the nightlight; use the action fadeTo ('A')",
                        "in range: pal 'r' ('A')",
                        "grouping; set grouping on our segment ('A')",
                        "single LEDs",
                        "the effect number 250, so the light shows its color ('a (2)')",
                        "in range: col 'r'",
                        "the HTTP command 'T=2' ('Toggle')",
                        "nothing in it can be shown ('Toggle')",
                        "cannot be used: 'none' ('Preset 4')",
                        "bri '300'",
                        "Copy palette1.json from WLED into palettes/ ('B')",
                        "not a numbered preset ('ver')");
    }

    @Test
    void noPresetIsOverwrittenUnasked() throws IOException {
        imported("'1':" + HALVES);
        assertThat(rig.restart("").result("desk importPresets presets.json")).contains("Already imported ('P')");
        rig.send("desk color lime", "desk savePreset p");
        assertThat(rig.result("desk importPresets presets.json")).contains("Imported 0", "has that name already");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("GGGGGGGGGG");
        assertThat(rig.result("desk importPresets presets.json true")).contains("Imported 1");
        assertThat(rig.reads("desk preset")).isEqualTo("none");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("BBBBBBBBBB");
    }

    @Test
    void anotherFileIsRefusedWithItsCause() {
        assertThatThrownBy(() -> imported("'rev':[1,0],'hw':{}")).hasMessageContaining("there are no presets in it");
        assertThatThrownBy(() -> imported("\n'1':{'n':'cut")).hasMessageContaining("presets.json, line 2");
        assertThatThrownBy(() -> rig.result("desk importPresets ../presets.json"))
                .hasMessageContaining("is not a file in");
    }

    @Test
    void allOfWledsPresetsFitWithSixteenSegmentsEach() throws IOException {
        String segment =
                "{'id':%1$d,'start':%1$d,'stop':%2$d,'grp':1,'spc':0,'of':0,'on':true,'frz':false,'bri':255,'cct':127,"
                        + "'set':0,'n':'','col':[[255,160,0,0],[0,0,0,0],[0,0,0,0]],'fx':9,'sx':128,'ix':128,'pal':11,'c1':128,"
                        + "'c2':128,'c3':16,'sel':true,'rev':false,'mi':false,'o1':false,'o2':false,'o3':false,'si':0,'m12':0}";
        String segments = IntStream.range(0, 16)
                .mapToObj(id -> segment.formatted(id, id + 1))
                .collect(Collectors.joining(","));
        assertThat(imported(IntStream.rangeClosed(1, 250)
                        .mapToObj(number -> "'" + number + "':{'bri':9,'seg':[" + segments + "]}")
                        .collect(Collectors.joining(","))))
                .startsWith("Imported 250 presets");
    }

    @Test
    void whateverStandsInAFileIsImportedOrNamedAndThenRecalledAndStored() {
        String[] values = {
            "0",
            "1",
            "2",
            "-1",
            "3.5",
            "98",
            "255",
            "65536",
            "1e99",
            "true",
            "null",
            "'~'",
            "'r'",
            "''",
            "[]",
            "{}",
            "[1,2]",
            "[[]]",
            "[[1,2,3],null,{}]",
            "[{'r':[]}]",
            "'A=&CL=9&R2=x'"
        };
        Seeded.forAll(60, random -> {
            Function<String, String> some = keys -> Stream.of(keys.split(" "))
                    .filter(key -> random.nextBoolean())
                    .map(key -> "'" + key + "':" + Seeded.oneOf(random, values) + ",")
                    .collect(Collectors.joining());
            String entries = IntStream.range(1, 12)
                    .mapToObj(number -> "'" + number + "':{" + some.apply("n on bri win")
                            + (number % 4 == 0
                                    ? "'playlist':{" + some.apply("ps dur transition repeat end r") + "}}"
                                    : "'seg':[{"
                                            + some.apply(
                                                    "id start stop len startY stopY col fx pal sx ix cct bri on rev")
                                            + "},{" + some.apply("id stop col fx") + "}]}"))
                    .collect(Collectors.joining(","));
            Files.deleteIfExists(folder.resolve("stored/desk.json"));
            assertThat(imported(entries, "a range=0-1")).startsWith("Imported ");
            List<Recallable> all = List.copyOf(rig.strip().presets().ownOf(""));
            assertThat(rig.restart("").strip().presets().ownOf("")).containsExactlyElementsOf(all);
            all.forEach(entry -> rig.strip().light("").send(ChannelSpec.PRESET, entry.name()));
            assertThat(rig.pass(300).restart("").notices).isEmpty();
        });
    }
}
