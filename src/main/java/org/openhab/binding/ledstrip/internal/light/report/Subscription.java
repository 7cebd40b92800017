package org.openhab.binding.ledstrip.internal.light.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.LightReport;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** Tells one subscriber what has changed. It always reads the newest snapshot, so the last word is the right one. */
@NonNullByDefault
public final class Subscription {
    /** A subscriber that takes longer than this is not waited for. */
    public static final Duration PATIENCE = Duration.ofMillis(500);

    static final int MOST_NOTICES = 100;

    private final Subscriber subscriber;
    private final Supplier<StripSnapshot> snapshots;
    private final BackgroundTask delivery;
    private volatile boolean closed;

    // Guarded by this.
    private final Map<String, Set<ChannelSpec>> owed = new HashMap<>();
    private final List<String> notices = new ArrayList<>();

    // The delivery's own.
    private final Map<String, Map<ChannelSpec, Reading>> told = new HashMap<>();
    private final Map<String, LightReport> toldSegments = new HashMap<>();
    private @Nullable StripSnapshot toldStrip;
    private StripStatus toldStatus = new StripStatus.Unknown();

    Subscription(Subscriber subscriber, Supplier<StripSnapshot> snapshots, Scheduler scheduler) {
        this.subscriber = subscriber;
        this.snapshots = snapshots;
        this.delivery = new BackgroundTask(scheduler, this::deliver, scheduler.headStart());
    }

    void changed() {
        delivery.request();
    }

    /** Has these channels reported even if they have not changed. */
    void answer(String light, Collection<ChannelSpec> channels) {
        if (!channels.isEmpty()) {
            synchronized (this) {
                owed.computeIfAbsent(light, unused -> EnumSet.noneOf(ChannelSpec.class))
                        .addAll(channels);
            }
        }
        changed();
    }

    void notice(String message) {
        synchronized (this) {
            if (notices.size() < MOST_NOTICES) {
                notices.add(message);
            }
        }
        changed();
    }

    void awaitDelivery() {
        delivery.await(PATIENCE);
    }

    /** What is due still goes out, if the subscriber takes it. */
    void close() {
        awaitDelivery();
        closed = true;
    }

    private void deliver() {
        List<String> news;
        boolean owesAny;
        synchronized (this) {
            owesAny = !owed.isEmpty();
            owed.forEach((light, channels) -> {
                toldSegments.remove(light);
                told.getOrDefault(light, new HashMap<>()).keySet().removeAll(channels);
            });
            owed.clear();
            news = List.copyOf(notices);
            notices.clear();
        }
        news.forEach(subscriber::notice);
        StripSnapshot strip = snapshots.get();
        StripSnapshot before = toldStrip;
        toldStrip = strip;
        if (before == null || !before.hasCatalogOf(strip)) {
            toldSegments.clear();
        }
        // While a picture moves, the current changes each second and nothing else does.
        if (owesAny || before == null || !before.hasLightsOf(strip)) {
            tellLights(strip);
        } else {
            tell(StripState.STRIP, strip.gauges());
        }
        if (!closed
                && !(strip.status() instanceof StripStatus.Unknown)
                && !strip.status().equals(toldStatus)) {
            toldStatus = strip.status();
            subscriber.status(toldStatus);
        }
    }

    private void tellLights(StripSnapshot strip) {
        for (Zone segment : strip.lights().segments()) {
            LightReport light = strip.report(segment);
            if (!light.equals(toldSegments.put(segment.id(), light))) {
                tell(segment.id(), strip.readings(segment));
            }
        }
        tell(StripState.STRIP, strip.readings());
        if (told.size() > strip.lights().zones().size()) {
            told.keySet()
                    .retainAll(strip.lights().zones().stream().map(Zone::id).collect(Collectors.toSet()));
            toldSegments.keySet().retainAll(told.keySet());
        }
    }

    private void tell(String light, Map<ChannelSpec, Reading> readings) {
        Map<ChannelSpec, Reading> before = told.computeIfAbsent(light, unused -> new EnumMap<>(ChannelSpec.class));
        readings.forEach((channel, reading) -> {
            if (!closed && !reading.equals(before.put(channel, reading))) {
                subscriber.report(light, channel, reading);
            }
        });
    }
}
