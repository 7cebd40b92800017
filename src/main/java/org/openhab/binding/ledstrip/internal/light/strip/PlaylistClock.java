package org.openhab.binding.ledstrip.internal.light.strip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.Prepared;
import org.openhab.binding.ledstrip.internal.light.preset.Recall;
import org.openhab.binding.ledstrip.internal.model.Playing;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Presets;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** Moves one strip's playlists on. Its planner's monitor guards it. */
@NonNullByDefault
final class PlaylistClock {
    private final Planner planner;
    private final Scheduler scheduler;
    private final Supplier<PresetBook> presets;
    private final BooleanSupplier running;
    private final Consumer<Boolean> stepped;
    /** By chain, where the steps of its playlists are found. */
    private final Map<String, Supplier<Presets>> chainPresets = new HashMap<>();

    private long alarmAt = Scheduler.NEVER;

    /** @param stepped told when a playlist has moved on, and whether that is worth saving */
    PlaylistClock(
            Planner planner,
            Scheduler scheduler,
            Supplier<PresetBook> presets,
            BooleanSupplier running,
            Consumer<Boolean> stepped) {
        this.planner = planner;
        this.scheduler = scheduler;
        this.presets = presets;
        this.running = running;
        this.stepped = stepped;
    }

    void findPresetsOf(String chain, Supplier<Presets> offered) {
        if (chainPresets.put(chain, offered) == null && running.getAsBoolean()) {
            setAlarm();
        }
    }

    void leave(String chain) {
        chainPresets.remove(chain);
    }

    /** Empty until the chain that it came through has started. */
    private Optional<Supplier<? extends Presets>> sourceOf(Recalls.Entry recall) {
        return recall.chain().isPresent() ? recall.chain().map(chainPresets::get) : Optional.of(presets);
    }

    /** Call it whenever the plan has changed. */
    void setAlarm() {
        long due = planner.plan().recalls().dueAt(recall -> sourceOf(recall).isPresent());
        if (due < alarmAt) {
            alarmAt = due;
            scheduler.after(Math.max(0, due - scheduler.nanos()), () -> stepped.accept(ring(due)));
        }
    }

    /** Says whether the playlists' new places are worth saving. */
    private boolean ring(long alarm) {
        synchronized (planner) {
            if (alarm != alarmAt) {
                return false;
            }
            boolean worthSaving = false;
            for (Map.Entry<String, Recalls.Entry> recall :
                    planner.plan().recalls().byLight().entrySet()) {
                worthSaving |= running.getAsBoolean() && stepIfDue(recall.getKey(), recall.getValue());
            }
            alarmAt = Scheduler.NEVER;
            if (running.getAsBoolean()) {
                setAlarm();
            }
            return worthSaving;
        }
    }

    private boolean stepIfDue(String light, Recalls.Entry recall) {
        Playing playing = recall.playing().orElse(null);
        Supplier<? extends Presets> source = sourceOf(recall).orElse(null);
        if (source == null || playing == null || playing.dueAt() > scheduler.nanos()) {
            return false;
        }
        Occasion at = planner.ownOccasion(light, Transition.Style.FADE).recalling(source.get());
        if (planner.plan().lights().zonesOf(light).stream().noneMatch(Zone::hasLeds)) {
            planner.commit(new Prepared(Recall.ended(planner.plan(), light), false, at));
            return true;
        }
        Recall.NextStep step = new Recall.NextStep(recall.name(), playing);
        planner.commit(planner.prepare(List.of(step), at));
        return step.isWorthSaving(at);
    }
}
