package org.openhab.binding.ledstrip.internal.light.chain;

import java.time.Duration;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.command.LightReport;
import org.openhab.binding.ledstrip.internal.command.RoutineReport;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.Prepared;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.preset.PresetPack;
import org.openhab.binding.ledstrip.internal.light.preset.StoredPresets;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.report.Subscription;
import org.openhab.binding.ledstrip.internal.light.report.Subscriptions;
import org.openhab.binding.ledstrip.internal.light.strip.Planner;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripServices;
import org.openhab.binding.ledstrip.internal.model.ChainBook;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Several strips, end to end, as one light. It has no frames and keeps only its presets: it prepares each change on every
 * strip, with that strip's place and one time for all, then commits on all, and reads its channels from their plans.
 */
@NonNullByDefault
public final class Chain implements Light {
    private static final Duration METER_INTERVAL = Duration.ofSeconds(1);

    /** Reading all strips costs more the more there are, and each has news once a second, so a long chain reads less often. */
    private static final long PAUSE_NANOS_A_STRIP = Duration.ofMillis(2).toNanos();

    private final String id;
    private final Strips strips;
    private final StripServices services;
    private final Scheduler scheduler;
    private final Subscriptions subscriptions;
    private final ChainPresets presets;
    private final ChainInputs inputs;
    private final ChainEntry entry;
    private final Alarm meterDue;
    private final Alarm followDue;

    private volatile long followFrom;
    private volatile StripSnapshot snapshot;
    private volatile @Nullable ChainSettings settings;
    private volatile @Nullable Subscription owner;

    private volatile ChainLayout layout = new ChainLayout(List.of(), List.of(), 0, Optional.empty());

    // Guarded by this, which is taken before any strip's planner.
    private final ChainMeter meter = new ChainMeter();
    private final ChainLayout.Shape shape = new ChainLayout.Shape();
    private final ChainMatrices matrices = new ChainMatrices();
    private long measureFrom;

    /** Where a chain finds its strips. */
    public interface Strips {
        Map<String, StripController> byId();

        /** So that a strip that has not started yet has its place in a chain. */
        void loadIfSaved(String id);
    }

    public Chain(String id, Strips strips, StripServices services) {
        this.id = id;
        this.strips = strips;
        this.services = services;
        this.scheduler = services.playback().scheduler();
        snapshot = meter.snapshot(
                new LightReport(LightState.NEW, false, PresetName.NONE, RoutineReport.NONE),
                layout,
                catalog(),
                List.of());
        inputs = new ChainInputs(this, services);
        subscriptions = new Subscriptions(() -> snapshot, scheduler);
        presets = new ChainPresets(id, services.user().presets(), services.memory(), subscriptions::notice);
        BackgroundTask following = new BackgroundTask(scheduler, this::follow);
        entry = new ChainEntry(id, services.store(), scheduler, subscriptions::notice);
        meterDue = new Alarm(scheduler, following::request);
        followDue = new Alarm(scheduler, following::request);
    }

    public String id() {
        return id;
    }

    /**
     * Starts the chain, or starts it again with other strips. A picture that runs along it moves to the new layout.
     *
     * @param subscriber hears from it, as from a strip without segments, until it is stopped or started again
     */
    public void start(ChainSettings next, Subscriber subscriber) {
        dropOwner();
        next.strips().forEach(strips::loadIfSaved);
        entry.lastLit()
                .flatMap(strip -> Stream.ofNullable(strips.byId().get(strip)))
                .forEach(StripController::migrateAsOnLast);
        services.playback().sounds().choose(id, next.sound(), next.strips().get(0));
        settings = next;
        follow();
        owner = subscriptions.add(
                new WhileItHasStrips(subscriber, () -> !layout.parts().isEmpty()));
        entry.saveSoon();
    }

    /** The strips go on with what they show. */
    public void stop() {
        dropOwner();
        if (settings != null) {
            settings = null;
            inputs.stop();
            entry.saveNow();
        }
    }

    private void dropOwner() {
        Subscription before = owner;
        owner = null;
        if (before != null) {
            subscriptions.close(before);
        }
    }

    /** Each strip keeps its look, along itself. */
    public void discard() {
        stop();

        presets.release();
        services.playback().sounds().forget(id);
        services.shows().forget(id);
        synchronized (this) {
            strips.byId().values().forEach(strip -> strip.placeIn(id, null));
            strips.byId().values().forEach(strip -> strip.planner().useCurveOf(id, Optional.empty()));
        }
        entry.remove();
    }

    public void awaitSaved() {
        entry.await();
    }

    /** Any strip may have changed. It does not wait. */
    public void stripChanged() {
        if (settings != null) {
            followDue.setFor(followFrom);
        }
    }

    private void follow() {
        follow(List.of());
    }

    /** Reads its strips afresh. */
    private synchronized void follow(List<ChannelSpec> answered) {
        ChainSettings now = settings;
        if (now == null) {
            return;
        }
        boolean wasEmpty = layout.parts().isEmpty();
        ChainLayout next = layOut(now);
        if (next.refusal().isEmpty() && next.place(id, strips.byId().values(), now.dayCurve())) {
            next = layOut(now);
        }
        presets.offerTo(next.parts());
        inputs.follow(next);
        followFrom = scheduler.nanos() + next.parts().size() * PAUSE_NANOS_A_STRIP;
        if (meter.isStale(next)) {
            if (scheduler.nanos() >= measureFrom) {
                meter.measure(next);
                measureFrom = scheduler.nanos() + METER_INTERVAL.toNanos();
            } else {
                meterDue.setFor(measureFrom);
            }
        }
        LightReport light = next.parts().isEmpty()
                ? snapshot.own()
                : new ChainState(
                                next.heard(),
                                part -> part.strip().planner().plan().reported())
                        .report(presets.book());
        snapshot = meter.snapshot(light, next, catalog(), inputs.warnings());
        layout = next;
        // Nothing is reported of a chain without strips, so all is due with its first.
        subscriptions.answer(StripState.STRIP, wasEmpty ? List.of(ChannelSpec.values()) : answered);
    }

    private ChainLayout layOut(ChainSettings now) {
        return ChainLayout.of(
                id,
                now,
                strips.byId(),
                leds -> shape.of(now.layout(), leds, services.maps().get()),
                matrices);
    }

    /** A strip that is offline or stopped takes commands too, so that it is in step when it is back. */
    private synchronized List<ChainLayout.Part> reachable() {
        follow();
        layout.refusal().ifPresent(why -> {
            throw new InvalidInputException(why);
        });
        List<ChainLayout.Part> parts = layout.parts().stream()
                .filter(part -> part.strip().hasStarted())
                .toList();
        if (settings == null || parts.isEmpty()) {
            throw new InvalidInputException(Message.of("chain.chain-no-strip"));
        }
        return parts;
    }

    @Override
    public synchronized void apply(List<Change> changes, Transition how, List<ChannelSpec> answered) {
        List<ChainLayout.Part> parts = reachable();
        // Every chain locks in the order of the ids, so two that share strips cannot block each other.
        holding(
                parts.stream()
                        .sorted(Comparator.comparing(ChainLayout.Part::id))
                        .iterator(),
                () -> prepare(parts, changes, how)
                        .forEach((strip, next) -> strip.planner().commit(next)));
        parts.forEach(part -> part.strip().changed());
        follow(answered);
    }

    private static void holding(Iterator<ChainLayout.Part> parts, Runnable work) {
        if (!parts.hasNext()) {
            work.run();
            return;
        }
        synchronized (parts.next().strip().planner()) {
            holding(parts, work);
        }
    }

    /** Each change sees what those before it made of the whole chain. */
    private Map<StripController, Prepared> prepare(List<ChainLayout.Part> parts, List<Change> changes, Transition how) {
        long turn = services.turns().incrementAndGet();
        long now = scheduler.nanos();
        Map<StripController, Prepared> next = new LinkedHashMap<>();
        long visibleFrom = now;
        ChainBook book = presets.book();
        for (ChainLayout.Part part : parts) {
            Planner planner = part.strip().planner();
            Occasion alone = planner.occasion(StripState.STRIP, turn, now, how).recalling(book.seenBy(part.id()));
            next.put(part.strip(), planner.prepare(List.of(), alone));
            visibleFrom = part.isRunning() ? Math.max(visibleFrom, alone.visibleFrom()) : visibleFrom;
        }
        for (Change change : changes) {
            ChainState whole = new ChainState(
                    layout.heard(),
                    part -> Optional.ofNullable(next.get(part.strip()))
                            .map(Prepared::plan)
                            .orElseGet(part.strip().planner()::plan));
            for (ChainLayout.Part part : parts) {
                Prepared before = Objects.requireNonNull(next.get(part.strip()));
                next.put(
                        part.strip(),
                        before.then(change, before.when().inChain(whole.shareOf(part, before.plan()), visibleFrom)));
            }
        }
        services.memory()
                .requireRoomFor(
                        next.entrySet().stream()
                                .mapToLong(strip -> strip.getKey().planner().growth(strip.getValue()))
                                .sum(),
                        Message.of("word.that"));
        return next;
    }

    /** No lock is held while it is written. */
    @Override
    public String edit(PresetEdit edit) {
        Map<StripController, PresetEdit.Owner> owners = new LinkedHashMap<>();
        synchronized (this) {
            reachable()
                    .forEach(part -> owners.put(
                            part.strip(),
                            part.strip().presetOwner(StripState.STRIP).in(part.slot())));
        }
        String report = presets.edit(edit, owners);
        follow();
        return report;
    }

    @Override
    public PresetPack presetPack() {
        return presets.pack(reachable(), services.user().folder());
    }

    public StoredPresets storedPresets() {
        return presets.stored();
    }

    @Override
    public void admitStream(boolean admitted) {
        reachable().forEach(part -> part.strip().playback().admitStream(admitted));
        follow();
    }

    @Override
    public void rewind(String show) {
        services.shows().rewind(id, show);
    }

    @Override
    public void require(ChannelSpec channel) {
        // It has every channel, and asks its strips when it has something for them.
    }

    @Override
    public void refresh(ChannelSpec channel) {
        subscriptions.answer(StripState.STRIP, List.of(channel));
    }

    @Override
    public void notice(String message) {
        subscriptions.notice(message);
    }

    @Override
    public Transition usual(Transition.Style style) {
        Duration time = Optional.ofNullable(settings)
                .flatMap(ChainSettings::transition)
                .or(() -> listed().filter(StripController::hasStarted)
                        .findFirst()
                        .map(strip -> strip.settings().transition()))
                .orElse(Duration.ZERO);
        return new Transition(style, time.toNanos());
    }

    @Override
    public Layout layout() {
        return reachable().get(0).slot().layout();
    }

    @Override
    public CatalogSnapshot catalog() {
        return services.catalog().get();
    }

    @Override
    public List<String> overlayNames() {
        return listed().flatMap(strip -> strip.light(StripState.STRIP).overlayNames().stream())
                .distinct()
                .toList();
    }

    /** Its own presets and playlists, and those of its strips. */
    public ChainBook presets() {
        return presets.book();
    }

    @Override
    public List<String> presetNames() {
        return presets().names();
    }

    @Override
    public Optional<Recallable> findPreset(String name) {
        return presets().find(name);
    }

    @Override
    public boolean ownsPreset(String name) {
        return presets().owns(name);
    }

    /** Those of its strips that exist, in its order. */
    private Stream<StripController> listed() {
        Map<String, StripController> all = strips.byId();
        return Stream.ofNullable(settings)
                .flatMap(running -> running.strips().stream())
                .flatMap(strip -> Stream.ofNullable(all.get(strip)));
    }

    @Override
    public LightState state() {
        follow();
        List<ChainLayout.Part> parts = layout.heard();
        return parts.isEmpty()
                ? snapshot.own().state()
                : new ChainState(parts, part -> part.strip().planner().plan()).state();
    }

    @Override
    public String preset() {
        return snapshot.own().preset();
    }

    /** Empty unless it is started. */
    public synchronized Optional<ChainView> view() {
        return settings == null ? Optional.empty() : Optional.of(ChainView.of(snapshot, layout));
    }

    public Optional<ChainSettings> settings() {
        return Optional.ofNullable(settings);
    }

    public boolean isRunning() {
        return settings != null;
    }

    public StripStatus status() {
        return settings == null ? new StripStatus.Unknown() : snapshot.status();
    }

    /** Its strips' subscribers too, but all of them together for no longer than one that is stuck. */
    @Override
    public void awaitReports() {
        subscriptions.awaitDelivery();
        long start = System.nanoTime();
        listed().takeWhile(strip -> System.nanoTime() - start < Subscription.PATIENCE.toNanos())
                .forEach(StripController::awaitReports);
    }
}
