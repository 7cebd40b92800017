package org.openhab.binding.ledstrip.internal.engine;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.internal.input.sound.Sounds;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInputs;
import org.openhab.binding.ledstrip.internal.library.FolderWatch;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.catalog.EffectCatalog;
import org.openhab.binding.ledstrip.internal.library.formula.FormulaFile;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.library.maps.MapFile;
import org.openhab.binding.ledstrip.internal.library.palettes.PaletteFile;
import org.openhab.binding.ledstrip.internal.library.pictures.PictureFolder;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.routine.Motions;
import org.openhab.binding.ledstrip.internal.light.show.ShowLights;
import org.openhab.binding.ledstrip.internal.light.store.Clocks;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.store.SavedListen;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripServices;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.model.day.Sky;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.ChainEffects;
import org.openhab.binding.ledstrip.internal.render.display.Artwork;
import org.openhab.binding.ledstrip.internal.render.display.WallClock;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/** All strips of one openHAB or one {@code serve}, and what they share. */
@NonNullByDefault
public final class Engine implements AutoCloseable, Chain.Strips {
    private final Playback.Shared shared;
    private final StateStore store;
    private final AtomicBoolean closed = new AtomicBoolean();
    private final StripServices services;
    private final MemoryBudget memory = MemoryBudget.ofHeap();
    private final Motions motions;
    private final FolderWatch watch;
    private final EffectCatalog effects;
    private volatile LoadedFiles.Contents<LedMap> maps = new LoadedFiles.Contents<>(Map.of(), Map.of());

    /** Replaced, never changed, so that reading it waits for no strip that is being loaded or removed. */
    private volatile Map<String, StripController> strips = Map.of();

    private final Map<String, Chain> chains = new ConcurrentHashMap<>();

    public Engine(StripDriver driver, StateStore store, Scheduler scheduler) {
        this(driver, store, UserFiles.NONE, scheduler);
    }

    public Engine(StripDriver driver, StateStore store, UserFiles user, Scheduler scheduler) {
        this.shared = new Playback.Shared(
                driver,
                scheduler,
                new StreamInputs(memory),
                new ChainEffects(memory),
                new Sounds(scheduler, new SavedListen(store, user.problems()), memory),
                new Shows(scheduler, memory));
        this.store = store;
        this.effects = new EffectCatalog(
                WallClock.of(scheduler::epochMillis), () -> strips().forEach(StripController::catalogChanged));
        // Turn 1 is for strips whose chain had saved them as on last.
        long startTurn = Math.max(2, scheduler.epochMillis());
        this.services = new StripServices(
                shared,
                store,
                user,
                effects::catalog,
                this::maps,
                new Sky(scheduler::epochMillis),
                new AtomicLong(startTurn),
                startTurn,
                memory,
                new ShowLights(shared.shows(), scheduler));
        this.watch = new FolderWatch(user.folder(), user.problems(), scheduler, memory);
        this.motions = new Motions(services, this::strips);
        watch.follow(PaletteFile.KIND, effects::usePalettes);
        watch.follow(FormulaFile.KIND, effects::useFormulas);
        watch.follow(MapFile.KIND, this::useMaps);
        watch.follow(ShowFile.KIND, effects::useShows);
        watch.follow(new PictureFolder().kind(), files -> effects.changeArtwork(artwork -> artwork.with(files)));
    }

    private void useMaps(LoadedFiles.Contents<LedMap> files) {
        maps = files;
        strips().forEach(StripController::mapsChanged);
        tellChains();
    }

    /** The files of {@code maps/}, as last read. */
    public LoadedFiles.Contents<LedMap> maps() {
        return maps;
    }

    /** Where texts get their time zone and language from, in place of this computer's. Neither may wait. */
    public void useRegion(Supplier<ZoneId> zone, Supplier<Locale> locale) {
        sky().useZone(zone);
        effects.changeArtwork(artwork -> new Artwork(
                artwork.pictures(), artwork.faults(), new WallClock(shared.scheduler()::epochMillis, zone, locale)));
    }

    /** The strip with this id; the first call reads its saved state. The id also names it as its wire's owner. */
    public synchronized StripController strip(String id) {
        if (!strips.containsKey(id)) {
            watch.start();
        }
        return loaded(id);
    }

    /** Reads these lights' states and presets, and only then the user's folder, so that its files take what room is left. */
    public synchronized void load(Collection<String> stripIds, Collection<String> chainIds) {
        stripIds.forEach(this::loaded);
        chainIds.forEach(this::chain);
        watch.start();
    }

    private StripController loaded(String id) {
        StripController strip = strips.get(id);
        if (strip == null) {
            strip = new StripController(id, services);
            strip.watch(this::tellChains);
            Map<String, StripController> more = new LinkedHashMap<>(strips);
            more.put(id, strip);
            strips = more;
        }
        return strip;
    }

    /** The chain with this id, which is no strip's. */
    public synchronized Chain chain(String id) {
        return chains.computeIfAbsent(id, unused -> new Chain(id, this, services));
    }

    public Optional<Chain> findChain(String id) {
        return Optional.ofNullable(chains.get(id));
    }

    /** By id, running or not. */
    public List<Chain> chains() {
        return List.copyOf(new TreeMap<>(chains).values());
    }

    /** Stops and forgets a chain. Its strips go on, each with the look along itself. */
    public synchronized void removeChain(String id) {
        chain(id).discard();
        chains.remove(id);
    }

    private void tellChains() {
        if (!chains.isEmpty()) {
            chains.values().forEach(Chain::stripChanged);
        }
    }

    @Override
    public void loadIfSaved(String id) {
        if (!strips.containsKey(id) && store.load(id).isPresent()) {
            strip(id);
        }
    }

    @Override
    public Map<String, StripController> byId() {
        return strips;
    }

    /** In the order in which they were first asked for, running or not. */
    public List<StripController> strips() {
        return List.copyOf(strips.values());
    }

    /** Darkens a strip if it is running, stops it, and forgets it and its saved state. */
    public void remove(String id) {
        removeIf(id, () -> true);
    }

    /** The same if it is still unwanted. Whoever asks for the strip meanwhile gets it whole, or a new one. */
    public synchronized void removeIf(String id, BooleanSupplier unwanted) {
        if (!unwanted.getAsBoolean()) {
            return;
        }
        if (chains.containsKey(id) || store.load(SavedChain.keyOf(id)).isPresent()) {
            removeChain(id);
        } else {
            strip(id).discard();
            Map<String, StripController> fewer = new LinkedHashMap<>(strips);
            fewer.remove(id);
            strips = fewer;
            tellChains();
            if (fewer.isEmpty()) {
                watch.stop();
            }
        }
    }

    /** Runs the task when a folder's files change, for those that the adapter reads. Call it before any strip starts. */
    public void whenChanged(Path folder, Runnable task) {
        watch.follow(folder, task);
    }

    /** What is on offer now. */
    public CatalogSnapshot catalog() {
        return effects.catalog();
    }

    public Motions motions() {
        return motions;
    }

    /** The time and the place that the day's white goes by. */
    public Sky sky() {
        return services.sky();
    }

    /** A strip holds its share under its id. */
    public MemoryBudget memory() {
        return memory;
    }

    public Sounds sounds() {
        return shared.sounds();
    }

    Clocks clocks() {
        return new Clocks(shared.scheduler().nanos(), shared.scheduler().epochMillis());
    }

    public UserFolder folder() {
        return services.user().folder();
    }

    public EffectCatalog effects() {
        return effects;
    }

    /** Stops every strip, and waits a moment for their last frames and their saved states. */
    @Override
    public void close() {
        // A shutdown hook may call this again, or meanwhile. It waits for the first call, and no longer.
        synchronized (closed) {
            if (!closed.getAndSet(true)) {
                stopAll();
            }
        }
    }

    private void stopAll() {
        watch.stop();
        motions.all().forEach(motion -> motions.stop(motion.id()));
        chains.values().forEach(Chain::stop);
        strips().forEach(StripController::stop);
        chains.values().forEach(Chain::awaitSaved);
        strips().forEach(StripController::awaitSaved);
        shared.inputs().close();
        services.shows().close();
        shared.sounds().close();
        shared.scheduler().close();
    }
}
