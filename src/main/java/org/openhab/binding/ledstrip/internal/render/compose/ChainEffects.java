package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/**
 * The effects that run along chains. Strips that ask for the same picture share one run of it, so it is drawn once a
 * frame, and a strip that comes late or comes back is in step at once. Any thread may call it.
 */
@NonNullByDefault
public final class ChainEffects {
    /** Each strip with knobs of its own needs its own drawing. This bounds their memory and a frame's time. */
    private static final int MOST_PIXELS = 6 * Limits.CHAIN_LEDS;

    /** The strips' own share of the heap has room for a picture and the one that it fades into. */
    private static final int PAID_PICTURES = 2;

    /** Three floats, and what the collector leaves unused around so large an array. */
    private static final long BYTES_A_PIXEL = 16;

    private final MemoryBudget memory;

    /** Weak, since nothing tells a removed strip's layers that they are over. */
    private final Map<Object, List<Run>> held = new WeakHashMap<>();

    public ChainEffects(MemoryBudget memory) {
        this.memory = memory;
    }

    /** One picture of a whole chain. Its lock is held for drawing and copying, and never across a device's call. */
    static final class Run {
        private final FrameContext frame;
        private final Animation animation;
        private @Nullable Throwable fault;

        private Run(Animation.Recipe recipe, long startNanos, @Nullable Run before, FrameContext strip) {
            Hearing hearing = strip.hearing();
            frame = new FrameContext(
                    0,
                    (effect, thrown) -> fault = thrown,
                    strip.chainEffects(),
                    (light, view, nanos) -> hearing.of(recipe.surface(), view, nanos),
                    strip.decks());
            // Another strip may be drawing the earlier run, whose state this one copies.
            synchronized (before == null ? this : before) {
                animation = Animation.of(
                        recipe, StripState.STRIP, startNanos, before == null ? null : before.animation, frame);
            }
        }

        synchronized void take(Values values) {
            frame.putValues(StripState.STRIP, values);
            // A text stands still, and must show the new value though this moment is drawn already.
            if (!animation.flows()) {
                frame.advanceTo(frame.now());
            }
        }

        synchronized void readCell(int column, int row, Rgb into) {
            animation.readCell(column, row, into);
        }

        /** Copies some pixels of the picture at the strip's moment, or of a later one that is drawn already. */
        synchronized @Nullable Throwable copy(FrameContext strip, int first, float[] into, Rgb scratch) {
            if (strip.moment() > frame.now()) {
                frame.advanceTo(strip.moment());
            } else {
                strip.noteDrawnElsewhere(animation.recipe().pixels());
            }
            animation.copy(first, into, scratch);
            strip.changesBy(frame.changesAt());
            return fault;
        }
    }

    /** Empty if the chain has too many different pictures. The run lasts until {@link #keep} leaves it out. */
    Optional<Run> join(
            Object holder, Animation.Recipe recipe, long startNanos, @Nullable Run before, FrameContext strip) {
        Run inStepWith;
        synchronized (this) {
            Optional<Run> running = hold(holder, recipe, null);
            List<Run> onSlot = onSlotOf(recipe);
            if (running.isPresent() || !hasRoom(onSlot, recipe)) {
                return running;
            }
            inStepWith = onSlot.stream()
                    .filter(other -> other.animation.recipe().isSameRun(recipe)
                            && other.animation.recipe().speed() == recipe.speed())
                    .findFirst()
                    .orElse(before);
        }
        // This waits while the earlier run is drawn, so it must not hold the lock that all chains share.
        return hold(holder, recipe, new Run(recipe, startNanos, inStepWith, strip));
    }

    /** Gives the holder the run of this recipe, which another strip may just have started, or else the new one. */
    private synchronized Optional<Run> hold(Object holder, Animation.Recipe recipe, @Nullable Run fresh) {
        List<Run> onSlot = onSlotOf(recipe);
        Optional<Run> run = onSlot.stream()
                .filter(other -> other.animation.recipe().equals(recipe))
                .findFirst()
                .or(() -> Optional.ofNullable(hasRoom(onSlot, recipe) ? fresh : null));
        run.ifPresent(held.computeIfAbsent(holder, unused -> new ArrayList<>())::add);
        if (run.isPresent() && !onSlot.contains(run.get())) {
            weigh();
        }
        return run;
    }

    private Stream<Run> runs() {
        return held.values().stream().flatMap(List::stream).distinct();
    }

    private List<Run> onSlotOf(Animation.Recipe recipe) {
        return runs().filter(run -> run.animation.recipe().surface().equals(recipe.surface()))
                .toList();
    }

    /** One more than is paid for is never refused, since strips change over one by one. */
    private boolean hasRoom(List<Run> onSlot, Animation.Recipe recipe) {
        return (onSlot.size() + 1L) * recipe.pixels() <= MOST_PIXELS
                && (onSlot.size() <= PAID_PICTURES || memory.hasRoomFor(BYTES_A_PIXEL * recipe.pixels()));
    }

    private void weigh() {
        long pixels = runs()
                .map(run -> run.animation.recipe())
                .collect(Collectors.groupingBy(Animation.Recipe::surface))
                .values()
                .stream()
                .flatMap(onSlot -> onSlot.stream().skip(PAID_PICTURES))
                .mapToLong(Animation.Recipe::pixels)
                .sum();
        memory.hold(this, BYTES_A_PIXEL * pixels);
    }

    /** Lets go of the holder's runs but those of these animations. */
    synchronized void keep(Object holder, Collection<Animation> animations) {
        List<Run> runs = held.get(holder);
        if (runs != null) {
            List<Run> before = List.copyOf(runs);
            runs.clear();
            animations.stream()
                    .flatMap(animation -> Stream.ofNullable(ChainAnimation.runOf(animation)))
                    .distinct()
                    .forEach(runs::add);
            if (!runs.containsAll(before)) {
                weigh();
            }
        }
    }
}
