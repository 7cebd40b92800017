package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** How much is new in each step of a spectrum, whatever its volume. */
@NonNullByDefault
final class Accents {
    /** How many steps it takes to see that a note lasts. */
    static final int LATE_STEPS = 8;

    private static final int KEPT = 32;
    private static final int BEFORE_STEPS = 12;
    private static final float RELEASE = Smooth.within(8);
    /** A rise counts by its ratio, but from no lower than this share of the loudest note. */
    private static final float QUIET = 0.02f;

    /** The weights were fitted to songs with known beats. */
    private enum Register {
        BASS(160, 2, 0.3f, 0.8f, 0.35f),
        LOW(600, 1, 2, 0.5f, 0.5f),
        MIDDLE(2500, 1, 2, 1, 1),
        HIGH(Float.MAX_VALUE, 1, 0.6f, 1, 0);

        static final float RHYTHM_OF_SIZE = 0.3f;

        final float topHertz;
        final float rhythmOfRatio;
        final float stressOfRatio;
        final float stressOfSize;
        final float stressOfLasting;

        Register(float topHertz, float rhythmOfRatio, float stressOfRatio, float stressOfSize, float stressOfLasting) {
            this.topHertz = topHertz;
            this.rhythmOfRatio = rhythmOfRatio;
            this.stressOfRatio = stressOfRatio;
            this.stressOfSize = stressOfSize;
            this.stressOfLasting = stressOfLasting;
        }
    }

    private final Register[] registers;
    /** Each register counts alike, however many notes it has. */
    private final float[] shares;

    private final float[][] kept;
    private int newest;
    private float loudest;
    private float rhythm;
    private float stress;
    private float lateStress;

    /** @param hertz the frequency of each note */
    Accents(float[] hertz) {
        registers = new Register[hertz.length];
        kept = new float[KEPT][hertz.length];
        for (int note = 0; note < hertz.length; note++) {
            float at = hertz[note];
            registers[note] = Stream.of(Register.values())
                    .filter(each -> at <= each.topHertz)
                    .findFirst()
                    .orElseThrow();
        }
        shares = new float[hertz.length];
        List<Register> all = List.of(registers);
        for (int note = 0; note < hertz.length; note++) {
            shares[note] = 1f / Collections.frequency(all, registers[note]);
        }
    }

    void add(float[] notes) {
        newest = (newest + 1) % KEPT;
        System.arraycopy(notes, 0, kept[newest], 0, notes.length);
        float strongest = 1e-5f;
        for (float note : notes) {
            strongest = Math.max(strongest, note);
        }
        loudest = Smooth.peak(loudest, strongest, RELEASE);
        rhythm = 0;
        stress = 0;
        lateStress = 0;
        for (int note = 0; note < notes.length; note++) {
            Register register = registers[note];
            float before = Math.max(back(2)[note], back(3)[note]);
            float ratio = rise(before, notes[note]) * shares[note];
            float size = Math.max(0, notes[note] - before) / loudest * (float) Math.sqrt(shares[note]);
            rhythm += register.rhythmOfRatio * ratio + Register.RHYTHM_OF_SIZE * size;
            stress += register.stressOfRatio * ratio + register.stressOfSize * size;
            if (register.stressOfLasting > 0) {
                lateStress += register.stressOfLasting * lasting(note) * shares[note];
            }
        }
    }

    /** New notes that are held, as at a change of chord, mostly start on a beat. */
    private float lasting(int note) {
        float earlier = 0;
        for (int step = 2; step < 2 + BEFORE_STEPS; step++) {
            earlier = Math.max(earlier, back(LATE_STEPS + step)[note]);
        }
        return rise(earlier, Math.min(back(0)[note], back(LATE_STEPS / 2)[note]));
    }

    private float rise(float from, float to) {
        return to > from ? (float) Math.log((to + QUIET * loudest) / (from + QUIET * loudest)) : 0;
    }

    private float[] back(int steps) {
        return kept[(newest + KEPT - steps) % KEPT];
    }

    /** The accent that shows onsets and the tempo. */
    float rhythm() {
        return rhythm;
    }

    /** The accent that shows which notes are beats. */
    float stress() {
        return stress;
    }

    /** More of that, for the step {@link #LATE_STEPS} ago. */
    float lateStress() {
        return lateStress;
    }
}
