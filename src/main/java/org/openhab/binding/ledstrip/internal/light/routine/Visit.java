package org.openhab.binding.ledstrip.internal.light.routine;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/**
 * Who is on the way, as the sensors tell it. A visit lasts from the first sign of somebody until all sensors have been
 * quiet for the hold time. It knows no light and no clock, and one thread at a time uses it.
 */
@NonNullByDefault
final class Visit {
    private static final long POOL_FADE = Duration.ofMillis(300).toNanos();
    private static final long SHORTEST_GLIDE = Duration.ofMillis(100).toNanos();
    private static final long LONGEST_GLIDE = Duration.ofMillis(1200).toNanos();
    private static final long PLAYED_WALK = Duration.ofSeconds(4).toNanos();

    /** Besides the time that the pool needs to get there. */
    private static final long AHEAD = Duration.ofMillis(250).toNanos();

    private final MotionSettings settings;
    private final Set<Sensor> passed = EnumSet.noneOf(Sensor.class);
    private Sensor lastPassed = Sensor.START;
    private Trails trails = Trails.NONE;
    private boolean underWay;
    private long heldUntil;
    private double lastPlace = Double.NaN;
    private long lastPlaceAt;

    Visit(MotionSettings settings) {
        this.settings = settings;
    }

    boolean isUnderWay() {
        return underWay;
    }

    Trails trails() {
        return trails;
    }

    /** When it ends if no sensor is active or, once it has, when the light is dark. */
    long dueAt() {
        return underWay ? heldUntil : trails.all().isEmpty() ? Scheduler.NEVER : trails.restsAt();
    }

    /** @param follows whether a distance will tell where the walker goes from here */
    void enter(Sensor end, boolean follows, long now) {
        begin();
        passed.add(end);
        lastPassed = end;
        if (!follows) {
            long sweep = settings.sweep().toNanos();
            trails = trails.swept(new Trails.Front(now, sweep, end == Sensor.START ? 1 : -1));
            // Darkness must not overtake the light.
            heldUntil = Math.max(heldUntil, now + sweep);
        } else if (trails.pool().isEmpty()) {
            glide(end == Sensor.START ? 0 : 1, 0, now);
        }
        hold(now);
    }

    private void begin() {
        if (!underWay) {
            underWay = true;
            heldUntil = 0;
            passed.clear();
            lastPlace = Double.NaN;
        }
    }

    void hold(long now) {
        heldUntil = Math.max(heldUntil, now + settings.hold().toNanos());
    }

    /** Radars read 0 for nobody, and also see people beyond the light. */
    boolean isOnTheWay(double metres) {
        return metres > 0 && Math.abs(settings.shareAt(metres) - 0.5) < 0.5 + settings.poolShare() / 4;
    }

    /** The pool heads for where the walker will be by the next reading, but never leaves them in the dark. */
    void move(double metres, long now) {
        begin();
        double place = settings.shareAt(metres);
        long since = now - lastPlaceAt;
        long glide = Math.max(SHORTEST_GLIDE, Math.min(LONGEST_GLIDE, since));
        boolean walking = !Double.isNaN(lastPlace) && since <= 2 * LONGEST_GLIDE;
        double furthest = settings.poolShare() * 0.3;
        double ahead = walking ? (place - lastPlace) / Math.max(SHORTEST_GLIDE, since) * (glide + AHEAD) : 0;
        glide(place + Math.max(-furthest, Math.min(furthest, ahead)), walking ? glide : POOL_FADE, now);
        lastPlace = place;
        lastPlaceAt = now;
        heldUntil = Math.max(heldUntil, now + 2 * LONGEST_GLIDE);
        hold(now);
    }

    private void glide(double to, long nanos, long now) {
        double from = trails.pool().map(pool -> pool.centerAt(now)).orElse(to);
        trails = trails.pooled(
                new Trails.Pool(from, to, new Span(now, now + nanos), settings.poolShare()),
                new Trails.Front(now, POOL_FADE, 0));
    }

    /** As if somebody went through, with a short hold. */
    void play(Sensor end, boolean follows, long now) {
        long before = underWay ? heldUntil : 0;
        enter(end, follows, now);
        if (follows) {
            glide(end == Sensor.START ? 1 : 0, PLAYED_WALK, now);
        }
        heldUntil = Math.max(before, now + (follows ? 0 : settings.sweep().toNanos()) + PLAYED_WALK);
    }

    /** Darkness follows the walker: towards the end that was passed last or, if only one was, away from it. */
    void end(long now) {
        boolean forwards = (lastPassed == Sensor.END) == (passed.size() > 1);
        trails = trails.left(new Trails.Front(now, settings.sweep().toNanos(), forwards ? 1 : -1));
        underWay = false;
    }

    void forget() {
        trails = Trails.NONE;
    }
}
