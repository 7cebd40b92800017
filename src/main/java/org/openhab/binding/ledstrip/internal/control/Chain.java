package org.openhab.binding.ledstrip.internal.control;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Staging;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/**
 * Several strips, end to end, as one light. It has no picture and no frames of its own: it passes each command to every
 * strip, with that strip's place and one time for all, and reads its channels from theirs. So no strip waits for another.
 */
@NonNullByDefault
public final class Chain implements Commandable {
    private static final Duration METER_INTERVAL = Duration.ofSeconds(1);
    /** Reading all strips costs more the more there are, and each has news once a second, so a long chain reads less often. */
    private static final long PAUSE_NANOS_A_STRIP = Duration.ofMillis(2).toNanos();

    private static final Duration SAVE_DELAY = Duration.ofSeconds(10);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String id;
    private final Engine engine;
    private final StateStore store;
    private final Scheduler scheduler;
    private final Subscriptions subscriptions;
    private final BackgroundTask following;
    private final BackgroundTask saving;
    private final Alarm meterDue;
    private final Alarm followDue;
    private final Alarm saveDue;
    private volatile long followFrom;
    private volatile StripSnapshot snapshot;
    private volatile Set<String> lastLit;
    private volatile @Nullable ChainSettings settings;
    private volatile @Nullable Subscription owner;
    private volatile boolean discarded;

    /** The saving task's own. */
    private String saved;

    // Guarded by this, so that all strips get the chain's commands in the same order.
    private final ChainReading reading;
    private ChainLayout layout = new ChainLayout(List.of(), List.of(), 0, Optional.empty());
    private final ChainShape shape = new ChainShape();
    private long measureFrom;
    private String recentPreset = "";
    private long recentUntil;
    private boolean busy;

    Chain(String id, Engine engine, StateStore store, Scheduler scheduler, CatalogSnapshot catalog) {
        this.id = id;
        this.engine = engine;
        this.store = store;
        this.scheduler = scheduler;
        saved = store.load(SavedChain.keyOf(id)).orElse("");
        lastLit = SavedChain.read(saved);
        reading = new ChainReading(lastLit);
        snapshot = StripSnapshot.ofNothing(catalog);
        subscriptions = new Subscriptions(() -> snapshot, scheduler);
        following = new BackgroundTask(scheduler, () -> follow(false));
        saving = new BackgroundTask(scheduler, this::save);
        meterDue = new Alarm(scheduler, following::request);
        followDue = new Alarm(scheduler, following::request);
        saveDue = new Alarm(scheduler, saving::request);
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
        next.strips().forEach(engine::loadIfSaved);
        settings = next;
        follow(true);
        owner = subscriptions.add(new WithoutSegments(subscriber));
        saveDue.setIn(SAVE_DELAY);
    }

    /** The strips go on with what they show. */
    public void stop() {
        dropOwner();
        if (settings != null) {
            settings = null;
            saving.request();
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
    void discard() {
        stop();
        discarded = true;
        synchronized (this) {
            engine.strips().forEach(strip -> strip.restage(id, null));
        }
        saving.request();
        awaitSaved();
    }

    void awaitSaved() {
        saving.await(PATIENCE);
    }

    private void save() {
        String json = SavedChain.write(lastLit);
        try {
            if (discarded) {
                store.remove(SavedChain.keyOf(id));
            } else if (!json.equals(saved)) {
                store.save(SavedChain.keyOf(id), json);
                saved = json;
            }
        } catch (IOException failed) {
            subscriptions.notice("The state was not saved. " + failed.getMessage());
        }
    }

    /** Any strip may have changed. It does not wait. */
    void stripChanged() {
        if (settings != null) {
            followDue.setFor(followFrom);
        }
    }

    private synchronized void follow(boolean byChain) {
        ChainSettings now = settings;
        if (now == null || busy) {
            return;
        }
        layout = ChainLayout.of(id, now, engine.stripsById(), leds -> shape.of(now.layout(), leds, engine.maps()));
        if (layout.refusal().isEmpty() && restage()) {
            layout = ChainLayout.of(id, now, engine.stripsById(), leds -> shape.of(now.layout(), leds, engine.maps()));
        }
        followFrom = scheduler.nanos() + layout.parts().size() * PAUSE_NANOS_A_STRIP;
        if (reading.isStale(layout)) {
            if (scheduler.nanos() >= measureFrom) {
                reading.measure(layout);
                measureFrom = scheduler.nanos() + METER_INTERVAL.toNanos();
            } else {
                meterDue.setFor(measureFrom);
            }
        }
        boolean wasEmpty = snapshot.lights().leds() == 0;
        snapshot = reading.of(layout, byChain)
                .orElseGet(() -> snapshot.withGauges(layout.status(), Optional.empty(), false, Optional.empty(), 0));
        if (!reading.lastLit().equals(lastLit)) {
            lastLit = reading.lastLit();
            saveDue.setIn(SAVE_DELAY);
        }
        // Nothing is reported of a chain without strips, so all is due with its first.
        subscriptions.answer(StripState.STRIP, wasEmpty ? List.of(ChannelSpec.values()) : List.of());
    }

    /** Moves each strip's part of the chain's pictures to where the strip now is. False if none had to move. */
    private boolean restage() {
        Map<String, ChainSlot> slots =
                layout.parts().stream().collect(Collectors.toMap(ChainLayout.Part::id, ChainLayout.Part::slot));
        boolean moved = false;
        busy = true;
        try {
            for (StripController strip : engine.strips()) {
                moved |= strip.restage(id, slots.get(strip.id()));
            }
        } finally {
            busy = false;
        }
        return moved;
    }

    @Override
    public synchronized void send(ChannelSpec channel, Input input) {
        tellStrips(
                channel == ChannelSpec.PRESET ? offering(input.toString()) : reachable(),
                false,
                strip -> strip.send(channel, input));
        if (channel == ChannelSpec.PRESET) {
            recentPreset = input.toString();
            recentUntil = scheduler.nanos() + RecentStates.MOMENT.toNanos();
        } else if (scheduler.nanos() < recentUntil) {
            keepPresetOfScene();
        }
        refresh(channel);
    }

    /**
     * A Scene sends the preset's name and what the chain read of it, which is true of one strip only. That strip sees
     * that nothing has changed, and the others get their parts back.
     */
    private void keepPresetOfScene() {
        Map<Boolean, List<ChainLayout.Part>> byShowing = offering(recentPreset).stream()
                .filter(part -> part.strip()
                                .presets()
                                .find(StripState.STRIP, recentPreset)
                                .orElse(null)
                        instanceof Preset)
                .collect(Collectors.partitioningBy(
                        part -> PresetName.key(part.preset()).equals(PresetName.key(recentPreset))));
        List<ChainLayout.Part> lost = byShowing.getOrDefault(false, List.of());
        if (!lost.isEmpty() && !byShowing.getOrDefault(true, List.of()).isEmpty()) {
            tellStrips(lost, false, strip -> strip.send(ChannelSpec.PRESET, recentPreset));
        }
    }

    @Override
    public void refresh(ChannelSpec channel) {
        subscriptions.answer(StripState.STRIP, List.of(channel));
    }

    @Override
    public String act(ActionSpec action, List<? extends @Nullable Object> arguments) {
        Consumer<Light> command = strip -> strip.act(action, arguments);
        if (action.writesFile()) {
            return store(action, arguments);
        }
        synchronized (this) {
            // Wrong arguments fail on the first strip, but any strip may be the one that has no room for an overlay.
            if (action == ActionSpec.OVERLAY || action == ActionSpec.NOTIFY || action == ActionSpec.SET_VALUE) {
                tellStrips(reachable(), true, command);
            }
            tellStrips(reachable(), false, command);
        }
        return "";
    }

    @Override
    public synchronized void followValue(String name, @Nullable String text) {
        tellStrips(reachable(), false, strip -> strip.followValue(name, text));
    }

    /** A chain's preset is one of the same name on each strip. No lock is held while they are written. */
    private String store(ActionSpec action, List<? extends @Nullable Object> arguments) {
        List<ChainLayout.Part> parts;
        synchronized (this) {
            parts = action == ActionSpec.DELETE_PRESET && !arguments.isEmpty()
                    ? offering(String.valueOf(arguments.get(0)))
                    : reachable();
            if (action != ActionSpec.IMPORT_PRESETS) {
                tellStrips(parts, true, strip -> strip.act(action, arguments));
            }
        }
        List<String> told = parts.stream()
                .map(part -> part.strip().light(StripState.STRIP).act(action, arguments))
                .toList();
        follow(true);
        return told.get(0);
    }

    /** The names of its strips' presets and playlists. */
    public List<String> presetNames() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        strips().forEach(strip -> names.addAll(strip.presets().names(StripState.STRIP)));
        return List.copyOf(names);
    }

    private Stream<StripController> strips() {
        Map<String, StripController> all = engine.stripsById();
        return Stream.ofNullable(settings)
                .flatMap(running -> running.strips().stream())
                .flatMap(strip -> Stream.ofNullable(all.get(strip)));
    }

    /** All if none has it, since they know what to say to that. */
    private List<ChainLayout.Part> offering(String preset) {
        List<ChainLayout.Part> all = reachable();
        List<ChainLayout.Part> some =
                all.stream().filter(part -> part.offers(preset)).toList();
        return some.isEmpty() ? all : some;
    }

    private void tellStrips(List<ChainLayout.Part> parts, boolean rehearsal, Consumer<Light> command) {
        long now = scheduler.nanos();
        long visibleFrom = parts.stream()
                .mapToLong(part -> part.strip().visibleFrom(now))
                .max()
                .orElse(now);
        Duration transition = Optional.ofNullable(settings)
                .flatMap(ChainSettings::transition)
                .orElseGet(() -> parts.get(0).strip().settings().transition());
        boolean showsBar = layout.heard().stream()
                .anyMatch(part -> Staging.showsBar(part.snapshot().lights(), part.slot()));
        LightState reported = state();
        busy = true;
        try {
            for (ChainLayout.Part part : parts) {
                ChainTurn turn = new ChainTurn(
                        part.slot(),
                        now,
                        visibleFrom,
                        transition,
                        reported,
                        reading.counts(part, layout),
                        showsBar,
                        rehearsal);
                part.strip().takeTurn(turn, command);
            }
        } finally {
            busy = false;
            follow(true);
        }
    }

    /** A strip that is offline or stopped takes commands too, so that it is in step when it is back. */
    private List<ChainLayout.Part> reachable() {
        follow(false);
        layout.refusal().ifPresent(why -> {
            throw new InvalidInputException(why);
        });
        List<ChainLayout.Part> parts = layout.parts().stream()
                .filter(part -> part.strip().hasStarted())
                .toList();
        if (settings == null || parts.isEmpty()) {
            throw new InvalidInputException("The chain has no strip that has started. See its status for the cause.");
        }
        return parts;
    }

    @Override
    public LightState state() {
        return snapshot.lights().light(StripState.STRIP);
    }

    /** Empty unless it is started. */
    public synchronized Optional<ChainView> view() {
        return settings == null ? Optional.empty() : Optional.of(ChainView.of(snapshot, layout));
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
        strips().takeWhile(strip -> System.nanoTime() - start < Subscription.PATIENCE.toNanos())
                .forEach(StripController::awaitReports);
    }

    /** The snapshot is that of the strip that leads, whose segments are none of the chain's business. */
    private final class WithoutSegments implements Subscriber {
        private final Subscriber subscriber;

        WithoutSegments(Subscriber subscriber) {
            this.subscriber = subscriber;
        }

        @Override
        public void report(String light, ChannelSpec channel, Reading value) {
            if (light.equals(StripState.STRIP) && snapshot.lights().leds() > 0) {
                subscriber.report(light, channel, value);
            }
        }

        @Override
        public void status(StripStatus status) {
            subscriber.status(status);
        }

        @Override
        public void notice(String message) {
            subscriber.notice(message);
        }
    }
}
