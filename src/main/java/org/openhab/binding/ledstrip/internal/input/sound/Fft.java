package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The strengths of a signal's frequencies. The libraries that do this in place are each half the bundle's size. */
@NonNullByDefault
final class Fft {
    private final int size;
    private final float[] cosines;
    private final float[] sines;
    private final float[] real;
    private final float[] imaginary;

    /** @param size a power of two */
    Fft(int size) {
        this.size = size;
        cosines = new float[size / 2];
        sines = new float[size / 2];
        real = new float[size];
        imaginary = new float[size];
        for (int turn = 0; turn < size / 2; turn++) {
            cosines[turn] = (float) Math.cos(2 * Math.PI * turn / size);
            sines[turn] = (float) -Math.sin(2 * Math.PI * turn / size);
        }
    }

    /** Writes the squared magnitudes of the first {@code size / 2} bins. */
    void powers(float[] signal, float[] into) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int at = 0; at < size; at++) {
            real[Integer.reverse(at) >>> shift] = signal[at];
            imaginary[at] = 0;
        }
        for (int half = 1; half < size; half *= 2) {
            int stride = size / (2 * half);
            for (int start = 0; start < size; start += 2 * half) {
                for (int at = 0; at < half; at++) {
                    combine(start + at, start + at + half, cosines[at * stride], sines[at * stride]);
                }
            }
        }
        for (int bin = 0; bin < size / 2; bin++) {
            into[bin] = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
        }
    }

    private void combine(int even, int odd, float cosine, float sine) {
        float turnedReal = real[odd] * cosine - imaginary[odd] * sine;
        float turnedImaginary = real[odd] * sine + imaginary[odd] * cosine;
        real[odd] = real[even] - turnedReal;
        imaginary[odd] = imaginary[even] - turnedImaginary;
        real[even] += turnedReal;
        imaginary[even] += turnedImaginary;
    }
}
