package org.openhab.binding.ledstrip.internal.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Playing;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Recalls a strip's presets and steps through its playlists. It is part of the planner, and works under its lock. */
@NonNullByDefault
final class PresetPlayer {
    /** A playlist's place is saved only at steps this long, or it would write to an SD card for ever. */
    private static final Duration LONG_STEP = Duration.ofMinutes(10);

    private final Planner planner;
    private final Scheduler scheduler;
    private final Playback playback;
    private final Supplier<PresetBook> presets;
    private final Consumer<Boolean> stepped;
    private final Map<String, RecentPreset> recent = new HashMap<>();
    private long stepAlarmAt = Scheduler.NEVER;

    /** @param stepped told when a playlist has moved on, and whether that is worth saving */
    PresetPlayer(
            Planner planner,
            Scheduler scheduler,
            Playback playback,
            Supplier<PresetBook> presets,
            Consumer<Boolean> stepped) {
        this.planner = planner;
        this.scheduler = scheduler;
        this.playback = playback;
        this.presets = presets;
        this.stepped = stepped;
    }

    /** Takes note of a command to a channel, and returns what keeps a preset that the same Scene has named. */
    BiFunction<StripPlan, Change.Occasion, StripPlan> note(String light, Order order) {
        RecentPreset named = recentOf(light);
        named.note(order, scheduler.nanos());
        return (next, at) -> named.reconciled(next, light, presets.get(), at).orElse(next);
    }

    private RecentPreset recentOf(String light) {
        return recent.computeIfAbsent(light, unused -> new RecentPreset());
    }

    void forgetRecent(Predicate<String> lights) {
        recent.keySet().removeIf(lights);
    }

    /** @param entry empty to end a playlist and leave the light as it is */
    void recall(String light, Optional<Recallable> entry) {
        synchronized (planner) {
            Change.Occasion at = planner.occasion(planner.usual(light, Transition.Style.FADE));
            RecentPreset named = recentOf(light);
            named.note(entry, at.now());
            if (entry.isEmpty()) {
                planner.replace(Recalling.ended(planner.plan(), light));
                return;
            }
            Optional<StripPlan> ofScene = named.reconciled(planner.plan(), light, presets.get(), at);
            if (ofScene.isPresent()) {
                planner.show(ofScene.get(), List.of(light), at);
            } else if (entry.get() instanceof Playlist playlist) {
                Playing start = Playing.before(0, Long.hashCode(at.now()), at.now());
                showStep(
                        Recalling.clearedFor(planner.plan(), light),
                        light,
                        Recalling.stepFrom(0, start.seed(), playlist, presets.get(), light)
                                .orElseThrow(() -> new InvalidInputException(
                                        "The presets of the playlist " + Quote.of(playlist.name())
                                                + " were deleted. Save them, or the playlist, again.")),
                        start);
            } else {
                planner.show(
                        Recalling.showing(Recalling.clearedFor(planner.plan(), light), light, (Preset) entry.get()),
                        List.of(light),
                        at);
            }
            if (ofScene.isEmpty()) {
                named.forgetStates();
            }
            planner.forgetRecent(light);
        }
    }

    private void showStep(StripPlan before, String light, Recalling.Step next, Playing playing) {
        Duration fade = next.step().fade();
        Change.Occasion at = planner.occasion(
                fade == null
                        ? planner.usual(light, Transition.Style.FADE)
                        : new Transition(Transition.Style.FADE, fade.toNanos()));
        planner.show(Recalling.showing(before, light, next, playing, at.now()), List.of(light), at);
    }

    void setStepAlarm() {
        long due = planner.plan().recalls().dueAt();
        if (due < stepAlarmAt) {
            stepAlarmAt = due;
            scheduler.after(Math.max(0, due - scheduler.nanos()), () -> stepped.accept(takeDueSteps(due)));
        }
    }

    /** Says whether the new place is worth saving. */
    private boolean takeDueSteps(long alarm) {
        synchronized (planner) {
            if (alarm != stepAlarmAt) {
                return false;
            }
            boolean worthSaving = false;
            if (playback.isRunning()) {
                for (Map.Entry<String, Recalls.Recall> recall :
                        planner.plan().recalls().byLight().entrySet()) {
                    Playing playing = recall.getValue().playing().orElse(null);
                    if (playing != null && playing.dueAt() <= scheduler.nanos()) {
                        worthSaving |=
                                takeStep(recall.getKey(), recall.getValue().name(), playing);
                    }
                }
            }
            stepAlarmAt = Scheduler.NEVER;
            if (playback.isRunning()) {
                setStepAlarm();
            }
            return worthSaving;
        }
    }

    private boolean takeStep(String light, String name, Playing playing) {
        PresetBook book = presets.get();
        boolean hasLeds = light.equals(StripState.STRIP)
                || planner.plan().lights().segment(light).filter(Zone::hasLeds).isPresent();
        Optional<Recalling.Step> next = hasLeds && book.find(light, name).orElse(null) instanceof Playlist playlist
                ? Recalling.stepFrom(playing.turn() + 1, playing.seed(), playlist, book, light)
                : Optional.empty();
        next.ifPresentOrElse(
                step -> showStep(planner.plan(), light, step, playing),
                () -> planner.replace(Recalling.ended(planner.plan(), light)));
        return next.map(step -> step.step().time())
                .filter(time -> time.compareTo(LONG_STEP) < 0)
                .isEmpty();
    }

    /** A light no longer reads a name that is gone, or that now stands for something else. */
    void presetsChanged(PresetBook before) {
        synchronized (planner) {
            PresetBook book = presets.get();
            recent.clear();
            planner.replace(planner.plan().withRecalls(planner.plan().recalls().without((light, recall) -> {
                Optional<Recallable> now = book.find(light, recall.name());
                return recall.playing().isPresent()
                        ? now.filter(Playlist.class::isInstance).isEmpty()
                        : !now.equals(before.find(light, recall.name()));
            })));
        }
    }

    /** The light reads the name of what it shows, unless it changed while that was saved or is in a playlist. */
    void presetSaved(String light, Preset preset) {
        synchronized (planner) {
            if (planner.plan().recalls().playing(light).isEmpty()
                    && preset.equals(Preset.of(preset.name(), planner.plan().lights(), light))) {
                planner.replace(planner.plan()
                        .withRecalls(planner.plan()
                                .recalls()
                                .with(light, new Recalls.Recall(preset.name(), Optional.empty()))));
            }
        }
    }
}
