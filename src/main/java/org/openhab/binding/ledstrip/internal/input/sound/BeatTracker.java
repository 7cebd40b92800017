package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Predicts the beat. Ten times a second it looks for the row of beats, about a period apart, that best explains the
 * accents of the last ten seconds (Ellis, "Beat Tracking by Dynamic Programming", 2007). A counter then steers for the
 * next beat of that row, so it never jumps back.
 */
@NonNullByDefault
final class BeatTracker {
    private static final int KEPT = 1024;
    private static final int EVERY_STEPS = 10;
    private static final int FIRST_STEPS = 150;
    /** By how many steps a beat may be early or late, and what that costs. */
    private static final int REACH = 4;

    private static final float STRICTNESS = 1000;
    /** An accent peaks this many steps after its note starts. */
    private static final int ACCENT_LAG = 2;

    private static final float MEMORY_STEPS = 1200;
    private static final float LOYALTY = 1.03f;
    private static final float SWING = 0.3f;
    private static final double OLDER_BEAT = 0.6;

    private final Tempo tempo = new Tempo();
    private final float[] accents = new float[KEPT];
    private final float[] scores = new float[KEPT];
    private final int[] previous = new int[KEPT];
    private final float[] penalties = new float[2 * REACH + 1];
    private long steps;
    private float period;
    /** The step of a beat of the row. */
    private double anchor;

    private double beats;
    private double toNext;
    private double sinceLast;

    /** After a silence, the next song owes nothing to the last. */
    void forget() {
        if (steps > 0) {
            steps = 0;
            period = 0;
            tempo.forget();
        }
    }

    /** After a source has said nothing for a while. Its readers went on counting, by up to three beats. */
    void resume() {
        beats = Math.floor(beats) + (period > 0 ? 3 + beats % 1 : beats % 1);
        forget();
    }

    /** Takes one step's {@link Accents}. */
    void add(float rhythm, float stress, float lateStress) {
        steps++;
        tempo.add(rhythm);
        accents[(int) (steps % KEPT)] = stress;
        accents[Math.floorMod(steps - Accents.LATE_STEPS, KEPT)] += lateStress;
        if (period > 0) {
            count();
        }
        if (steps >= FIRST_STEPS && steps % EVERY_STEPS == 0) {
            tempo.choose();
            if (tempo.period() > 0) {
                findRow(tempo.period());
            }
        }
        if (period > 0) {
            steer();
        }
    }

    private void count() {
        double next = Math.floor(beats) + 1;
        if (toNext <= 1) {
            sinceLast = 1 - toNext;
            beats = next + sinceLast / period;
        } else {
            sinceLast++;
            beats += (next - beats) / toNext;
        }
    }

    private void steer() {
        double unsteered = (1 - beats % 1) * period;
        double due = anchor - ACCENT_LAG - steps;
        due += Math.rint((unsteered - due) / period) * period;
        toNext = Math.max(due, Math.max(0, Tempo.SHORTEST - sinceLast));
    }

    private void findRow(float nextPeriod) {
        int length = (int) Math.min(steps, KEPT) - Accents.LATE_STEPS;
        long first = steps - Accents.LATE_STEPS - length + 1;
        int whole = Math.round(nextPeriod);
        scoreRows(first, length, nextPeriod);
        int last = length - 1;
        float best = -Float.MAX_VALUE;
        for (int at = length - whole; at < length; at++) {
            double off = period > 0 ? Math.abs(Math.IEEEremainder(first + at - anchor, period)) : whole;
            float score = scores[at] * (off <= REACH ? LOYALTY : 1);
            if (score > best) {
                best = score;
                last = at;
            }
        }
        // One beat may be played early or late, so a few have a say.
        double sum = 0;
        double weights = 0;
        double weight = 1;
        for (int at = last, back = 0; at >= 0 && back < 6; at = previous[at], back++) {
            sum += weight * (at + back * nextPeriod);
            weights += weight;
            weight *= OLDER_BEAT;
        }
        anchor = first + sum / weights;
        period = nextPeriod;
    }

    /** For each step, how good the best row is that has a beat there. */
    private void scoreRows(long first, int length, float lag) {
        float mean = 0;
        for (int at = 0; at < length; at++) {
            mean += accents[(int) ((first + at) % KEPT)] / length;
        }
        int shortest = Math.round(lag) - REACH;
        for (int way = 0; way < penalties.length; way++) {
            float off = (shortest + way - lag) / lag;
            penalties[way] = STRICTNESS * mean * off * off;
        }
        float fading = (float) Math.exp(-lag / MEMORY_STEPS);
        for (int at = 0; at < length; at++) {
            float best = 0;
            int from = -1;
            for (int way = 0; way < penalties.length && at - shortest - way >= 0; way++) {
                float score = scores[at - shortest - way] - penalties[way];
                if (score > best) {
                    best = score;
                    from = at - shortest - way;
                }
            }
            scores[at] = accents[(int) ((first + at) % KEPT)] + SWING * lead(first + at, lag) + fading * best;
            previous[at] = from;
        }
    }

    /** In a swing, a note leads into the beat from a third before it, and none comes a third after it. */
    private float lead(long step, float lag) {
        return accentNear(step - Math.round(lag / 3)) - accentNear(step - Math.round(2 * lag / 3));
    }

    private float accentNear(long step) {
        return step < 2 ? 0 : Math.max(accents[(int) ((step - 1) % KEPT)], accents[(int) ((step + 1) % KEPT)]);
    }

    double beats() {
        return beats;
    }

    /** Seconds until the count is next a whole number. */
    double secondsToNext() {
        return toNext / Spectrum.STEPS_A_SECOND;
    }

    /** Beats a minute; 0 while there is no beat. */
    float tempo() {
        return period > 0 ? 60 * Spectrum.STEPS_A_SECOND / period : 0;
    }
}
