package org.openhab.binding.ledstrip.internal.control;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Staging;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * One strip with its segments. It outlives thing handlers, so a reconfiguration loses no state and does not blink.
 * Any thread may call it, and no command waits for the device, the disk or a subscriber.
 */
@NonNullByDefault
public final class StripController {
    private static final List<ChannelSpec> ALL_CHANNELS = List.of(ChannelSpec.values());

    private final String id;
    private final Scheduler scheduler;
    private final Supplier<CatalogSnapshot> catalog;
    private final Subscriptions subscriptions;
    private final Saver saver;
    private final Playback playback;
    private final Planner planner;
    private final StoredPresets presets;
    private final UserFolder folder;
    private final Supplier<LoadedFiles.Contents<LedMap>> maps;
    private @Nullable Subscription owner;
    private volatile boolean discarded;

    StripController(
            String id,
            Playback.Shared shared,
            StateStore store,
            UserFiles user,
            Supplier<CatalogSnapshot> catalog,
            Supplier<LoadedFiles.Contents<LedMap>> maps) {
        this.maps = maps;
        this.id = id;
        this.scheduler = shared.scheduler();
        this.catalog = catalog;
        this.subscriptions = new Subscriptions(this::snapshot, scheduler);
        this.saver = new Saver(id, store, scheduler, this::plan, subscriptions::notice);
        StripPlan saved = saver.load();
        boolean wasLit = saved.lights().light(StripState.STRIP).isOn()
                || !saved.overlays().isEmpty();
        this.playback = new Playback(
                id, shared, new PlaybackOwner(), wasLit ? saved.lights().leds() : 0);
        this.folder = user.folder();
        this.presets = new StoredPresets(id, user.presets(), subscriptions::notice);
        this.planner = new Planner(saved, scheduler, catalog, presets::book, playback, this::stepped);
    }

    public String id() {
        return id;
    }

    /** @param light a segment's id, or {@link StripState#STRIP} */
    public Light light(String light) {
        return new Light(this, light);
    }

    /** The segments by id: those of the last start or, before any, those that were saved. */
    public Map<String, SegmentSettings> segments() {
        return planner.segments();
    }

    /**
     * Starts the strip, or restarts it with new settings. A segment that is left out is forgotten; one that does not fit
     * keeps its state but shows nothing.
     *
     * @param subscriber hears from it until it is stopped or started again
     */
    public synchronized void start(
            StripSettings settings, Map<String, SegmentSettings> segments, Subscriber subscriber) {
        StripState.requireRoom(
                segments.values().stream().map(SegmentSettings::shape).toList());
        Layout layout = layoutOf(settings);
        dropOwner();
        planner.start(settings, layout, segments);
        owner = subscriptions.add(subscriber);
        saver.changed();
    }

    /** @throws InvalidInputException if the map is missing or bad, or the LEDs do not fit */
    public Layout layoutOf(StripSettings settings) {
        return settings.layout().layOut(settings.leds(), maps.get());
    }

    /** A map that is gone, or no longer fits, leaves the strip as it runs. */
    synchronized void mapsChanged() {
        if (!isRunning() || settings().layout().map().isEmpty()) {
            return;
        }
        try {
            Layout layout = layoutOf(settings());
            if (!layout.equals(plan().lights().layout())) {
                planner.remap(layout);
                changed();
            }
        } catch (InvalidInputException unfit) {
            notice(unfit.getMessage() + " Until then, the map stays as it was.");
        }
    }

    void notice(String message) {
        subscriptions.notice(message);
    }

    LightState reported(String light) {
        return planner.reported(light);
    }

    /** Saves, frees the device once the current frame is out, and leaves the LEDs as they are. */
    public synchronized void stop() {
        dropOwner();
        playback.stop();
        subscriptions.changed();
        saver.saveNow();
    }

    /** Darkens the LEDs, lets go of the relay and forgets the saved state. */
    synchronized void discard() {
        saver.discard();
        planner.blackOut();
        discarded = true;
        playback.stop();
        subscriptions.changed();
        dropOwner();
    }

    private void dropOwner() {
        Subscription before = owner;
        owner = null;
        if (before != null) {
            subscriptions.close(before);
        }
    }

    /** Adds a subscriber until the result is run. */
    public Runnable subscribe(Subscriber subscriber) {
        Subscription subscription = subscriptions.add(subscriber);
        return () -> subscriptions.close(subscription);
    }

    /** Waits until subscribers have heard all that happened so far, but not for one that is stuck. */
    public void awaitReports() {
        subscriptions.awaitDelivery();
    }

    void awaitSaved() {
        saver.await();
    }

    /** Adds or changes a segment while the strip runs, and reports all its channels. */
    public void putSegment(String segment, SegmentSettings settings) {
        settings.requireWithin(settings().leds(), plan().lights().layout());
        planner.changeSegments(layout -> layout.put(segment, settings));
        saver.changed();
        answer(segment, ALL_CHANNELS);
    }

    public void removeSegment(String segment) {
        removeSegmentIf(segment, () -> true);
    }

    /** The same if it is still unwanted, with no change of layout in between. */
    public void removeSegmentIf(String segment, BooleanSupplier unwanted) {
        planner.changeSegments(layout -> layout.keySet().removeIf(id -> id.equals(segment) && unwanted.getAsBoolean()));
        changed();
    }

    /**
     * Makes several changes as one: all of them or, if one is refused, none.
     *
     * @throws InvalidInputException naming the cause and the cure
     */
    public void apply(List<Change> changes, Transition how) {
        planner.apply(changes, how);
        changed();
    }

    /** The channel's answer tells the subscribers. */
    void order(String light, Order order) {
        planner.order(light, order);
        saver.changed();
    }

    /** The presets and playlists of the strip and its segments. */
    public PresetBook presets() {
        return presets.book();
    }

    UserFolder folder() {
        return folder;
    }

    /** For a command to the {@code preset} channel, whose answer tells the subscribers. */
    void recall(String light, String typed) {
        boolean none = PresetName.key(typed).equals(PresetName.NONE);
        planner.player()
                .recall(light, none ? Optional.empty() : Optional.of(presets().choose(light, typed)));
        saver.changed();
    }

    /** Returns once the change is on the disk. */
    void changePresets(UnaryOperator<PresetBook> change) {
        PresetBook before = presets();
        if (planner.isRehearsing()) {
            Objects.requireNonNull(change.apply(before));
            return;
        }
        presets.change(change);
        planner.player().presetsChanged(before);
        changed();
    }

    void presetSaved(String light, Preset preset) {
        if (!planner.isRehearsing()) {
            planner.player().presetSaved(light, preset);
            changed();
        }
    }

    private void stepped(boolean worthSaving) {
        if (worthSaving) {
            saver.changed();
        }
        subscriptions.changed();
    }

    /** @param watcher is run at each change, and must not wait */
    void watch(Runnable watcher) {
        subscriptions.watch(watcher);
    }

    /** Carries out its part of a chain's command. */
    void takeTurn(ChainTurn turn, Consumer<Light> command) {
        planner.takeTurn(turn, () -> command.accept(light(StripState.STRIP)));
    }

    /** Its place in the chain that is commanding it on this thread, if one is. */
    Optional<ChainSlot> slot() {
        return planner.slot();
    }

    /** @param slot null if it is not in the chain */
    boolean restage(String chain, @Nullable ChainSlot slot) {
        boolean moved = planner.restage(chain, slot);
        if (moved) {
            changed();
        }
        return moved;
    }

    /** The chains whose pictures it has a part of. */
    public Set<String> chains() {
        return Staging.of(plan()).map(ChainSlot::chain).collect(Collectors.toSet());
    }

    boolean hasStarted() {
        return planner.lastSettings().isPresent();
    }

    long visibleFrom(long now) {
        return isRunning() ? playback.visibleFrom(now, settings().power()) : now;
    }

    void admitStream(boolean admitted) {
        playback.admitStream(admitted);
    }

    void answer(String light, Collection<ChannelSpec> channels) {
        subscriptions.answer(light, channels);
    }

    void catalogChanged() {
        planner.catalogChanged();
        subscriptions.changed();
    }

    private void changed() {
        saver.changed();
        subscriptions.changed();
    }

    private StripPlan plan() {
        return planner.plan();
    }

    StripSettings settings() {
        return planner.settings();
    }

    Footprint footprint(String light) {
        settings();
        return plan().lights().footprint(light);
    }

    CatalogSnapshot catalog() {
        return catalog.get();
    }

    Transition usual(String light, Transition.Style style) {
        return planner.usual(light, style);
    }

    /** Whether it is started, online or not. */
    public boolean isRunning() {
        return playback.isRunning();
    }

    public StripStatus status() {
        return playback.status();
    }

    public StripSnapshot snapshot() {
        // The status is read first, so that a strip that reads online has its gauges.
        StripStatus status = status();
        StripPlan plan = plan();
        return new StripSnapshot(
                plan.lights(),
                plan.recalls(),
                catalog(),
                status,
                discarded ? Optional.of(false) : playback.supply(),
                playback.isLive(),
                playback.meteredMilliamps(),
                planner.lastSettings().map(settings -> settings.power().volts()).orElse(0.0));
    }

    /** Empty unless it is started. It costs nothing until it is asked for. */
    public Optional<StripView> view() {
        if (!isRunning()) {
            return Optional.empty();
        }
        StripSettings settings = settings();
        StripSnapshot strip = snapshot();
        StripPlan plan = plan();
        long now = scheduler.nanos();
        List<StripView.Segment> segments = strip.lights().segments().stream()
                .filter(Zone::hasLeds)
                .map(zone -> new StripView.Segment(
                        zone.id(),
                        Objects.requireNonNull(zone.shape()).region() instanceof PixelRange range
                                ? range
                                : PixelRange.of(zone.footprint()),
                        zone.footprint().layout(),
                        plan.messages().valuesOf(zone.id()),
                        strip.readings(zone),
                        Activity.of(zone, plan, now)))
                .toList();
        return Optional.of(new StripView(
                settings,
                strip.lights().layout(),
                plan.messages().valuesOf(StripState.STRIP),
                strip.status(),
                playback.picture(settings),
                playback.frames(),
                now,
                (double) playback.milliamps(),
                strip.live(),
                strip.readings(),
                segments,
                Activity.of(plan, now)));
    }

    /** What texts and formulas on one of its lights can show. */
    public Values values(String light) {
        return plan().messages().valuesOf(light);
    }

    Activity activity() {
        return Activity.of(plan(), scheduler.nanos());
    }

    private final class PlaybackOwner implements Playback.Owner {
        @Override
        public void gaugesChanged() {
            subscriptions.changed();
        }

        @Override
        public void effectFailed(KnownEffect effect, Throwable fault) {
            scheduler.apart(() -> {
                if (planner.endEffect(effect.id())) {
                    saver.changed();
                    subscriptions.notice("The effect " + Quote.of(effect.id()) + " threw " + Quote.of(fault)
                            + " and was stopped. Tell its author.");
                }
            });
        }
    }
}
