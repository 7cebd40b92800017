package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** The {@link Match} of each of a strip's LEDs: its segment's, or else the strip's. Any thread may call it. */
@NonNullByDefault
public final class Matching {
    private final Scheduler scheduler;
    private final Runnable changed;
    private final Alarm trialDue;
    private Match ofStrip = Match.NONE;
    private Map<String, SegmentSettings> segments = Map.of();
    private List<Zone> zones = List.of();
    private int leds;
    private Map<String, Match> onTrial = Map.of();
    private long trialEndsAt;
    private volatile Match.Gains[] byLed = {};

    Matching(Scheduler scheduler, Runnable changed) {
        this.scheduler = scheduler;
        this.changed = changed;
        trialDue = new Alarm(scheduler, this::endTrialIfDue);
    }

    synchronized void setForStrip(Match match) {
        ofStrip = match;
        update();
    }

    public synchronized void layOut(StripState strip, Map<String, SegmentSettings> next) {
        leds = strip.leds();
        zones = strip.segments().stream().sorted(Comparator.comparing(Zone::id)).toList();
        segments = Map.copyOf(next);
        update();
    }

    /** Lets a light show with another match for a while, so that somebody can judge it. It is never saved. */
    public synchronized void tryOut(String light, Match match, Duration time) {
        onTrial = Map.of(light, match);
        trialEndsAt = scheduler.nanos() + time.toNanos();
        trialDue.setFor(trialEndsAt);
        update();
    }

    public synchronized void endTrial() {
        if (!onTrial.isEmpty()) {
            onTrial = Map.of();
            update();
        }
    }

    private synchronized void endTrialIfDue() {
        if (scheduler.nanos() < trialEndsAt) {
            trialDue.setFor(trialEndsAt);
        } else {
            endTrial();
        }
    }

    private void update() {
        Match.Gains none = Match.NONE.gains();
        Match.Gains[] next = new Match.Gains[leds];
        Arrays.fill(next, onTrial.getOrDefault(StripState.STRIP, ofStrip).gains());
        for (Zone zone : zones) {
            Optional.ofNullable(onTrial.get(zone.id()))
                    .or(() -> Optional.ofNullable(segments.get(zone.id())).flatMap(SegmentSettings::match))
                    .map(Match::gains)
                    .ifPresent(gains -> zone.footprint().runs().leds().forEach(led -> next[led] = gains));
        }
        Match.Gains[] needed = Stream.of(next).allMatch(none::equals) ? new Match.Gains[0] : next;
        if (!Arrays.equals(needed, byLed)) {
            byLed = needed;
            changed.run();
        }
    }

    /** Empty if no LED is matched. */
    Match.Gains[] byLed() {
        return byLed;
    }
}
