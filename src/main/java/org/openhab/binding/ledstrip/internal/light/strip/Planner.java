package org.openhab.binding.ledstrip.internal.light.strip;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.Startup;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.input.sound.Sounds;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.HeapUse;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.Prepared;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Messages;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Presets;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.Cue;
import org.openhab.binding.ledstrip.internal.render.compose.Fades;
import org.openhab.binding.ledstrip.internal.render.compose.Resumption;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Keeps a strip's plan. It prepares changes, commits them, and hands the cues to the frame thread in that order. Its
 * monitor is held from a {@link #prepare} to its {@link #commit}, only for arithmetic, and no frame needs it.
 */
@NonNullByDefault
public final class Planner {
    private final Scheduler scheduler;
    private final AtomicLong turns;
    private final long startTurn;
    private final Supplier<CatalogSnapshot> catalog;
    private final Supplier<PresetBook> presets;
    private final Playback playback;
    private final MemoryBudget memory;
    private final Sounds sounds;
    private final String strip;
    private final PlaylistClock playlists;
    private final RoutineClock routines;

    /** Its place in each chain, for presets that were saved with an older one. */
    private final Map<String, ChainSlot> slots = new HashMap<>();

    private CatalogSnapshot followed;
    private long heapBytes;
    private long usualNanos;
    private volatile StripPlan plan;
    private volatile Map<String, SegmentSettings> segments;
    private volatile @Nullable StripSettings settings;

    /** @param stepped told when a playlist has moved on, and whether that is worth saving */
    Planner(
            String strip,
            StripPlan saved,
            StripServices services,
            Supplier<PresetBook> presets,
            Playback playback,
            Consumer<Boolean> stepped) {
        this.scheduler = services.playback().scheduler();
        this.turns = services.turns();
        this.startTurn = services.startTurn();
        this.catalog = services.catalog();
        this.presets = presets;
        this.playback = playback;
        this.sounds = services.playback().sounds();
        this.strip = strip;
        this.playlists = new PlaylistClock(this, scheduler, presets, playback::isRunning, stepped);
        this.routines = new RoutineClock(this, services, playback::isRunning, stepped);
        this.followed = catalog.get();
        this.memory = services.memory();
        this.plan = saved;
        weigh();
        turns.accumulateAndGet(saved.lastOnTurn(), Math::max);
        this.segments = segmentsOf(saved);
    }

    /** What the strip would become. Nothing has happened yet. */
    public Prepared prepare(List<Change> changes, Occasion when) {
        plan.lights().footprint(when.light());
        Prepared next = new Prepared(plan, false, when);
        for (Change change : changes) {
            next = next.then(change, when);
        }
        return next;
    }

    /** Makes it so. It cannot be refused. */
    public synchronized void commit(Prepared next) {
        StripPlan placed = next.plan();
        for (ChainSlot slot : slots.values()) {
            placed = placed.placedIn(slot.chain(), slot);
        }
        Cue cue = cue(placed, moved(next), next.when());
        plan = placed.withLights(placed.lights(), Fades.after(plan.aimed(), cue));
        playback.show(plan, cue.catalog(), cue.lights().isEmpty() ? List.of() : List.of(cue), cue.startNanos());
        playlists.setAlarm();
        routines.setAlarm();
        weigh();
    }

    private void weigh() {
        long bytes = HeapUse.of(plan);
        if (bytes != heapBytes) {
            heapBytes = bytes;
            memory.hold(this, bytes);
        }
    }

    /** How many more bytes of the heap the strip would take. */
    public synchronized long growth(Prepared next) {
        return HeapUse.of(next.plan()) - heapBytes;
    }

    /** The commanded light, and those that a timer starts or ceases to fade out. */
    private List<String> moved(Prepared next) {
        List<String> commanded = next.movesLight() ? List.of(next.when().light()) : List.of();
        Routines before = plan.routines();
        if (before.timers().isEmpty()) {
            return commanded;
        }
        Stream<String> timed = before.timers().keySet().stream()
                .filter(light ->
                        before.isFading(light) != next.plan().routines().isFading(light))
                .filter(light -> plan.lights().zonesOf(light).stream().anyMatch(Zone::hasLeds));
        return Stream.concat(commanded.stream(), timed).distinct().toList();
    }

    private static Cue cue(StripPlan next, List<String> moved, Occasion at) {
        long start = at.how().nanos() == 0 ? at.now() : at.visibleFrom();
        // A playlist's step must not cut a timer's fade short.
        boolean keepsPace = at.turn() == 0 && next.routines().isFading();
        Transition how =
                keepsPace ? new Transition(Transition.Style.FOLLOW, at.how().nanos()) : at.how();
        return new Cue(next.aimed().lights(), at.catalog(), moved, how, at.now(), start);
    }

    synchronized void apply(String light, List<Change> changes, Transition how) {
        Prepared next = prepare(changes, occasion(light, turns.incrementAndGet(), scheduler.nanos(), how));
        memory.requireRoomFor(growth(next), Message.of("word.that"));
        commit(next);
    }

    /** @throws InvalidInputException if the strip has not started */
    public synchronized Occasion occasion(String light, long turn, long now, Transition how) {
        long visibleFrom = playback.visibleFrom(now, settings().power());
        return new Occasion(
                light,
                turn,
                now,
                visibleFrom,
                how,
                usualNanos,
                catalog.get(),
                presets.get(),
                routines::whiteOf,
                (whose, from, beats) -> sounds.timeOfBeats(whose.equals(StripState.STRIP) ? strip : whose, from, beats),
                null);
    }

    /** For what the strip does by itself. */
    Occasion ownOccasion(String light, Transition.Style style) {
        return occasion(light, 0, scheduler.nanos(), usual(light, style));
    }

    Transition usual(String light, Transition.Style style) {
        Duration time = Optional.ofNullable(segments.get(light))
                .flatMap(SegmentSettings::transition)
                .orElse(settings().transition());
        return new Transition(style, time.toNanos());
    }

    /** The curve that a light's day follows. */
    public DayCurve curveOf(String light) {
        return routines.curveOf(light);
    }

    /** @param curve empty if the chain has none, or the strip has left it */
    public synchronized void useCurveOf(String chain, Optional<DayCurve> curve) {
        routines.useCurveOf(chain, curve);
    }

    public StripPlan plan() {
        return plan;
    }

    Map<String, SegmentSettings> segments() {
        return new LinkedHashMap<>(segments);
    }

    Optional<StripSettings> lastSettings() {
        return Optional.ofNullable(settings);
    }

    StripSettings settings() {
        return lastSettings().orElseThrow(() -> new InvalidInputException(Message.of("planner.strip-not-started")));
    }

    /** The first time, {@code startup} applies and saved fades go on, so the first frame is the right one. */
    synchronized void start(StripSettings next, Layout shape, Map<String, SegmentSettings> layout) {
        boolean first = settings == null;
        layOut(next.leds(), shape, layout, next.transition());
        settings = next;
        sounds.choose(strip, next.sound(), strip);
        Occasion at = ownOccasion(StripState.STRIP, Transition.Style.FOLLOW);
        if (first && next.startup() != Startup.RESTORE) {
            Command command = next.startup() == Startup.ON ? new Command.TurnOn() : Command.Dim.OFF;
            // All strips that are switched off at the start share one turn, whichever starts first.
            Occasion starting = occasion(StripState.STRIP, startTurn, at.now(), Transition.AT_ONCE);
            StripPlan started = prepare(Change.of(command), starting).plan();
            plan = started.withLights(started.lights(), Map.of());
        }
        plan = routines.caughtUp(plan);
        playback.start(
                next,
                plan,
                at.catalog(),
                first
                        ? Resumption.cuesFor(plan, at.catalog(), at.now())
                        : List.of(cue(plan, List.of(StripState.STRIP), at)));
        playlists.setAlarm();
        routines.setAlarm();
    }

    /** It starts again, since a stream's frames have as many pixels as the layout. */
    synchronized void remap(Layout shape) {
        start(settings(), shape, segments());
    }

    synchronized void changeSegments(Consumer<Map<String, SegmentSettings>> change) {
        Map<String, SegmentSettings> layout = segments();
        change.accept(layout);
        // In openHAB each segment announces itself again once its strip has started with it.
        if (!layout.equals(segments)) {
            Duration usual = lastSettings().map(StripSettings::transition).orElse(Duration.ZERO);
            layOut(plan.lights().leds(), plan.lights().layout(), layout, usual);
            follow();
            routines.followCurves();
        }
    }

    private void layOut(int leds, Layout shape, Map<String, SegmentSettings> layout, Duration usual) {
        Map<String, SegmentShape> shapes = new LinkedHashMap<>();
        layout.forEach((id, segment) -> shapes.put(id, segment.shape()));
        plan = plan.laidOut(leds, shape, shapes);
        segments.keySet().stream().filter(id -> !layout.containsKey(id)).forEach(sounds::forget);
        layout.forEach((id, segment) -> sounds.choose(id, segment.sound(), strip));
        segments = new LinkedHashMap<>(layout);
        playback.matching().layOut(plan.lights(), layout);
        usualNanos = layout.values().stream()
                .flatMap(segment -> segment.transition().stream())
                .mapToLong(Duration::toNanos)
                .reduce(usual.toNanos(), Math::max);
    }

    /** A strip that has no use for what changed is left to rest. */
    synchronized void catalogChanged() {
        CatalogSnapshot before = followed;
        CatalogSnapshot now = catalog.get();
        followed = now;
        Stream<LightState> lights = Stream.concat(
                plan.lights().zones().stream().map(Zone::light),
                plan.overlays().stream().flatMap(Overlay::looks));
        if (lights.anyMatch(light -> !before.showsAlike(now, light))) {
            follow();
        }
    }

    /** Brings the LEDs in line after a change of layout or of the effects on offer. */
    private void follow() {
        if (settings != null) {
            commit(new Prepared(plan, true, ownOccasion(StripState.STRIP, Transition.Style.FOLLOW)));
        }
    }

    /** Moves the strip's part of a chain's pictures; false if it has none, or they are there already. */
    @SuppressWarnings("ReferenceEquality") // The same object means that nothing moved.
    synchronized boolean placeIn(String chain, @Nullable ChainSlot slot) {
        slots.compute(chain, (unused, old) -> slot);
        if (slot == null) {
            playlists.leave(chain);
        }
        StripPlan placed = plan.placedIn(chain, slot);
        boolean moves = placed != plan;
        if (moves) {
            plan = placed;
            follow();
        }
        return moves;
    }

    /** For a strip that its chain had saved as on last, before strips kept that themselves. */
    synchronized void migrateAsOnLast() {
        plan = plan.withLastOnTurn(Math.max(1, plan.lastOnTurn()));
    }

    /** Ends an effect that threw; false if it had ended already. */
    synchronized boolean endEffect(String effect) {
        Change.EndEffect end = new Change.EndEffect(effect);
        boolean runs = end.isNeededIn(plan);
        if (runs) {
            commit(prepare(List.of(end), ownOccasion(StripState.STRIP, Transition.Style.FOLLOW)));
        }
        return runs;
    }

    /** Shows a state from a backup, on the LEDs and segments that the strip has now. Items keep their values. */
    public synchronized void restore(StripPlan saved) {
        StripState now = plan.lights();
        Messages told = saved.messages();
        plan = saved.withLights(saved.lights(), Map.of())
                .withRoutines(saved.routines()
                        .withWalks(walks -> walks.putAll(plan.routines().walks())))
                .withMessages(new Messages(
                        told.set(), plan.messages().linked(), plan.messages().histories(), List.of()));
        turns.accumulateAndGet(saved.lastOnTurn(), Math::max);
        if (settings == null) {
            segments = segmentsOf(saved);
        } else {
            plan = routines.caughtUp(plan.laidOut(now.leds(), now.layout(), now.shapes()));
            follow();
        }
    }

    private static Map<String, SegmentSettings> segmentsOf(StripPlan saved) {
        Map<String, SegmentSettings> layout = new LinkedHashMap<>();
        saved.lights()
                .shapes()
                .forEach((id, shape) -> layout.put(id, new SegmentSettings(shape, Optional.empty(), Optional.empty())));
        return layout;
    }

    /** Leaves nothing lit. */
    synchronized void blackOut() {
        sounds.forget(strip);
        segments.keySet().forEach(sounds::forget);
        if (settings != null) {
            playback.admitStream(false);
            plan = plan.withoutOverlays(overlay -> true).withRoutines(Routines.NONE);
            apply(StripState.STRIP, Change.of(Command.Dim.OFF), Transition.AT_ONCE);
        }
    }

    /** A playlist of this chain's that was saved with the strip goes on from here. */
    public synchronized void findPresetsOf(String chain, Supplier<Presets> offered) {
        playlists.findPresetsOf(chain, offered);
    }

    /**
     * A light no longer reads a name that is gone, or that now stands for something else. It reads the name of a preset
     * that was just saved, unless it changed meanwhile or is in a playlist.
     *
     * @param concerned whether what a light recalled is found in the presets that were edited
     */
    public synchronized void presetsEdited(
            Predicate<Recalls.Entry> concerned, Presets before, Presets book, String light, Optional<Preset> saved) {
        Recalls recalls = plan.recalls().without((other, recall) -> {
            Optional<Recallable> now = book.find(other, recall.name());
            return concerned.test(recall)
                    && (recall.playing().isPresent()
                            ? now.filter(Playlist.class::isInstance).isEmpty()
                            : !now.equals(before.find(other, recall.name())));
        });
        plan = plan.withRecalls(saved.filter(preset -> recalls.playing(light).isEmpty()
                        && preset.equals(Preset.of(preset.name(), plan.lights(), light)))
                .map(preset -> recalls.with(light, book.recalled(preset.name())))
                .orElse(recalls));
    }
}
