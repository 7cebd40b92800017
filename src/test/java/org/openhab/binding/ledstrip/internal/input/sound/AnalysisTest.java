package org.openhab.binding.ledstrip.internal.input.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.Music;
import org.openhab.binding.ledstrip.testing.Programs;

/** What the analysis makes of sounds whose truth is known. */
class AnalysisTest {
    @TempDir
    Path folder;

    private static List<Double> beatsOf(Path file) throws IOException {
        List<Double> beats = new ArrayList<>();
        FileBeats.find(file, beats::add);
        return beats;
    }

    private List<Double> beatsOf(DoubleUnaryOperator sound, int rate, double seconds) throws IOException {
        return beatsOf(Music.wav(folder.resolve("song.wav"), sound, rate, seconds));
    }

    private static void assertOnEveryBeat(List<Double> beats, double tempo, double from, double to) {
        double period = 60 / tempo;
        assertThat(beats.stream().filter(beat -> beat > from && beat < to).toList())
                .hasSizeBetween((int) ((to - from) / period) - 1, (int) ((to - from) / period) + 1)
                .allSatisfy(beat -> assertThat(Math.IEEEremainder(beat, period)).isCloseTo(0, within(0.02)));
    }

    @ParameterizedTest
    @CsvSource({"92, 44100, 1", "120, 48000, 1", "128, 16000, 1", "150, 8000, 1", "120, 44100, 0.01"})
    void theBeatIsOnTimeAtAnyTempoRateAndVolume(double tempo, int rate, double gain) throws IOException {
        assertOnEveryBeat(beatsOf(Music.drums(tempo).andThen(sample -> gain * sample), rate, 12), tempo, 4, 12);
    }

    @Test
    void theBeatIsPredictedSoItAlsoComesWhenTheDrummerLeavesOneOut() throws IOException {
        DoubleUnaryOperator drums = Music.drums(120);
        assertOnEveryBeat(beatsOf(at -> at > 7.9 && at < 8.9 ? 0 : drums.applyAsDouble(at), 22_050, 12), 120, 6, 12);
    }

    @Test
    void whatComesLaterChangesNoEarlierBeat() throws IOException {
        DoubleUnaryOperator changing = at -> Music.drums(at < 8 ? 120 : 97).applyAsDouble(at);
        List<Double> whole = beatsOf(changing, 22_050, 24);
        assertThat(whole).startsWith(beatsOf(changing, 22_050, 8.2).toArray(Double[]::new));
        assertOnEveryBeat(whole, 97, 19, 24);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.0003, 0", "0.01, 0", "0.05, 0", "0.003, 0.005"})
    void hissAndHumAreSilence(double hiss, double hum) {
        SoundHistory room = Music.analysed(at -> hiss * Music.noise(at) + hum * Math.sin(2 * Math.PI * 50 * at), 12);
        for (double at = 0; at < 12; at += 0.1) {
            Sound sound = Music.at(room, at);
            assertThat(new float[] {sound.presence(), sound.volume(), sound.band(0.5f), sound.onset(), sound.tempo()})
                    .as("at %s s", at)
                    .containsOnly(0);
        }
    }

    @Test
    void silenceComesSoonAfterTheMusicThoughTheHissStays() {
        DoubleUnaryOperator drums = Music.drums(120);
        SoundHistory room = Music.analysed(at -> 0.005 * Music.noise(at) + (at < 6 ? drums.applyAsDouble(at) : 0), 10);
        assertThat(Music.at(room, 5.9).tempo()).isCloseTo(120, within(1f));
        assertThat(Music.at(room, 9.5).presence()).isZero();
        assertThat(Music.at(room, 9.5).tempo()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"60, 0", "250, 3", "1000, 7", "2700, 11", "8000, 15"})
    void aHeldToneShowsInItsBandAndAsItsPitch(double hertz, int band) {
        Sound sound = Music.at(Music.analysed(Music.tone(hertz), 5), 5);
        for (int other = 0; other < Sound.BANDS; other++) {
            assertThat(sound.band(other / 15f))
                    .as("band %s", other)
                    .isBetween(other == band ? 0.9f : 0, Math.abs(other - band) <= 2 ? 1 : 0.25f);
        }
        assertThat(Analysis.hertzOf(sound.pitch()) / Math.min(7040, hertz)).isCloseTo(1, within(0.06));
        assertThat(sound.tempo()).isZero();
    }

    @Test
    void eachHitIsOneOnsetWithinFifteenMilliseconds() {
        DoubleUnaryOperator hits = Music.hits(1 / 0.3137);
        SoundHistory heard = Music.analysed(at -> at < 1 ? 0 : hits.applyAsDouble(at - 1), 8);
        for (int hit = 0; hit < 20; hit++) {
            assertThat(Music.at(heard, 1 + hit * 0.3137 - 0.001).onsets()).isEqualTo(hit);
            assertThat(Music.at(heard, 1 + hit * 0.3137 + 0.015).onsets()).isEqualTo(hit + 1);
        }
    }

    @Test
    void itAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SampleAnalysis analysis = new SampleAnalysis(PcmFormat.CD, new SoundHistory());
        ByteBuffer bytes = ByteBuffer.wrap(Music.raw(Music.drums(120), 44_100, 2, 0, 1));
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int second = 1; second <= 3; second++) {
                analysis.take(bytes.position(bytes.capacity()), (3L * round + second) * 1_000_000_000);
            }
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(fewest).isZero();
    }

    private static String warningFor(byte[] second) {
        SampleAnalysis analysis = new SampleAnalysis(PcmFormat.CD, new SoundHistory());
        int piece = second.length / 40 * 4;
        for (int tenth = 0; tenth < 70; tenth++) {
            analysis.take(ByteBuffer.allocate(piece).put(second, tenth % 10 * piece, piece), tenth * 100_000_000L);
        }
        return analysis.warning().toString();
    }

    @Test
    void aWrongFormatIsNamed() {
        byte[] random = new byte[4 * 44_100];
        new Random(1).nextBytes(random);
        assertThat(warningFor(Music.raw(Music.drums(120), 44_100, 2, 0, 1))).isEmpty();
        assertThat(warningFor(Music.raw(Music.drums(120), 48_000, 2, 0, 1)))
                .contains("109 % of the pace of 44100:16:2");
        assertThat(warningFor(Music.raw(Music.drums(120), 44_100, 1, 0, 1))).contains("50 %");
        assertThat(warningFor(random)).contains("only loud noise");
    }

    @ParameterizedTest
    @CsvSource({"8, c0", "u8, 40", "16, 00c0", "24, 0000c0ff", "24_3, 0000c0", "32, 000000c0", "f, 000000bf"})
    void everyKindOfSampleIsRead(String bits, String minusAHalf) {
        assertThat(PcmFormat.parse("48000:" + bits + ":1")
                        .readMono(ByteBuffer.wrap(HexFormat.of().parseHex(minusAHalf))))
                .isEqualTo(-0.5f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-b 8", "-b 24", "-b 32", "-e floating-point -b 32", "-c 6 -r 96000"})
    void wavFilesAsSoxWritesThemHaveTheSameBeats(String options) throws IOException {
        Path plain = Music.wav(folder.resolve("plain.wav"), Music.drums(120), 22_050, 8);
        Path other = folder.resolve("other.wav");
        List<String> command = new ArrayList<>(List.of(Programs.require("sox").toString(), plain.toString()));
        command.addAll(List.of(options.split(" ")));
        command.add(other.toString());
        assertThat(Finished.run(new ProcessBuilder(command)).exit()).isZero();
        assertOnEveryBeat(beatsOf(other), 120, 4, 8);
    }

    @Test
    void aFileThatIsNoWavIsRefusedWithTheCure() throws IOException {
        Path song = Files.writeString(folder.resolve("song.mp3"), "ID3 and more");
        assertThatThrownBy(() -> beatsOf(song))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("ffmpeg");
    }
}
