package org.openhab.binding.ledstrip.internal.input.sound;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Daemons;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One spell of listening to a source. Its thread opens the source, feeds the analysis, and tries again after a fault. */
@NonNullByDefault
final class Listening {
    private static final long RETRY_NANOS = 1_000_000_000L;
    private static final long END_MILLIS = 2000;

    final SoundHistory history = new SoundHistory();

    private final Logger logger = LoggerFactory.getLogger(Listening.class);
    private final SoundSettings settings;
    private final HostSource.Opener host;
    private final Scheduler scheduler;
    private final Runnable changed;
    private final Thread thread;
    private volatile @Nullable Listening before;
    private volatile @Nullable OpenSource open;
    private volatile SoundStatus status = SoundStatus.STARTING;
    private volatile boolean stopped;

    /** @param before the last spell, which must first let go of its card or port */
    Listening(
            String id,
            SoundSettings settings,
            HostSource.Opener host,
            Scheduler scheduler,
            Runnable changed,
            @Nullable Listening before) {
        this.settings = settings;
        this.host = host;
        this.scheduler = scheduler;
        this.changed = changed;
        this.before = before;
        thread = Daemons.thread("ledstrip-sound-" + Quote.plain(id), this::run);
        // Java finds its sound cards through this class loader.
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
    }

    void start() {
        if (settings.source().kind() != SoundSettings.Kind.DEMO) {
            thread.start();
            return;
        }
        DemoMusic music = new DemoMusic(history, scheduler.nanos());
        status = SoundStatus.WELL;
        before = null;
        scheduler.loop(thread.getName(), () -> stopped ? Scheduler.FINISHED : music.playUntil(scheduler.nanos()));
    }

    private void run() {
        Listening last = before;
        before = null;
        if (last != null) {
            last.awaitEnd();
        }
        while (!stopped) {
            try (OpenSource source = open()) {
                open = source;
                read(source);
            } catch (StripException fault) {
                tell(SoundStatus.of(fault));
            } catch (RuntimeException | LinkageError fault) {
                logger.debug("{} failed", thread.getName(), fault);
                tell(SoundStatus.of(new StripFault(
                        StripException.Kind.COMMUNICATION,
                        Message.of("listening.source-failed-check", Quote.of(fault)))));
            }
            open = null;
            LockSupport.parkNanos(stopped ? 0 : RETRY_NANOS);
        }
    }

    private void read(OpenSource source) throws StripException {
        tell(SoundStatus.WELL);
        while (!stopped) {
            source.read();
            if (!source.warning().equals(status.reason())) {
                tell(SoundStatus.WELL.warning(source.warning()));
            }
        }
    }

    private OpenSource open() throws StripException {
        String name = settings.source().name();
        PcmFormat format = settings.format()
                .orElse(settings.source().kind() == SoundSettings.Kind.PIPE ? PcmFormat.CD : Microphone.USUAL);
        LongSupplier clock = scheduler::nanos;
        return switch (settings.source().kind()) {
            case MICROPHONE -> new Microphone(name, format, new SampleAnalysis(format, history), clock);
            case PIPE -> new PipeSource(Path.of(name), new SampleAnalysis(format, history), clock);
            case WLED -> new SyncSource(SoundSettings.SyncAddress.parse("source", name), history, clock);
            case OPENHAB -> new HostSource(name, host.open(name), history, clock);
            case DEMO -> throw new IllegalStateException("The demo has no source to open.");
        };
    }

    private void tell(SoundStatus next) {
        if (!next.equals(status)) {
            status = next;
            changed.run();
        }
    }

    SoundStatus status() {
        return status;
    }

    /** Returns at once. The source closes within a tenth of a second. */
    void stop() {
        stopped = true;
        thread.interrupt();
        OpenSource source = open;
        if (source != null) {
            scheduler.apart(source::abort);
        }
    }

    void awaitEnd() {
        try {
            thread.join(END_MILLIS);
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }
}
