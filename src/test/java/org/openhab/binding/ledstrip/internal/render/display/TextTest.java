package org.openhab.binding.ledstrip.internal.render.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.binding.ledstrip.testing.Rig;

class TextTest {
    private static final String DARK = (".".repeat(32) + "\n").repeat(8);

    @Test
    void aTextThatFitsStandsInTheMiddle() {
        Rig rig = Panel.red().send("desk text 12:34");
        assertThat(Panel.of(rig)).isEqualTo("""
                ................................
                ........R..RRR...RRR.R.R........
                .......RR....R.R...R.R.R........
                ........R..RRR....RR.R.R........
                ........R..R.......R.RRR........
                ........R..R...R...R...R........
                .......RRR.RRR...RRR...R........
                ................................
                """);
        assertThat(rig.reads("desk text")).isEqualTo("12:34");
        long wakeUps = rig.pass(120_000).forget().time.wakeUps();
        assertThat(rig.pass(600_000).frames).isEmpty();
        assertThat(rig.time.wakeUps()).isEqualTo(wakeUps);
    }

    @Test
    void aColorAPaletteAndABackgroundKeepTheText() {
        Rig rig = Panel.red().send("desk text Hi").pass(400);
        String red = Panel.of(rig);
        assertThat(Panel.of(rig.send("desk color blue", "desk background 120,100,100")))
                .isEqualTo(red.replace('R', 'B').replace('.', 'G'));
        assertThat(Panel.of(rig.send("desk background OFF", "desk palette fire", "desk effect-reverse ON"))
                        .replaceAll("[^.\n]", "R"))
                .isEqualTo(red);
        assertThat(rig.send("desk text \"\"").letters()).isEqualTo("B".repeat(256));
        assertThat(rig.reads("desk text")).isEmpty();
    }

    @Test
    void aLongTextScrollsFifteenColumnsASecondWithAFrameForEach() {
        Rig rig = Panel.red().send("desk text The washing is done").pass(1010);
        List<String> before =
                Panel.of(rig).lines().map(row -> row.substring(15)).toList();
        assertThat(String.join("", before)).contains("R");
        assertThat(Panel.of(rig.forget().pass(1000)).lines().map(row -> row.substring(0, 17)))
                .isEqualTo(before);
        assertThat(rig.frames).hasSize(15);
        assertThat(rig.send("desk effect-speed 100").forget().pass(1000).frames).hasSizeBetween(55, 61);
    }

    @Test
    void scrollingComesRoundWithoutAJumpAlsoWhenAValueChangesItsLength() {
        Rig rig = Panel.red().send("desk text The washing is done in {left}").forget();
        rig.pass(30_000).send("desk setValue left 1234567").pass(30_000);
        int jumps = 0;
        for (int frame = 1; frame < rig.frames.size(); frame++) {
            List<String> earlier = Panel.rows(rig.frames.get(frame - 1).letters(), 32)
                    .lines()
                    .map(row -> row.substring(1))
                    .toList();
            jumps += Panel.rows(rig.frames.get(frame).letters(), 32)
                            .lines()
                            .map(row -> row.substring(0, 31))
                            .toList()
                            .equals(earlier)
                    ? 0
                    : 1;
        }
        // The frame for the new value.
        assertThat(jumps).isEqualTo(1);
    }

    @Test
    void aLargePanelEnlargesAndALowOneUsesTheSmallFont() {
        assertThat(Panel.of(Rig.started("leds=128 width=8").send("desk color red", "desk text -"))
                        .replace("........\n", ""))
                .isEqualTo(".RRRRRR.\n.RRRRRR.\n");
        assertThat(Panel.of(Rig.started("leds=25 width=5").send("desk color red", "desk text 2")))
                .isEqualTo(".RRR.\n...R.\n.RRR.\n.R...\n.RRR.\n");
    }

    @Test
    void aLineShowsItsColorAndSaysWhy() {
        Rig rig = Rig.started("").send("desk color red", "desk text Hi");
        assertThat(rig.letters()).isEqualTo("RRRRRRRRRR");
        assertThat(rig.notices).singleElement().asString().contains("set the strip's width");
    }

    @Test
    void theFontsHaveEuropeanAndCyrillicLetters() {
        String letters =
                "ÄÖÜäöüßéèêëàâçîïôùûÿœÆæØøÅåñ¿¡ãõðþĄąĆćĘęŁłŃńŚśŹźŻżČčĎďĚěŇňŘřŠšŤťŮůŽžĽľŐőŰűĂăȘșȚțĐđĞğİıАБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяІіЇїЄєҐґЎўЂђЉљЊњЋћЏџ°€";
        for (Font font : List.of(Font.NORMAL, Font.SMALL)) {
            assertThat(font.glyphsOf(letters))
                    .hasSize(letters.length())
                    .doesNotContainAnyElementsOf(font.glyphsOf("\uFFFD"));
        }
        assertThat(Font.NORMAL.glyphsOf("a\u0308ệ\n😀\uFE0F"))
                .containsExactlyElementsOf(Font.NORMAL.glyphsOf("äe \uFFFD"));
    }

    @Test
    void theClockTurnsOnTheMinuteInTheRegionsZone() {
        Rig rig = Panel.red();
        rig.engine().useRegion(() -> ZoneId.of("Asia/Kathmandu"), () -> Locale.GERMANY);
        rig.time.moveWallClock(
                Duration.ofMillis(Instant.parse("2027-03-04T18:14:30Z").toEpochMilli() - rig.time.epochMillis()));
        assertThat(Panel.of(rig.send("desk text {time}").pass(29_900))).isEqualTo(Panel.showing("23:59"));
        assertThat(Panel.of(rig.forget().pass(100))).isEqualTo(Panel.showing("00:00"));
        assertThat(rig.pass(600_000).frames).hasSize(11);
        assertThat(Panel.of(rig.send("desk text {date}"))).isEqualTo(Panel.showing("05.03."));
        assertThat(Panel.of(rig.send("desk text {time:H:mm:ss}").pass(2000))).isEqualTo(Panel.showing("0:10:02"));
    }

    @ParameterizedTest
    @CsvSource({"en-US,3/5", "en-GB,05/03", "sv-SE,03-05", "nl-NL,05-03", "hu-HU,03. 05.", "bg-BG,5.03.", "ja-JP,03/05"
    })
    void aDateIsTheDayAndMonthInTheLanguagesOrder(String language, String date) {
        assertThat(new WallClock(() -> 0, () -> ZoneOffset.UTC, () -> Locale.forLanguageTag(language))
                        .format("", Instant.parse("2027-03-05T12:00:00Z").toEpochMilli()))
                .isEqualTo(date);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {v}       | 21.46 °C   | 21.46 °C
            {V:1}°    | 21.46 °C   | 21.5°
            {v:0}     | -0.4       | 0
            {v:%.2f}  | 3          | 3.00
            {v:0,0}   | 1.25       | 1,3
            {v:1}     | 1,5 kW     | 1.5
            {v:1}     | ON         | ON
            {v:1}     | 12:30      | 12:30
            {v:1}     | UNDEF      | -
            {other}   | 1          | -
            {v}       | {time}     | {{time}}
            {v        | 1          | {{v
            """)
    void aValueIsFilledInAndIsOnlyEverText(String text, String value, String shown) {
        assertThat(Panel.of(Panel.red().send("desk text " + text, "desk setValue v " + value)))
                .isEqualTo(Panel.showing(shown))
                .isNotEqualTo(DARK);
    }

    @Test
    void aSetValueOutlivesARestartAndAnItemsIsToldAnew() {
        Rig rig = Panel.red().send("desk text {a}{b}", "desk setValue a 1");
        rig.strip().light("").followValue("b", "2");
        assertThat(Panel.of(rig.pass(20))).isEqualTo(Panel.showing("12"));
        assertThat(Panel.of(rig.restart(""))).isEqualTo(Panel.showing("1-"));
    }

    @Test
    void aValueTurnsNoLightOn() {
        Rig rig = Panel.red().send("desk text {a}", "desk color OFF").pass(400);
        assertThat(Panel.of(rig.send("desk setValue a 1"))).isEqualTo(DARK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text {icon:sunn}      | Did you mean 'sun'?
            text {v:many}         | a number of decimals
            text {time:bogus}     | {time:h:mm a}
            setValue time 1       | are taken
            notify Hi black 1     | nobody could read it
            notify "" red 1       | has no text
            image cat             | Put its file in images/
            """)
    void badInputIsRefusedAndChangesNothing(String line, String message) {
        Rig rig = Panel.red().send("desk text Hi");
        assertThatThrownBy(() -> rig.send("desk " + line)).hasMessageContaining(message);
        assertThat(Panel.of(rig.pass(20))).isEqualTo(Panel.showing("Hi"));
    }

    @Test
    void limitsAreNamed() {
        Rig rig = Panel.red();
        assertThatThrownBy(() -> rig.send("desk text " + "x".repeat(1001))).hasMessageContaining("limit is 1000");
        assertThatThrownBy(() -> rig.send("desk setValue v " + "x".repeat(256))).hasMessageContaining("limit is 255");
        assertThatThrownBy(
                        () -> IntStream.rangeClosed(0, 500).forEach(name -> rig.queue("desk setValue v" + name + " 1")))
                .hasMessageContaining("500 values");
        assertThatThrownBy(() -> IntStream.rangeClosed(0, 100).forEach(name -> rig.queue("desk notify Hi red 1")))
                .hasMessageContaining("100 notifications");
    }

    @Test
    void notificationsQueueAndThenAllIsAsBefore() {
        Rig rig =
                Panel.red().send("desk text Hi", "desk background 240,100,100").pass(400);
        String before = Panel.of(rig);
        assertThat(Panel.of(rig.forget()
                        .send("desk notify One lime 2", "desk notify Two red 3")
                        .pass(1900)))
                .isEqualTo(Panel.showing("One").replace('R', 'G'));
        assertThat(Panel.of(rig.pass(200))).isEqualTo(Panel.showing("Two"));
        assertThat(rig.reports).allMatch(report -> report.matches("desk (current|power) .*"));
        assertThat(Panel.of(rig.restart("").pass(2700))).isEqualTo(Panel.showing("Two"));
        assertThat(Panel.of(rig.pass(300))).isEqualTo(before);
    }

    @Test
    void aNotificationShowsOnADarkPanelUntilItIsReadOrSwitchedOff() {
        Rig rig = Panel.red().send("desk color OFF").pass(10_000).send("desk notify \"" + "8".repeat(50) + "\" red 0");
        assertThat(rig.reads("desk supply")).isEqualTo("ON");
        assertThat(Panel.of(rig.pass(13_500))).isNotEqualTo(DARK);
        assertThat(Panel.of(rig.pass(1000))).isEqualTo(DARK);
        assertThat(Panel.of(
                        rig.send("desk notify A red 9", "desk notify B red 9").send("desk color OFF")))
                .isEqualTo(DARK);
        assertThat(Panel.of(rig.pass(10_000))).isEqualTo(DARK);
    }

    @Test
    void areasThatShareNoLedNotifyAtOnce() {
        Rig rig = Panel.red("left area=0,0,16,8", "right area=16,0,16,8")
                .send("left notify A blue 5", "right notify B lime 5");
        assertThat(rig.letters()).contains("B", "G");
    }

    @Test
    void aSceneBringsATextOrAnImageBackInAnyOrder() {
        List<String> looks = List.of("text Hi", "image heart", "effect fire", "progress 40", "color blue");
        Random random = new Random(18);
        for (int round = 0; round < 120; round++) {
            boolean isText = round % 2 == 0;
            Rig rig = Panel.red()
                    .send(isText ? "desk text Hi" : "desk image heart")
                    .pass(400);
            List<String> channels = new ArrayList<>(List.of("color", "text", "image", "palette", "background"));
            if (!isText) {
                channels.add("effect");
            }
            boolean isDark = random.nextInt(4) == 0;
            if (isDark) {
                rig.send("desk color OFF");
            }
            Collections.shuffle(channels, random);
            Supplier<List<String>> states = () -> channels.stream()
                    .map(channel -> "desk " + channel + " \"" + rig.reads("desk " + channel) + "\"")
                    .toList();
            List<String> scene = states.get();
            rig.pass(400)
                    .send("desk color lime", "desk " + looks.get(random.nextInt(5)))
                    .pass(400)
                    .send(scene.toArray(String[]::new));
            if (isDark) {
                assertThat(rig.shown().sum()).isZero();
            } else {
                assertThat(states.get()).isEqualTo(scene);
            }
        }
    }
}
