package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.Pulses;

/** The names and codes are from Raspberry Pi's page on revision codes. */
class IdentityTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "model-b-rev2, bcm2835, 000e, Raspberry Pi 1 Model B (pi1)",
        "model-b, bcm2835, 1000002, Raspberry Pi 1 Model B (pi1)",
        "model-b-plus, bcm2835, 900032, Raspberry Pi 1 Model B+ (pi1)",
        "2-model-b, bcm2836, a01041, Raspberry Pi 2 Model B (pi1)",
        "2-model-b-rev2, bcm2837, a02042, Raspberry Pi 2 Model B (pi1)",
        "model-zero, bcm2835, 900093, Raspberry Pi Zero (pi3)",
        "model-zero-w, bcm2835, 9000c1, Raspberry Pi Zero W (pi3)",
        "model-zero-2-w, bcm2837, 902120, Raspberry Pi Zero 2 W (pi3)",
        "3-model-b, bcm2837, 2a02082, Raspberry Pi 3 Model B (pi3)",
        "3-model-b-plus, bcm2837, a020d4, Raspberry Pi 3 Model B+ (pi3)",
        "4-model-b, bcm2711, 80d03115, Raspberry Pi 4 Model B (pi4)",
        "400, bcm2711, c03130, Raspberry Pi 400 (pi4)",
        "4-compute-module, bcm2711, b03140, Raspberry Pi Compute Module 4 (pi4)",
        "5-model-b, bcm2712, e04171, Raspberry Pi 5 (pi5)",
        "500, bcm2712, d04190, Raspberry Pi 500 (pi5)"
    })
    void aPiIsKnownByItsDeviceTreeOrItsRevisionAlone(String model, String processor, String revision, String name) {
        BoardLayout layout =
                new BoardLayout(root).pi(model, processor, revision).remove("proc/cpuinfo");
        assertThat(detected().name()).isEqualTo(name);
        assertThat(boardFinding(detected()).severity()).isEqualTo(Finding.Severity.OK);

        layout.pi(model, processor, revision).inDocker();
        assertThat(detected().name()).isEqualTo(name);
        assertThat(boardFinding(detected()).severity()).isEqualTo(Finding.Severity.OK);
    }

    @ParameterizedTest
    @CsvSource({
        "4-model-b, bcm2711, c0311f, PI4",
        "4-model-z, bcm2711, c037f0, PI4",
        "model-zero-9, bcm2835, 9007f0, PI3",
        "5-model-b, bcm2712, d0f171, PI5"
    })
    void aRevisionNeverSeenGetsItsFamilysClockAndAWarning(
            String model, String processor, String revision, Board family) {
        new BoardLayout(root).pi(model, processor, revision);

        assertThat(detected().board()).contains(family);
        assertThat(boardFinding(detected()).severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(boardFinding(detected()).message()).contains(revision, "set board to " + family.id());
    }

    @Test
    void inDockerANewModelIsPlacedByItsProcessor() {
        new BoardLayout(root).pi("5-model-z", "bcm2712", "d047f0").inDocker();

        assertThat(detected().board()).contains(Board.PI5);
    }

    @Test
    void anotherMakersRevisionNumberIsNotAPis() {
        BoardLayout layout = new BoardLayout(root).write("proc/cpuinfo", "Hardware\t: ODROIDC\nRevision\t: 000a\n");
        assertThat(detected().board()).isEmpty();

        layout.write("proc/cpuinfo", "Revision\t: a02082\n").write("proc/device-tree/compatible", "rockchip,rk3399\0");
        assertThat(detected().board()).isEmpty();
        assertThat(detected().spiClock()).isEqualTo(SpiClock.EXACT);
    }

    @Test
    void aNamedBoardOverridesDetectionAndEndsTheWarning() {
        BoardLayout.pi5(root);
        assertThat(new Machine(root, Board.parse("Pi 4")).spiClock().parentHertz())
                .isEqualTo(500_000_000);

        new BoardLayout(root).pi("4-model-b", "bcm2711", "c0311f");
        assertThat(boardFinding(new Machine(root, Board.parse("pi4"))).severity())
                .isEqualTo(Finding.Severity.OK);
    }

    @Test
    void boardsAreReadAsPeopleTypeThem() {
        assertThat(Board.parse(" AUTO ")).isEmpty();
        assertThat(Board.parse("")).isEmpty();
        assertThat(Board.parse("PI-3")).contains(Board.PI3);
        assertThatThrownBy(() -> Board.parse("pi2"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'pi2'", "auto, pi1, pi3, pi4, pi5");
    }

    @Test
    void eachBoardHasItsDocumentedClock() {
        assertThat(Stream.of(Board.values())
                        .collect(Collectors.toMap(
                                Board::id, board -> board.clock().parentHertz())))
                .isEqualTo(Pulses.PARENT_HERTZ);
    }

    private Machine detected() {
        return new Machine(root, Optional.empty());
    }

    private static Finding boardFinding(Machine machine) {
        return TimingChecks.boardAndClock(machine).get(0);
    }
}
