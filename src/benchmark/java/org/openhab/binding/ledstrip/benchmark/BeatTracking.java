package org.openhab.binding.ledstrip.benchmark;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.openhab.binding.ledstrip.internal.input.sound.FileBeats;

/** Our beats and aubio's, on MIDI songs whose quarter notes are the truth. */
final class BeatTracking {
    private static final Path SONGS = Path.of("/usr/share/games/openttd/baseset/openmsx");
    private static final String INSTRUMENTS = "/usr/share/sounds/sf2/TimGM6mb.sf2";
    private static final AudioFormat FORMAT = new AudioFormat(44_100, 16, 2, true, false);
    private static final int FROM_SECONDS = 5;
    private static final int TO_SECONDS = 40;
    private static final double TOLERANCE_SECONDS = 0.07;
    private static final int SET_TEMPO = 0x51;

    private BeatTracking() {}

    static Row measure() throws IOException, InvalidMidiDataException {
        String what = "Mean beat F-measure, beside `aubiotrack`";
        if (!Files.isDirectory(SONGS)) {
            return new Row(
                    what,
                    "10 points more",
                    "not measured: install openttd-openmsx, fluidsynth, timgm6mb-soundfont and aubio-tools",
                    false);
        }
        List<Path> songs;
        try (Stream<Path> files = Files.list(SONGS)) {
            songs = files.filter(file -> file.toString().endsWith(".mid"))
                    .sorted()
                    .toList();
        }
        Path wav = Path.of("target", "benchmark", "song.wav");
        double ours = 0;
        double aubio = 0;
        for (Path song : songs) {
            render(song, wav);
            List<Double> truth = quarterNotes(MidiSystem.getSequence(song.toFile()));
            List<Double> found = new ArrayList<>();
            FileBeats.find(wav, found::add);
            Process peer = new ProcessBuilder("aubiotrack", "-i", wav.toString()).start();
            ours += score(truth, found) / songs.size();
            aubio +=
                    score(truth, peer.inputReader().lines().map(Double::valueOf).toList()) / songs.size();
        }
        return new Row(
                what,
                "10 points more",
                Row.text("%.1f against %.1f, on %d songs", ours, aubio, songs.size()),
                ours >= aubio + 10);
    }

    private static void render(Path song, Path wav) throws IOException {
        Process synth = new ProcessBuilder(
                        "fluidsynth",
                        "-niq",
                        "-r",
                        "44100",
                        "-T",
                        "raw",
                        "-O",
                        "s16",
                        "-F",
                        "/dev/stdout",
                        INSTRUMENTS,
                        song.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (AudioInputStream sound = new AudioInputStream(synth.getInputStream(), FORMAT, 44_100L * TO_SECONDS)) {
            AudioSystem.write(sound, AudioFileFormat.Type.WAVE, wav.toFile());
        } finally {
            synth.destroy();
        }
    }

    private static List<Double> quarterNotes(Sequence song) {
        NavigableMap<Long, Integer> micros = new TreeMap<>(Map.of(0L, 500_000));
        for (Track track : song.getTracks()) {
            for (int at = 0; at < track.size(); at++) {
                if (track.get(at).getMessage() instanceof MetaMessage meta && meta.getType() == SET_TEMPO) {
                    micros.put(track.get(at).getTick(), new BigInteger(1, meta.getData()).intValue());
                }
            }
        }
        List<Double> notes = new ArrayList<>();
        double seconds = 0;
        for (long tick = 0; tick <= song.getTickLength(); tick++) {
            if (tick % song.getResolution() == 0) {
                notes.add(seconds);
            }
            seconds += micros.floorEntry(tick).getValue() / 1e6 / song.getResolution();
        }
        return notes;
    }

    /** In percent: each true beat can be matched by one found beat. */
    private static double score(List<Double> truth, List<Double> found) {
        List<Double> wanted = judged(truth);
        List<Double> given = judged(found);
        int matches = 0;
        int next = 0;
        for (double beat : wanted) {
            while (next < given.size() && given.get(next) < beat - TOLERANCE_SECONDS) {
                next++;
            }
            if (next < given.size() && given.get(next) <= beat + TOLERANCE_SECONDS) {
                matches++;
                next++;
            }
        }
        return 200.0 * matches / (wanted.size() + given.size());
    }

    private static List<Double> judged(List<Double> beats) {
        return beats.stream()
                .filter(beat -> beat >= FROM_SECONDS && beat < TO_SECONDS)
                .toList();
    }
}
