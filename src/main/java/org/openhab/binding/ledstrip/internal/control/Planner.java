package org.openhab.binding.ledstrip.internal.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.Startup;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Staging;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;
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

/**
 * Turns a strip's changes into its next plan, and hands the cues to the frame thread in the order in which they were
 * made. Its lock is held only for arithmetic, and no frame needs it.
 */
@NonNullByDefault
final class Planner {

    private final Scheduler scheduler;
    private final Supplier<CatalogSnapshot> catalog;
    private final Playback playback;
    private final Map<String, RecentStates> recent = new HashMap<>();
    private final PresetPlayer player;

    /** Its place in each chain, for presets that were saved with an older one. */
    private final Map<String, ChainSlot> slots = new HashMap<>();

    private CatalogSnapshot followed;
    private volatile StripPlan plan;
    private volatile Map<String, SegmentSettings> segments;
    private volatile @Nullable StripSettings settings;

    /** Set, under the lock, while a chain is commanding the strip. */
    private @Nullable ChainTurn turn;

    /** The chain that {@link #recent} is about; empty for the strip's own commands. */
    private String recentChain = "";

    /** @param stepped told when a playlist has moved on, and whether that is worth saving */
    Planner(
            StripPlan saved,
            Scheduler scheduler,
            Supplier<CatalogSnapshot> catalog,
            Supplier<PresetBook> presets,
            Playback playback,
            Consumer<Boolean> stepped) {
        this.player = new PresetPlayer(this, scheduler, playback, presets, stepped);
        this.followed = catalog.get();
        this.scheduler = scheduler;
        this.catalog = catalog;
        this.playback = playback;
        this.plan = saved;
        Map<String, SegmentSettings> layout = new LinkedHashMap<>();
        saved.lights().shapes().forEach((id, shape) -> layout.put(id, new SegmentSettings(shape, Optional.empty())));
        this.segments = layout;
    }

    PresetPlayer player() {
        return player;
    }

    StripPlan plan() {
        return plan;
    }

    Map<String, SegmentSettings> segments() {
        return new LinkedHashMap<>(segments);
    }

    Optional<StripSettings> lastSettings() {
        return Optional.ofNullable(settings);
    }

    StripSettings settings() {
        return lastSettings()
                .orElseThrow(
                        () -> new InvalidInputException("The strip has not started. See its status for the cause."));
    }

    /** The first time, {@code startup} applies and saved fades go on, so the first frame is the right one. */
    synchronized void start(StripSettings next, Layout shape, Map<String, SegmentSettings> layout) {
        boolean first = settings == null;
        layOut(next.leds(), shape, layout);
        settings = next;
        CatalogSnapshot offered = catalog.get();
        long now = scheduler.nanos();
        if (first && next.startup() != Startup.RESTORE) {
            Command command = next.startup() == Startup.ON ? new Command.TurnOn() : Command.Dim.OFF;
            StripPlan started = new Change.Commanded(StripState.STRIP, command)
                    .applyTo(plan, new Change.Occasion(now, now, Transition.AT_ONCE, offered));
            plan = started.withLights(started.lights(), Map.of());
        }
        playback.start(
                next,
                plan,
                offered,
                first
                        ? Resumption.cuesFor(plan, offered, now)
                        : List.of(cue(
                                plan,
                                List.of(StripState.STRIP),
                                occasion(usual(StripState.STRIP, Transition.Style.FOLLOW)))));
        player.setStepAlarm();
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
            layOut(plan.lights().leds(), plan.lights().layout(), layout);
            follow();
        }
    }

    private void layOut(int leds, Layout shape, Map<String, SegmentSettings> layout) {
        Map<String, SegmentShape> shapes = new LinkedHashMap<>();
        layout.forEach((id, segment) -> shapes.put(id, segment.shape()));
        plan = plan.laidOut(leds, shape, shapes);
        segments = new LinkedHashMap<>(layout);
        recent.clear();
        player.forgetRecent(light -> true);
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
            show(plan, List.of(StripState.STRIP), occasion(usual(StripState.STRIP, Transition.Style.FOLLOW)));
        }
    }

    /** Runs an ordinary command for the strip as its part of a chain's. */
    synchronized void takeTurn(ChainTurn next, Runnable command) {
        turn = next;
        try {
            command.run();
        } finally {
            turn = null;
        }
    }

    synchronized boolean isRehearsing() {
        return turn != null && turn.rehearsal();
    }

    /** What the light reads, or the chain that is commanding it. */
    synchronized LightState reported(String light) {
        return turn == null ? plan.lights().light(light) : turn.reported();
    }

    synchronized Optional<ChainSlot> slot() {
        return Optional.ofNullable(turn).map(ChainTurn::slot);
    }

    /** Moves the strip's part of a chain's pictures; false if it has none, or they are there already. */
    synchronized boolean restage(String chain, @Nullable ChainSlot slot) {
        slots.compute(chain, (unused, old) -> slot);
        boolean moves = Staging.of(plan).anyMatch(old -> old.chain().equals(chain) && !old.equals(slot));
        if (moves) {
            plan = Staging.moved(plan, chain, slot);
            follow();
        }
        return moves;
    }

    synchronized Transition usual(String light, Transition.Style style) {
        Duration time = Optional.ofNullable(turn)
                .map(ChainTurn::transition)
                .or(() -> Optional.ofNullable(segments.get(light)).flatMap(SegmentSettings::transition))
                .orElse(settings().transition());
        return new Transition(style, time.toNanos());
    }

    synchronized void apply(List<Change> changes, Transition how) {
        carryOut(changes, how, (next, at) -> next);
        changes.stream().filter(Change::movesLight).forEach(change -> {
            forgetRecent(change.light());
            player.forgetRecent(change.light()::equals);
        });
    }

    /** For a command to a channel, which may be one of several that a Scene is sending back. */
    synchronized void order(String light, Order order) {
        forgetRecentAround(light);
        ChainTurn chain = turn;
        String by = chain == null ? "" : chain.slot().chain();
        if (!by.equals(recentChain)) {
            recent.clear();
            recentChain = by;
        }
        List<Command> commands = recent.computeIfAbsent(light, unused -> new RecentStates())
                .commandsFor(
                        order,
                        chain == null ? plan.lights().light(light) : chain.reported(),
                        chain == null ? scheduler.nanos() : chain.now());

        carryOut(
                commands.stream()
                        .<Change>map(command -> new Change.Commanded(light, command))
                        .toList(),
                usual(light, order.style()),
                player.note(light, order));
    }

    /** What the light was told a moment ago no longer holds. */
    void forgetRecent(String light) {
        forgetRecentAround(light);
        recent.remove(light);
    }

    /** For a change that moves no LED. */
    void replace(StripPlan next) {
        plan = next;
    }

    /** A strip and its segments change each other, so what one was told no longer holds once the other is. */
    private void forgetRecentAround(String light) {
        Predicate<String> others = other -> light.equals(StripState.STRIP) != other.equals(StripState.STRIP);
        recent.keySet().removeIf(others);
        player.forgetRecent(others);
    }

    /** Ends an effect that threw; false if it had ended already. */
    synchronized boolean endEffect(String effect) {
        Change.EndEffect end = new Change.EndEffect(effect);
        boolean runs = end.isNeededIn(plan);
        if (runs) {
            apply(List.of(end), usual(StripState.STRIP, Transition.Style.FOLLOW));
        }
        return runs;
    }

    /** Leaves nothing lit. */
    synchronized void blackOut() {
        if (settings != null) {
            playback.admitStream(false);
            plan = plan.withoutOverlays(overlay -> true);
            apply(List.of(new Change.Commanded(StripState.STRIP, Command.Dim.OFF)), Transition.AT_ONCE);
        }
    }

    private void carryOut(
            List<Change> changes, Transition how, BiFunction<StripPlan, Change.Occasion, StripPlan> lastly) {
        Change.Occasion at = occasion(how);
        StripPlan next = plan;
        Set<String> moved = new LinkedHashSet<>();
        for (Change change : changes) {
            if (change.movesLight()) {
                moved.add(change.light());
            }
            next.lights().footprint(change.light());
            next = change.applyTo(next, at);
        }
        show(lastly.apply(next, at), List.copyOf(moved), at);
    }

    Change.Occasion occasion(Transition how) {
        ChainTurn chain = turn;
        if (chain != null) {
            Transition along = new Transition(how.style(), how.nanos(), chain.slot());
            return new Change.Occasion(chain.now(), chain.visibleFrom(), along, catalog.get(), chain);
        }
        long now = scheduler.nanos();
        return new Change.Occasion(now, playback.visibleFrom(now, settings().power()), how, catalog.get());
    }

    private static Cue cue(StripPlan next, List<String> moved, Change.Occasion at) {
        return new Cue(
                next.lights(),
                at.catalog(),
                moved,
                at.how(),
                at.now(),
                at.how().nanos() == 0 ? at.now() : at.visibleFrom());
    }

    void show(StripPlan next, List<String> moved, Change.Occasion at) {
        if (isRehearsing()) {
            return;
        }
        StripPlan placed = next;
        for (ChainSlot slot : slots.values()) {
            if (Staging.of(placed).anyMatch(old -> old.chain().equals(slot.chain()) && !old.equals(slot))) {
                placed = Staging.moved(placed, slot.chain(), slot);
            }
        }
        Cue cue = cue(placed, moved, at);
        plan = placed.withLights(placed.lights(), Fades.after(plan, cue));
        playback.show(plan, at.catalog(), moved.isEmpty() ? List.of() : List.of(cue), cue.startNanos());
        player.setStepAlarm();
    }
}
