package org.openhab.binding.ledstrip.internal.library.shows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the real zstd library packs. */
class ZstdStreamTest {
    private final List<Long> grown = new ArrayList<>();

    private ZstdStream open(byte[] packed) {
        return new ZstdStream(new ByteArrayInputStream(packed), grown::add);
    }

    /** Stretches of noise, of few values, of one value, and of copies from near and far. */
    private static byte[] mixture(Random random, int length) {
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; ) {
            int end = Math.min(length, at + 1 + random.nextInt(1 << random.nextInt(19)));
            int values = 1 << random.nextInt(9);
            int copiesIn16 = random.nextInt(3) * random.nextInt(9);
            int distance = 1;
            for (; at < end; at++) {
                distance = random.nextInt(24) == 0 ? 1 + random.nextInt(1 << random.nextInt(19)) : distance;
                bytes[at] = at >= distance && random.nextInt(16) < copiesIn16
                        ? bytes[at - distance]
                        : (byte) Math.min(random.nextInt(values), random.nextInt(values));
            }
        }
        return bytes;
    }

    private static byte[] streamed(byte[] bytes, int level, int windowLog, int flushEvery) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZstdOutputStream out = new ZstdOutputStream(packed, level)) {
            out.setWindowLog(windowLog).setChecksum(windowLog % 2 == 1);
            for (int at = 0; at < bytes.length; at += flushEvery) {
                out.write(bytes, at, Math.min(flushEvery, bytes.length - at));
                out.flush();
            }
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {-10, 1, 2, 3, 7, 13, 19})
    void everyLevelWindowAndSizeComesBack(int level) throws IOException {
        Random random = new Random(level);
        for (int sizeLog = 0; sizeLog < 20; sizeLog++) {
            byte[] bytes = mixture(random, (1 << sizeLog) + random.nextInt(1 << sizeLog) / 4);
            ByteArrayOutputStream frames = new ByteArrayOutputStream();
            frames.writeBytes(streamed(bytes, level, 10 + random.nextInt(9), 40 << random.nextInt(14)));
            frames.writeBytes(HexFormat.of().parseHex("532a4d18" + "02000000" + "ffff"));
            frames.writeBytes(Zstd.compress(bytes, level));
            ZstdStream in = open(frames.toByteArray());
            assertThat(Arrays.mismatch(in.readNBytes(bytes.length), bytes)).isEqualTo(-1);
            assertThat(Arrays.mismatch(in.readNBytes(bytes.length), bytes)).isEqualTo(-1);
            assertThatThrownBy(in::read).isInstanceOf(EOFException.class);
        }
    }

    @Test
    void itHoldsWhatTheFileAsksForUpToLevel19() throws IOException {
        byte[] dark = new byte[300_000];
        assertThat(open(streamed(dark, 1, 23, 1000)).readNBytes(dark.length)).isEqualTo(dark);
        assertThatThrownBy(open(streamed(dark, 1, 24, 1000))::read).isInstanceOf(IOException.class);
        assertThat(grown).containsExactly((8L << 20) + (128 << 10));
    }

    @Test
    void damageGivesOtherBytesOrAnIoExceptionAndNothingElse() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 20; round++) {
            byte[] sound = streamed(mixture(random, 3000), 1 + round % 9, 10, 1000);
            byte[] packed = sound.clone();
            ByteArrayInputStream source = new ByteArrayInputStream(packed);
            ZstdStream in = new ZstdStream(source, grown::add);
            for (int trial = 0; trial < 100; trial++) {
                System.arraycopy(sound, 0, packed, 0, sound.length);
                packed[random.nextInt(packed.length)] = (byte) random.nextInt();
                source.reset();
                try {
                    assertThat(in.restart().readNBytes(3000)).hasSize(3000);
                } catch (IOException damaged) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(500);
    }
}
