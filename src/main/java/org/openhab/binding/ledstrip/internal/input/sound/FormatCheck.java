package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Notices raw sound that is not in the format it was said to be: it comes at another pace, or reads as loud noise. */
@NonNullByDefault
final class FormatCheck {
    private static final long WINDOW_NANOS = 2_000_000_000L;
    private static final long PAUSE_NANOS = 700_000_000;
    /** 48 kHz is 9 % faster than 44.1. */
    private static final double TOLERANCE = 0.06;
    /** The mean square of the steps between samples. Music has a hundredth of this, and random bytes have more. */
    private static final double NOISE = 0.15;

    private final PcmFormat format;
    private long startNanos;
    private long lastNanos = -PAUSE_NANOS;
    private long frames;
    private double roughness;
    private float lastSample;
    private double lastPace = 1;
    private Message warning = Message.NONE;

    FormatCheck(PcmFormat format) {
        this.format = format;
    }

    void add(float sample) {
        roughness += (sample - lastSample) * (sample - lastSample);
        lastSample = sample;
    }

    void arrived(int count, long nanos) {
        boolean paused = nanos - lastNanos >= PAUSE_NANOS;
        lastNanos = nanos;
        frames += count;
        if (!paused && nanos - startNanos < WINDOW_NANOS) {
            return;
        }
        if (!paused) {
            judge((double) format.nanosOf(frames) / (nanos - startNanos));
        }
        startNanos = nanos;
        frames = 0;
        roughness = 0;
    }

    /** A pace counts once it is measured twice, since a player starts with a burst and a busy machine stumbles. */
    private void judge(double pace) {
        boolean steady = Math.abs(pace / lastPace - 1) < TOLERANCE / 2 || Math.min(pace, lastPace) > 10;
        boolean offPace = Math.abs(pace - 1) > TOLERANCE;
        lastPace = pace;
        if (steady && offPace) {
            if (warning.isEmpty()) {
                warning = Message.of("format-check.sound-arrives-pace", Math.round(100 * pace), format);
            }
        } else if (roughness > NOISE * frames) {
            if (warning.isEmpty()) {
                warning = Message.of("format-check.read-sound-only", format);
            }
        } else if (!offPace) {
            warning = Message.NONE;
        }
    }

    Message warning() {
        return warning;
    }
}
