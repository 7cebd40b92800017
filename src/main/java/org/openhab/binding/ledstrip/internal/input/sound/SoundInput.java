package org.openhab.binding.ledstrip.internal.input.sound;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** One sound thing: it listens to its source, and tells its owner what it hears. Any thread may call it. */
@NonNullByDefault
public final class SoundInput {
    private static final Duration LOOK_EVERY = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    /** Longer than hiss can pass for sound when a source opens. */
    private static final long SURE_NANOS = 1_400_000_000;

    private static final int LEVEL_STEP = 5;
    private static final int TEMPO_STEP = 2;
    private static final int PARTS_OF_A_SECOND = 20;

    private final String id;
    private final Sounds sounds;
    private final Scheduler scheduler;
    private final BackgroundTask reports;
    private final BackgroundTask saving;
    private final Alarm look;
    private final SoundView reportView = new SoundView();

    private final AtomicBoolean mustAnswer = new AtomicBoolean();
    private volatile @Nullable Listening listening;
    private volatile @Nullable SoundSettings settings;
    private volatile long delayNanos;
    private volatile boolean listens;
    private volatile @Nullable Owner owner;
    private volatile @Nullable SyncSender sender;
    private @Nullable Listening last;

    // These belong to the task that reports.
    private Readings told = new Readings(false, 0, 0, true);
    private @Nullable SoundStatus toldStatus;
    private long levelAt;
    private long silentAt;

    /**
     * What the channels read.
     *
     * @param level the last second's mean volume in percent
     */
    private record Readings(boolean playing, int level, int tempo, boolean listen) {}

    /** Hears of changes on a thread where it may wait, one call at a time. */
    public interface Owner {
        /** @param value 0 or 1 for a switch */
        void reading(String channel, int value, boolean isSwitch);

        void status(SoundStatus status);

        /** Keeps a delay that was set from the page, and returns what the user must still do for that, if anything. */
        String keepDelay(int millis);
    }

    SoundInput(String id, Sounds sounds, Scheduler scheduler) {
        this.id = id;
        this.sounds = sounds;
        this.scheduler = scheduler;
        listens = !sounds.memory().isClosed(id);
        reports = new BackgroundTask(scheduler, this::report);
        saving = new BackgroundTask(scheduler, () -> sounds.memory().setClosed(id, !listens));
        look = new Alarm(scheduler, reports::request);
    }

    public String id() {
        return id;
    }

    /**
     * Starts, or starts again with new settings.
     *
     * @throws InvalidInputException if the heap has no room for it
     */
    public void start(SoundSettings next, Owner nextOwner) {
        sounds.reserve(id);
        synchronized (this) {
            settings = next;
            owner = nextOwner;
            delayNanos = TimeUnit.MILLISECONDS.toNanos(next.delayMillis());
            restart();
        }
        sounds.changed();
        answer();
    }

    public void stop() {
        synchronized (this) {
            settings = null;
            owner = null;
            restart();
        }
        sounds.changed();
    }

    /** Takes a command for one of its channels. */
    public void send(String typedChannel, String command) {
        String channel = Spelling.choose(
                Message.of("word.channel"), typedChannel, List.of("playing", "level", "tempo", "listen"));
        if (command.equalsIgnoreCase("refresh")) {
            answer();
        } else if (channel.equals("listen")) {
            listen(Flags.parse(Message.of("sound-input.command-listen"), command));
        } else {
            throw new InvalidInputException(Message.of("sound-input.channel-can-only", channel));
        }
    }

    public void awaitReports() {
        reports.await(PATIENCE);
    }

    /** Closes the source, or opens it again. It stays so through a restart. */
    public void listen(boolean on) {
        synchronized (this) {
            if (on != listens) {
                listens = on;
                restart();
                saving.request();
            }
        }
        answer();
    }

    private void restart() {
        Listening running = listening;
        if (running != null) {
            running.stop();
            last = running;
            listening = null;
        }
        SyncSender sending = sender;
        if (sending != null) {
            sending.stop();
            sender = null;
        }
        SoundSettings wanted = settings;
        if (wanted == null || !listens) {
            return;
        }
        Listening next = new Listening(id, wanted, sounds::openHostSource, scheduler, reports::request, last);
        last = null;
        listening = next;
        next.start();
        if (!wanted.send().isEmpty()) {
            SyncSender feeding = new SyncSender(wanted.send(), this, scheduler);
            sender = feeding;
            scheduler.loop("ledstrip-send-" + Quote.plain(id), feeding::step);
        }
    }

    /** Waits a moment until a stopped source is closed, and all is saved. */
    void awaitStopped() {
        Listening ending;
        synchronized (this) {
            ending = last;
        }
        if (ending != null) {
            ending.awaitEnd();
        }
        saving.await(PATIENCE);
    }

    /** Has the status and all channels told again. */
    private void answer() {
        mustAnswer.set(true);
        reports.request();
    }

    /** Takes effect at once, and returns what the user must do to keep it. */
    public String setDelay(int millis) {
        delayNanos = TimeUnit.MILLISECONDS.toNanos(millis);
        Owner keeper = owner;
        return keeper == null ? "" : keeper.keepDelay(millis);
    }

    public int delayMillis() {
        return (int) TimeUnit.NANOSECONDS.toMillis(delayNanos);
    }

    boolean isRunning() {
        return settings != null;
    }

    public boolean listens() {
        return listens;
    }

    /** What a light hears at this time. */
    public Sound heard(SoundView view, long nanos) {
        Listening now = listening;
        return now == null ? Sound.SILENCE : view.aim(now.history, nanos - delayNanos);
    }

    public Sound heardNow() {
        return heard(new SoundView(), scheduler.nanos());
    }

    public SoundStatus status() {
        Listening now = listening;
        SyncSender sending = sender;
        return (now == null ? SoundStatus.WELL : now.status())
                .warning(sending == null ? Message.NONE : sending.warning())
                .warning(sounds.warningFor(this));
    }

    private void report() {
        // Before the owner is read, or the last one could get the answer that a new one waits for.
        boolean all = mustAnswer.getAndSet(false);
        Owner listener = owner;
        if (listener == null) {
            return;
        }
        look.setIn(LOOK_EVERY);
        SoundStatus status = status();
        if (all || !status.equals(toldStatus)) {
            toldStatus = status;
            listener.status(status);
        }
        Readings before = told;
        told = read(before);
        if (all || told.playing() != before.playing()) {
            listener.reading("playing", told.playing() ? 1 : 0, true);
        }
        if (all || told.level() != before.level()) {
            listener.reading("level", told.level(), false);
        }
        if (all || told.tempo() != before.tempo()) {
            listener.reading("tempo", told.tempo(), false);
        }
        if (all || told.listen() != before.listen()) {
            listener.reading("listen", told.listen() ? 1 : 0, true);
        }
    }

    /** Numbers change once a second at most, and only by a step that matters. */
    private Readings read(Readings before) {
        long now = scheduler.nanos();
        Sound sound = heard(reportView, now);
        float volume = 0;
        int sounding = 0;
        for (int part = 0; part < PARTS_OF_A_SECOND; part++) {
            Sound then = sound.earlier((double) part / PARTS_OF_A_SECOND);
            volume += then.volume();
            sounding += then.presence() > 0 ? 1 : 0;
        }
        silentAt = sound.presence() < 1 ? now : silentAt;
        if (before.playing() ? sound.presence() == 0 : now - silentAt < SURE_NANOS) {
            return new Readings(false, 0, 0, listens);
        }
        if (before.playing() && now - levelAt < TimeUnit.SECONDS.toNanos(1)) {
            return new Readings(true, before.level(), before.tempo(), listens);
        }
        levelAt = now;
        int level = Math.round(100 * volume / Math.max(1, sounding));
        int tempo = Math.round(sound.tempo());
        return new Readings(
                true,
                Math.abs(level - before.level()) >= LEVEL_STEP || before.level() == 0 ? level : before.level(),
                Math.abs(tempo - before.tempo()) >= TEMPO_STEP ? tempo : before.tempo(),
                listens);
    }
}
