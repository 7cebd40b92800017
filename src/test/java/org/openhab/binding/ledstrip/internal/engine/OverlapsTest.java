package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;

/** Where bars, pixels, fades and overlapping segments meet. */
class OverlapsTest {
    private final Rig rig = Rig.started("", "a range=0-3", "b range=2-5");

    @ParameterizedTest
    @ValueSource(strings = {"b color OFF", "b fadeTo OFF 0", "desk color 100", "remove"})
    void aSlowFadeOutOverAnotherSegmentCanBeCutShort(String line) {
        rig.send("a color lime", "b color blue", "b fadeTo OFF 600000");
        assertThat((line.equals("remove") ? rig.removeSegment("b") : rig.send(line))
                        .pass(20)
                        .letters())
                .isEqualTo("GGGG......");
    }

    @Test
    void pixelsAreAsDimAsTheirLight() {
        assertThat(rig.send("desk color 0,0,10", "desk setPixels 0-2 white").led(0))
                .isEqualTo(rig.led(9));
        assertThat(rig.send("desk color 100").led(0)).containsExactly(255, 255, 255);
    }

    @ParameterizedTest
    @CsvSource({"desk,8,GGGGGGG.R.,........R.", "a,3,GGGR......,...R......"})
    void pixelsStayOnABarThatMovesEvenThroughZero(String light, int pixel, String at70, String atZero) {
        rig.send(light + " color lime", light + " progress 20", light + " setPixels " + pixel + " red");
        assertThat(rig.send(light + " progress 70").letters()).isEqualTo(at70);
        assertThat(rig.send(light + " progress 0").letters()).isEqualTo(atZero);
        assertThat(rig.send(light + " progress 70").letters()).isEqualTo(at70);
    }

    @Test
    void aLaterSegmentStaysAboveABarThatMoves() {
        assertThat(rig.send("a color lime", "a progress 25", "b color blue", "a progress 100")
                        .letters())
                .isEqualTo("GGBBBB....");
        rig.send("desk color red", "desk progress 10", "b color blue", "desk progress 80");
        assertThat(rig.letters()).isEqualTo("RRBBBBRR..");
        assertThat(rig.reads("desk progress")).isEqualTo("80");
        assertThat(rig.send("desk color OFF", "desk progress 50").letters()).isEqualTo("RRBBB.....");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ON", "100", "INCREASE"})
    void aSegmentBeyondTheStripsBarReadsOffAndLightsWhenItIsTold(String command) {
        assertThat(rig.send("desk color red", "desk progress 20").reads("b color"))
                .isEqualTo("277,3,0");
        assertThat(rig.send("desk progress 30").reads("b color")).isEqualTo("277,3,100");
        assertThat(rig.send("desk progress 20", "b color " + command).letters()).isEqualTo("RRRRRR....");
    }

    @Test
    void aWipeBringsTheRememberedLightBack() {
        rig.send("a color lime", "b color blue", "desk color OFF").queue("desk wipe ON 1000");
        assertThat(rig.pass(250).letters()).isEqualTo("GGB.......");
        assertThat(rig.pass(800).letters()).isEqualTo("GGBBBB....");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range=0-9 grouping=3,5,2             | 1 | ...RRRRR..
            range=9-0 grouping=3;5;2             | 2 | RR........
            range=0-9 grouping=1,6,3 mirror=true | 0 | R......RRR
            """)
    void groupsMayDiffer(String shape, int pixel, String letters) {
        assertThat(Rig.started("", "part " + shape)
                        .send("part setPixels " + pixel + " red")
                        .restart("")
                        .letters())
                .isEqualTo(letters);
    }

    @Test
    void aListOfGroupsThatDoesNotAddUpIsRefused() {
        assertThatThrownBy(() -> rig.segment("a range=0-9 grouping=3,3,3"))
                .hasMessageContainingAll("adds up to 9", "has 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"255,0,0", "0,255,0", "255,128,0"})
    void redGreenAndBlueInAnActionGetAHint(String color) {
        assertThatThrownBy(() -> rig.send("desk fadeTo " + color + " 0"))
                .hasMessageContainingAll("hue, saturation and brightness", "#RRGGBB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"red, lime, blue", "#F00,#0F0;240,100,100", "0,100,100; lime, blue"})
    void commasMaySeparateNamedColours(String colors) {
        assertThat(Rig.started("leds=3").send("desk gradient " + colors).letters())
                .isEqualTo("RGB");
    }

    @Test
    void severalChangesAreMadeAsOneOrNotAtAll() {
        Change red = new Change.Commanded(new Command.SetColor(new Hsb(0, 100, 100)));
        Hsb blue = new Hsb(240, 100, 100);
        Light light = rig.strip().light("a");
        assertThatThrownBy(() -> light.apply(
                        List.of(red, new Change.ColorPixels(PixelRange.parse("99"), blue)), Transition.AT_ONCE))
                .isInstanceOf(InvalidInputException.class);
        assertThat(rig.pass(100).letters()).isEqualTo("..........");
        rig.forget();
        light.apply(List.of(red, new Change.ColorPixels(PixelRange.parse("1"), blue)), Transition.AT_ONCE);
        assertThat(rig.pass(20).frames)
                .extracting(Frame::letters)
                .singleElement()
                .asString()
                .startsWith("RBR");
    }

    @Test
    void aSegmentThatReadsOffBeyondTheBarHidesNothing() {

        Rig three = Rig.started("", "low range=4-9", "high range=5-6")
                .send("low color blue", "high color blue", "desk progress 20");

        assertThat(three.send("low color 50").letters()).endsWith("BBBBBB");
    }
}
