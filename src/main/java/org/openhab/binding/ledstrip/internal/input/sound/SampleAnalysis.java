package org.openhab.binding.ledstrip.internal.input.sound;

import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Analyses raw sound as it arrives, in pieces of any size. No sample is kept for longer than the spectrum needs it. */
@NonNullByDefault
public final class SampleAnalysis {
    private static final int[] BAND_EDGES = Spectrum.binsAt(Levels.EDGE_HERTZ);
    /** A semitone each, where the bins are that fine. */
    private static final int[] NOTE_EDGES = DoubleStream.iterate(
                    2, bin -> bin < Spectrum.BINS, bin -> Math.max(bin + 1, bin * 1.0595))
            .mapToInt(bin -> (int) bin)
            .toArray();

    /** A source that is later than this has paused, and did not just stumble. */
    private static final long PAUSE_NANOS = 250_000_000;
    /** The share of a step by which the sound's clock may follow one that runs slower. */
    private static final int DRIFT = 50;

    private static final int MIDDLE_BIN = 40;
    private static final float LATELY = Smooth.within(0.08);
    private static final float CLEARLY = 1.7f;

    private final float[] lately = new float[Spectrum.BINS];
    private final PcmFormat format;
    private final Spectrum spectrum;
    private final Gate gate = new Gate();
    private final Analysis analysis;
    private final Analysis.Step step = new Analysis.Step(NOTE_EDGES.length - 1);
    private final FormatCheck check;
    private int strongest = 2;
    private long frames;
    /** When the first sample came, if all had come as promptly as the promptest. */
    private long originNanos = Long.MAX_VALUE;

    public SampleAnalysis(PcmFormat format, SoundHistory history) {
        this.format = format;
        spectrum = new Spectrum(format.rate());
        check = new FormatCheck(format);
        float[] hertz = new float[step.notes.length];
        for (int note = 0; note < hertz.length; note++) {
            hertz[note] = NOTE_EDGES[note] * Spectrum.BIN_HERTZ;
        }
        analysis = new Analysis(hertz, history);
    }

    /**
     * Takes the whole frames up to the buffer's position, and leaves it ready for more.
     *
     * @param nanos when they arrived
     */
    public void take(ByteBuffer bytes, long nanos) {
        bytes.flip();
        int count = bytes.remaining() / format.frameBytes();
        long origin = nanos - format.nanosOf(frames + count);
        if (origin < originNanos || origin - originNanos > PAUSE_NANOS) {
            originNanos = origin;
        } else {
            originNanos = Math.min(origin, originNanos + format.nanosOf(count) / DRIFT);
        }
        for (int frame = 0; frame < count; frame++) {
            float sample = format.readMono(bytes);
            frames++;
            check.add(sample);
            if (spectrum.add(sample)) {
                finishStep(originNanos + format.nanosOf(frames));
            }
        }
        check.arrived(count, nanos);
        bytes.compact();
    }

    /** As {@link #take}, for sound that there is no time for. It only counts toward the source's pace. */
    void skip(ByteBuffer bytes, long nanos) {
        int count = bytes.flip().remaining() / format.frameBytes();
        frames += count;
        check.arrived(count, nanos);
        bytes.position(count * format.frameBytes()).compact();
    }

    private void finishStep(long nanos) {
        float[] powers = spectrum.powers();
        Spectrum.gather(powers, BAND_EDGES, step.bands);
        Spectrum.gather(powers, NOTE_EDGES, step.notes);
        float power = 0;
        for (float note : step.notes) {
            power += note * note;
        }
        step.amplitude = (float) Math.sqrt(power);
        step.sounding = gate.isOpen(powers, step.amplitude);
        step.strongestHertz = strongestHertz(powers);
        analysis.add(step, nanos);
    }

    /** The strongest note of the last moment. Another must clearly beat it, or a chord would flicker between its notes. */
    private float strongestHertz(float[] powers) {
        int best = strongest;
        for (int bin = 1; bin < powers.length; bin++) {
            // Up to the middle, higher notes count for more, as they do to the ear; otherwise the bass would always
            // win.
            lately[bin] = Smooth.toward(lately[bin], powers[bin] * Math.min(bin, MIDDLE_BIN), LATELY);
        }
        for (int bin = 2; bin < powers.length - 1; bin++) {
            best = lately[bin] > lately[best] ? bin : best;
        }
        if (Math.abs(best - strongest) == 1 || lately[best] > CLEARLY * lately[strongest]) {
            strongest = best;
        }
        float sum = lately[strongest - 1] + lately[strongest] + lately[strongest + 1];
        return (strongest + (sum > 0 ? (lately[strongest + 1] - lately[strongest - 1]) / sum : 0)) * Spectrum.BIN_HERTZ;
    }

    /** Empty unless the sound does not seem to be in this format. */
    Message warning() {
        return check.warning();
    }
}
