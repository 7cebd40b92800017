package org.openhab.binding.ledstrip.internal.library.shows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Fseq;

class ShowFileTest {
    private static final int FRAMES = 600;

    @TempDir
    Path folder;

    private static byte[] noise(int frame) {
        byte[] bytes = new byte[50];
        new Random(frame).nextBytes(bytes);
        return bytes;
    }

    private Path write(Fseq.Kind kind, int... sparse) throws IOException {
        return new Fseq(kind, 25, 2, sparse).write(folder.resolve("song.fseq"), FRAMES, ShowFileTest::noise);
    }

    private static ShowFile read(Path file) {
        return ShowFile.KIND.reader().apply("song", file);
    }

    @ParameterizedTest
    @EnumSource
    void anyFrameIsFoundInAnyOrderAlsoPast255Blocks(Fseq.Kind kind) throws IOException {
        try (ShowReader reader = new ShowReader(read(write(kind)), bytes -> {})) {
            byte[] part = new byte[60];
            for (int frame : new int[] {0, 1, 2, 599, 598, 598, 7, 520, 0}) {
                reader.read(frame, 5, part);
                assertThat(part).isEqualTo(Arrays.copyOfRange(noise(frame), 5, 65));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RAW", "ZSTD", "ZLIB"})
    void sparseRangesGoToTheirChannelsAndTheRestIsDark(Fseq.Kind kind) throws IOException {
        try (ShowReader reader = new ShowReader(read(write(kind, 70_040, 20, 70_000, 30)), bytes -> {})) {
            byte[] part = new byte[45];
            reader.read(9, 70_010, part);
            assertThat(Arrays.copyOfRange(part, 0, 20)).isEqualTo(Arrays.copyOfRange(noise(9), 30, 50));
            assertThat(Arrays.copyOfRange(part, 20, 30)).containsOnly(0);
            assertThat(Arrays.copyOfRange(part, 30, 45)).isEqualTo(Arrays.copyOf(noise(9), 15));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCutOffFileIsRefusedWhereverItEnds(Fseq.Kind kind) throws IOException {
        Path file = write(kind);
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {0, 3, 20, 30, 100, whole.length / 2, whole.length - 1}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(file)).hasMessageContainingAll("song.fseq", "cut off");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 60, not an FSEQ",
        "7, 3, version 3",
        "13, 1, limit",
        "12, 39, limit at its frame rate is 2500000",
        "17, -1, longer than 24 hours",
        "18, 0, no frames",
        "20, 7, damaged",
        "32, 1, damaged"
    })
    void aBadHeaderIsRefusedWithItsCause(int at, byte value, String cause) throws IOException {
        Path file = write(Fseq.Kind.ZSTD);
        byte[] bytes = Files.readAllBytes(file);
        bytes[at] = value;
        Files.write(file, bytes);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
