package org.openhab.binding.ledstrip.internal.input.sound;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** The sound things of one engine, and which of them each light follows. It opens nothing until one is started. */
@NonNullByDefault
public final class Sounds implements AutoCloseable {
    /** What was heard this long ago no longer changes, so the strips of a chain all get the same answer. */
    private static final long SETTLED_NANOS = 50_000_000;

    /** What one sound keeps of what it has heard. */
    private static final long HEAP_BYTES = 450_000;

    private final Scheduler scheduler;
    private final MemoryBudget heap;
    private final Memory memory;
    private final Map<String, SoundInput> inputs = new ConcurrentHashMap<>();
    private final Map<String, Choice> choices = new ConcurrentHashMap<>();
    private volatile HostSource.Opener host = HostSource.Opener.NONE;
    /** Those that run, by every name that a light may give; the only one also has the empty name. */
    private volatile Map<String, SoundInput> byName = Map.of();

    /** Keeps through a restart which sources were closed. */
    public interface Memory {
        boolean isClosed(String id);

        void setClosed(String id, boolean closed);
    }

    /** @param strip whose choice counts if the name is empty */
    private record Choice(String name, String strip) {}

    public Sounds(Scheduler scheduler, Memory memory, MemoryBudget heap) {
        this.heap = heap;
        this.scheduler = scheduler;
        this.memory = memory;
    }

    /** The sound with this id, running or not. */
    public SoundInput input(String id) {
        return inputs.computeIfAbsent(id, unused -> new SoundInput(id, this, scheduler));
    }

    /** @throws InvalidInputException if the heap has no room for this sound */
    public void reserve(String id) {
        heap.take(input(id), HEAP_BYTES, Message.of("sounds.the-sound", Quote.of(id)));
    }

    /** Stops a sound, and forgets all about it. */
    public void remove(String id) {
        input(id).stop();
        heap.hold(input(id), 0);
        inputs.remove(id);
        memory.setClosed(id, false);
    }

    /** By id. */
    public List<SoundInput> running() {
        return new TreeMap<>(inputs)
                .values().stream().filter(SoundInput::isRunning).toList();
    }

    public void useHostSources(HostSource.Opener opener) {
        host = opener;
    }

    HostSource.Opened openHostSource(String id) throws StripException {
        return host.open(id);
    }

    Memory memory() {
        return memory;
    }

    synchronized void changed() {
        List<SoundInput> running = running();
        Map<String, SoundInput> names = new HashMap<>();
        // A file may name a thing by the last part of its UID.
        running.forEach(input -> names.put(input.id().substring(input.id().lastIndexOf(':') + 1), input));
        running.forEach(input -> names.put(input.id(), input));
        if (running.size() == 1) {
            names.put("", running.get(0));
        }
        byName = names;
    }

    /**
     * Takes a light's {@code sound} parameter.
     *
     * @param strip a segment's strip, a chain's first, or the strip itself
     */
    public void choose(String light, String name, String strip) {
        choices.put(light, new Choice(name, strip));
    }

    /** False for what is no light of its own, such as an overlay. */
    public boolean knows(String light) {
        return choices.containsKey(light);
    }

    public void forget(String light) {
        choices.remove(light);
    }

    /** What a light hears at this time. It allocates nothing. */
    public Sound heardBy(String light, SoundView view, long nanos) {
        SoundInput input = inputOf(light);
        return input == null ? Sound.SILENCE : input.heard(view, nanos);
    }

    public Optional<SoundInput> followedBy(String light) {
        return Optional.ofNullable(inputOf(light));
    }

    private @Nullable SoundInput inputOf(String light) {
        Choice choice = choices.get(light);
        if (choice != null && choice.name().isEmpty()) {
            choice = choices.get(choice.strip());
        }
        return byName.get(choice == null ? Message.NONE : choice.name());
    }

    /** The time from a moment to so many beats after its nearest one; empty while the light hears no beat. */
    public Optional<Duration> timeOfBeats(String light, long fromNanos, int beats) {
        Sound sound = heardBy(light, new SoundView(), fromNanos - SETTLED_NANOS);
        if (sound.tempo() == 0) {
            return Optional.empty();
        }
        double beatNanos = 60e9 / sound.tempo();
        double count = sound.beats() + SETTLED_NANOS / beatNanos;
        return Optional.of(Duration.ofNanos((long) ((Math.rint(count) + beats - count) * beatNanos)));
    }

    /** A light that hears nothing just rests, so the reason is told where the user will look. */
    Message warningFor(SoundInput input) {
        Map<String, SoundInput> names = byName;
        boolean followed = input.equals(names.get("")) || names.isEmpty();
        for (Map.Entry<String, Choice> light : choices.entrySet()) {
            String name = light.getValue().name();
            if (!name.isEmpty() && !names.containsKey(name)) {
                return Message.of("sounds.light-follows-no", Quote.of(light.getKey()), Quote.of(name));
            }
            followed |= !name.isEmpty();
        }
        return followed || choices.isEmpty() ? Message.NONE : Message.of("sounds.several-sounds-no");
    }

    @Override
    public void close() {
        inputs.values().forEach(SoundInput::stop);
        inputs.values().forEach(SoundInput::awaitStopped);
    }
}
