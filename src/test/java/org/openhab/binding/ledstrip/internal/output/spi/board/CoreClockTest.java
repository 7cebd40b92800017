package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The clocks are from Raspberry Pi's pages on overclocking and on the UARTs. A semicolon stands for a new line. */
class CoreClockTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "model-b-plus, '', 250, 250",
        "2-model-b, core_freq=500, 500, 250",
        "3-model-b, '', 400, 250",
        "3-model-b, core_freq=250, 250, 250",
        "3-model-b, core_freq_min=400, 400, 400",
        "3-model-b, gpu_freq=250, 250, 250",
        "3-model-b, core_freq=300;gpu_freq=250, 300, 250",
        "3-model-b, core_freq=200, 200, 200",
        "3-model-b, core_freq=0, 400, 250",
        "3-model-b, core_freq=250000000, 400, 250",
        "3-model-b, force_turbo=1, 400, 400",
        "3-model-b, enable_uart=1, 250, 250",
        "3-model-b, enable_uart=0, 400, 250",
        "3-model-b, enable_uart=1;force_turbo=1, 400, 400",
        "3-model-b, enable_uart=1;dtoverlay=disable-bt, 400, 250",
        "3-model-b, enable_uart=1;core_freq=400, 400, 250",
        "model-zero-w, enable_uart=1, 250, 250",
        "model-zero, enable_uart=1, 400, 250",
        "4-model-b, '', 500, 200",
        "4-model-b, core_freq=500, 500, 200",
        "4-model-b, core_freq_min=500, 500, 500",
        "4-model-b, core_freq_fixed=1, 500, 500",
        "4-model-b, core_freq_fixed=0, 500, 200",
        "4-model-b, core_freq_fixed=1;hdmi_enable_4kp60=1, 550, 550",
        "3-model-b, core_freq_fixed=1;enable_uart=1, 400, 400",
        "4-model-b, hdmi_enable_4kp60=1;core_freq=500;core_freq_min=500, 550, 500",
        "5-model-b, core_freq=910, 200, 200"
    })
    void theFileSetsTheClock(String model, String lines, int busy, int idle) {
        assertThat(machine(model, lines).coreClock()).contains(new CoreClock(busy, idle));
    }

    @ParameterizedTest
    @CsvSource({
        "3-model-b, '', Add the line core_freq=250 at the end of /boot/firmware/config.txt",
        "4-model-b, core_freq=500, Add the lines core_freq=500 and core_freq_min=500 at the end",
        "4-model-b, hdmi_enable_4kp60=1, core_freq=550 and core_freq_min=550"
    })
    void aClockThatDropsIsAWarningWithTheLinesToAdd(String model, String lines, String cure) {
        assertThat(warnings(machine(model, lines))).singleElement().asString().contains("white", cure);
    }

    @Test
    void doingWhatTheWarningSaysEndsIt() {
        Seeded.forAll(200, random -> {
            String model = Seeded.oneOf(random, "2-model-b", "3-model-b", "model-zero-w", "4-model-b", "400");
            String lines = Seeded.jumble(
                    random,
                    6,
                    "core_freq=600;",
                    "core_freq=250;",
                    "core_freq_min=150;",
                    "core_freq_min=400;",
                    "gpu_freq=450;",
                    "gpu_freq_min=200;",
                    "hdmi_enable_4kp60=1;",
                    "enable_uart=1;",
                    "[pi4];",
                    "[none];");
            String cure = Pattern.compile("\\w+=\\d+")
                    .matcher(String.join(" ", warnings(machine(model, lines))))
                    .results()
                    .map(line -> ";" + line.group())
                    .collect(Collectors.joining());

            assertThat(machine(model, lines + "[all]" + cure).hasSteadyClock())
                    .as(lines)
                    .isTrue();
        });
    }

    @Test
    void theOlderBootFolderCountsOnlyWhereTheNewerHasNoFile() {
        BoardLayout layout = BoardLayout.pi3(root).write("boot/config.txt", "core_freq=250");
        assertThat(new Machine(root, Optional.empty()).hasSteadyClock()).isFalse();

        layout.remove("boot/firmware");
        assertThat(new Machine(root, Optional.empty()).hasSteadyClock()).isTrue();

        layout.write("boot/config.txt", "");
        assertThat(warnings(new Machine(root, Optional.empty())))
                .singleElement()
                .asString()
                .contains(" /boot/config.txt");
    }

    @Test
    void aContainerIsToldHowToSeeTheFile() {
        BoardLayout layout = BoardLayout.readyPi4(root).inDocker();
        assertThat(warnings(new Machine(root, Optional.empty())))
                .singleElement()
                .asString()
                .contains("cannot be read", "-v /boot/firmware:/boot/firmware:ro");

        layout.configTxt("[pi4]", "include leds.txt").write("boot/firmware/leds.txt", "core_freq_min=500");
        assertThat(warnings(new Machine(root, Optional.empty()))).isEmpty();
    }

    @Test
    void compositeVideoLeavesThePi4sClockInDoubt() {
        assertThat(warnings(machine("4-model-b", "core_freq_fixed=1;enable_tvout=1")))
                .singleElement()
                .asString()
                .contains("enable_tvout", "--measure");
        assertThat(warnings(machine("3-model-b", "core_freq_fixed=1;enable_tvout=1")))
                .isEmpty();
    }

    private Machine machine(String model, String lines) {
        new BoardLayout(root)
                .write("proc/device-tree/compatible", "raspberrypi," + model + "\0")
                .configTxt(lines.replace(';', '\n'));
        return new Machine(root, Optional.empty());
    }

    private static List<String> warnings(Machine machine) {
        return new Diagnosis(TimingChecks.boardAndClock(machine)).warnings();
    }
}
