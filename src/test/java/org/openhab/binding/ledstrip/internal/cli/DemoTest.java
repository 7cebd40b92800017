package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;
import org.openhab.binding.ledstrip.testing.Rig;

class DemoTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 3, 7, 12, 20, 30, 41, 42, 80})
    void aTourOfAnyLengthFillsItsTimeWithColourBrightnessAndEffects(double seconds) {
        List<DemoTour.Step> steps = DemoTour.within(seconds);

        assertThat(steps.stream().mapToDouble(DemoTour.Step::seconds).sum()).isCloseTo(seconds, within(1e-9));
        assertThat(steps)
                .flatMap(DemoTour.Step::lines)
                .contains("shelf color 0,100,100", "shelf color 15", "room effect rainbow");
    }

    @Test
    void everyStepChangesTheLedsAlsoTheSecondTimeRound() {
        Rig rig = demoRig();
        for (int tour = 0; tour < 2; tour++) {
            send(rig, DemoTour.RESET);
            for (DemoTour.Step step : DemoTour.within(DemoTour.SECONDS)) {
                String before = leds(rig);
                send(rig, step.lines());
                rig.pass(150);
                assertThat(leds(rig)).as(step.caption()).isNotEqualTo(before);
                rig.pass((long) (step.seconds() * 1000) - 150);
            }
        }
        assertThat(rig.notices).isEmpty();
    }

    @Test
    void lightIsEncodedForTheScreenAndADarkLedIsADot() {
        Rig rig = Rig.started("leds=3", "lit range=0-1").send("lit color 0,100,20");

        // A fifth of the light is 124 in sRGB.
        assertThat(leds(rig)).startsWith("\033[48;2;124;0;0m  \033[48;2;0;0;0m").endsWith(".\033[0m");
    }

    @Test
    void onATerminalEachPictureFitsAndReplacesTheLastAndTheCursorComesBack() {
        StringWriter out = new StringWriter();
        StripView view = demoRig().strip().view().orElseThrow();
        List<DemoTour.Step> steps = DemoTour.within(DemoTour.SECONDS);
        DemoScreen screen = new DemoScreen(new PrintWriter(out), true);
        steps.forEach(step -> screen.draw(step, view));
        screen.close();
        screen.draw(steps.get(0), view);

        String[] pictures = out.toString().split("\033\\[13A");
        assertThat(pictures).hasSameSizeAs(steps);
        for (int at = 0; at < pictures.length; at++) {
            List<String> rows =
                    List.of(pictures[at].replaceAll("\033\\[[?;\\d]*\\w|\r", "").split("\n", -1));
            assertThat(rows).hasSize(13 + 1).allMatch(row -> row.matches("[ -~]{0,79}"));
            assertThat(rows)
                    .containsAll(steps.get(at).lines().stream()
                            .map(line -> "  > " + line)
                            .toList());
        }
        assertThat(out.toString()).startsWith("\033[?25l\033[?7l").endsWith("\033[?7h\033[?25h");
    }

    @Test
    void thePanelIsDrawnInRowsAndEachOfItsStepsShows() {
        Rig rig = Rig.started("leds=256 width=32").send("desk setPixels 32 red");
        List<String> rows = StripDrawing.panel(rig.strip().view().orElseThrow());
        assertThat(rows).hasSize(8);
        assertThat(rows.get(1).replaceAll("\033\\[[;\\d]*m", "")).isEqualTo("  " + ". ".repeat(31));
        for (DemoTour.Step step : DemoTour.onThePanel(DemoTour.SECONDS)) {
            String before = leds(rig);
            send(rig, step.lines());
            assertThat(leds(rig.pass(150))).as(step.caption()).isNotEqualTo(before);
            rig.pass((long) (step.seconds() * 1000));
        }
    }

    private static Rig demoRig() {
        return Rig.started(
                "leds=72 gamma=2.2 transition=300",
                DemoTour.RANGES.entrySet().stream()
                        .map(range -> range.getKey() + " range=" + range.getValue())
                        .toArray(String[]::new));
    }

    private static void send(Rig rig, List<String> lines) {
        lines.forEach(line -> rig.queue(line.replace(DemoTour.STRIP, Rig.STRIP)));
    }

    private static String leds(Rig rig) {
        return StripDrawing.leds(rig.strip().view().orElseThrow());
    }
}
