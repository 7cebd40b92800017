package org.openhab.binding.ledstrip.internal.light.strip;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.LightReport;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.library.wled.ImportTarget;
import org.openhab.binding.ledstrip.internal.library.wled.WhiteLeds;
import org.openhab.binding.ledstrip.internal.light.HeapUse;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.preset.StoredPresets;
import org.openhab.binding.ledstrip.internal.light.report.Activity;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.report.Subscription;
import org.openhab.binding.ledstrip.internal.light.report.Subscriptions;
import org.openhab.binding.ledstrip.internal.light.show.ShowLights;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.render.playback.Matching;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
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
    private final MemoryBudget memory;
    private final ShowLights shows;
    private final Supplier<LoadedFiles.Contents<LedMap>> maps;
    private @Nullable Subscription owner;
    private volatile boolean discarded;

    public StripController(String id, StripServices services) {
        this.id = id;
        this.memory = services.memory();
        this.maps = services.maps();
        this.shows = services.shows();
        this.scheduler = services.playback().scheduler();
        this.catalog = services.catalog();
        this.subscriptions = new Subscriptions(this::snapshot, scheduler);
        this.saver = new Saver(id, services.store(), scheduler, this::plan, subscriptions::notice);
        StripPlan saved = saver.load();
        boolean wasLit = saved.lights().light(StripState.STRIP).isOn()
                || !saved.overlays().isEmpty();
        this.playback = new Playback(
                id,
                services.playback(),
                new PlaybackOwner(),
                wasLit ? saved.lights().leds() : 0);
        this.folder = services.user().folder();
        this.presets = new StoredPresets(id, services.user().presets(), memory, subscriptions::notice);
        this.planner = new Planner(id, saved, services, presets::book, playback, this::stepped);
    }

    public String id() {
        return id;
    }

    /** @param light a segment's id, or {@link StripState#STRIP} */
    public StripLight light(String light) {
        return new StripLight(this, light);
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
        memory.take(id, HeapUse.ofStrip(settings.leds(), segments.values()), Message.of("strip-controller.strip"));
        dropOwner();
        shows.start(id, light(StripState.STRIP), settings.show(), settings.hasWhite());
        planner.start(settings, layout, segments);
        owner = subscriptions.add(subscriber);
        saver.changed();
    }

    /** @throws InvalidInputException if the map is missing or bad, or the LEDs do not fit */
    public Layout layoutOf(StripSettings settings) {
        return settings.layout().layOut(settings.leds(), maps.get());
    }

    /** A map that is gone, or no longer fits, leaves the strip as it runs. */
    public synchronized void mapsChanged() {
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

    /** Saves, frees the device once the current frame is out, and leaves the LEDs as they are. */
    public synchronized void stop() {
        dropOwner();
        playback.stop();
        shows.stop(id);
        subscriptions.changed();
        saver.saveNow();
    }

    /** Darkens the LEDs, lets go of the relay and forgets the saved state. */
    public synchronized void discard() {
        shows.forget(id);
        saver.discard();
        planner.blackOut();
        discarded = true;
        presets.release();
        memory.hold(planner, 0);
        memory.hold(id, 0);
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

    public Matching matching() {
        return playback.matching();
    }

    public void awaitSaved() {
        saver.await();
    }

    /** Adds or changes a segment while the strip runs, and reports all its channels. */
    public void putSegment(String segment, SegmentSettings settings) {
        settings.requireWithin(settings().leds(), plan().lights().layout());
        planner.changeSegments(layout -> {
            layout.put(segment, settings);
            memory.take(id, HeapUse.ofStrip(settings().leds(), layout.values()), Message.of("word.segment"));
        });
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

    /** For whoever prepares and commits changes on several strips at once. Call {@link #changed} afterwards. */
    public Planner planner() {
        return planner;
    }

    /** The presets and playlists of the strip and its segments. */
    public PresetBook presets() {
        return presets.book();
    }

    public StoredPresets storedPresets() {
        return presets;
    }

    /** Returns once the edit is on the disk. */
    String edit(String light, PresetEdit edit) {
        PresetBook before = presets();
        PresetEdit.Owner whose = presetOwner(light);
        PresetEdit.Result result = presets.edit(book -> edit.applyWithin(memory, book, whose));
        planner.presetsEdited(recall -> !recall.isChains(), before, result.book(), light, result.saved());
        changed();
        return result.report();
    }

    /** One of its lights as it is now, for an edit of presets. */
    public PresetEdit.Owner presetOwner(String light) {
        footprint(light);
        // What motion shows is what a user sees, and means to save.
        StripState lights = plan().reported().lights();
        WhiteLeds whites =
                new WhiteLeds(settings().format().whites(), settings().calibration());
        return new PresetEdit.Owner(
                lights,
                light,
                folder,
                new ImportTarget(
                        id(), lights, light, null, whites, catalog().palettes().keySet()));
    }

    private void stepped(boolean worthSaving) {
        if (worthSaving) {
            saver.changed();
        }
        subscriptions.changed();
    }

    /** @param watcher is run at each change, and must not wait */
    public void watch(Runnable watcher) {
        subscriptions.watch(watcher);
    }

    /** For a strip that its chain had saved as on last, before strips kept that themselves. */
    public void migrateAsOnLast() {
        planner.migrateAsOnLast();
        saver.changed();
    }

    /** @param slot null if it is not in the chain */
    public boolean placeIn(String chain, @Nullable ChainSlot slot) {
        boolean moved = planner.placeIn(chain, slot);
        if (moved) {
            changed();
        }
        return moved;
    }

    /** The chains whose pictures or presets it has a part of. */
    public Set<String> chains() {
        return Stream.concat(
                        plan().slots().map(ChainSlot::chain),
                        plan().recalls().byLight().values().stream().flatMap(recall -> recall.chain().stream()))
                .collect(Collectors.toSet());
    }

    public boolean hasStarted() {
        return planner.lastSettings().isPresent();
    }

    /** For streams. */
    public Playback playback() {
        return playback;
    }

    void rewind(String show) {
        shows.rewind(id, show);
    }

    void answer(String light, Collection<ChannelSpec> channels) {
        subscriptions.answer(light, channels);
    }

    public void catalogChanged() {
        planner.catalogChanged();
        subscriptions.changed();
    }

    /** Has the plan saved and reported. */
    public void changed() {
        saver.changed();
        subscriptions.changed();
    }

    /** The same, with these channels reported even if they have not changed. */
    void changed(String light, List<ChannelSpec> answered) {
        saver.changed();
        answer(light, answered);
    }

    private StripPlan plan() {
        return planner.plan();
    }

    public StripSettings settings() {
        return planner.settings();
    }

    Footprint footprint(String light) {
        settings();
        return plan().lights().footprint(light);
    }

    CatalogSnapshot catalog() {
        return catalog.get();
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
        StripPlan plan = plan().reported();
        CatalogSnapshot offered = catalog();
        return new StripSnapshot(
                LightReport.of(plan, offered),
                plan.lights(),
                plan.recalls(),
                plan.routines(),
                offered,
                status,
                discarded ? Optional.of(false) : playback.supply(),
                playback.isLive(),
                playback.meteredMilliamps(),
                planner.lastSettings().map(settings -> settings.power().volts()).orElse(0.0));
    }

    /** Empty unless it is started. It costs nothing until it is asked for. */
    public Optional<StripView> view() {
        return isRunning() ? Optional.of(StripView.of(this, scheduler.nanos())) : Optional.empty();
    }

    /** What texts and formulas on one of its lights can show. */
    public Values values(String light) {
        return plan().messages().valuesOf(light);
    }

    List<String> overlayNames(String light) {
        return plan().overlays().stream()
                .filter(overlay -> overlay.light().equals(light) && overlay.endNanos() > scheduler.nanos())
                .map(Overlay::name)
                .toList();
    }

    public Activity activity() {
        return Activity.of(plan().reported(), scheduler.nanos());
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
