package org.openhab.binding.ledstrip.internal.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.input.sound.SoundStatus;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Prints states on stdout, after {@code ready}, and all else on stderr. A reader who stops reading stops nothing else. */
@NonNullByDefault
final class ServeOutput {
    private static final int MOST_COMPLAINTS = 1000;
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final PrintWriter out;
    private final CountDownLatch attempted;

    /** Also the lock for stdout and {@link #ready}. */
    private final List<String> beforeReady = new ArrayList<>();

    private final BlockingQueue<String> complaints = new ArrayBlockingQueue<>(MOST_COMPLAINTS);
    private final BackgroundTask complaining;
    private final BackgroundTask announcing;
    private boolean ready;

    ServeOutput(PrintWriter out, PrintWriter err, int strips, Scheduler scheduler) {
        this.out = out;
        this.attempted = new CountDownLatch(strips);
        this.announcing = new BackgroundTask(scheduler, this::printReady);
        this.complaining = new BackgroundTask(scheduler, () -> {
            for (String message = complaints.poll(); message != null; message = complaints.poll()) {
                err.println(message);
            }
        });
    }

    /** Waits until each strip has sent its first frame or failed to, then prints {@code ready} and the states so far. */
    void announceReady() throws InterruptedException {
        attempted.await();
        announcing.request();
        announcing.await(PATIENCE);
    }

    private void printReady() {
        synchronized (beforeReady) {
            ready = true;
            beforeReady.add(0, "ready");
            out.println(String.join(System.lineSeparator(), beforeReady));
            beforeReady.clear();
        }
    }

    private void print(String line) {
        synchronized (beforeReady) {
            if (ready) {
                out.println(line);
            } else {
                beforeReady.add(line);
            }
        }
    }

    /** While nobody reads stderr, the newest messages are dropped. */
    void complain(String message) {
        if (complaints.offer(Quote.plain(message))) {
            complaining.request();
            complaining.await(PATIENCE);
        }
    }

    Motion.Owner listenerForMotion(String id) {
        return status -> {
            print(id + " " + Motion.ENABLED + " " + new Reading.OnOff(status.enabled()));
            status.fault().or(status::warning).ifPresent(message -> complain(id + ": " + message));
        };
    }

    SoundInput.Owner ownerOf(String sound) {
        return new SoundInput.Owner() {
            private @Nullable SoundStatus before;

            @Override
            public void reading(String channel, int value, boolean isSwitch) {
                print(sound + " " + channel + " " + (isSwitch ? new Reading.OnOff(value > 0) : String.valueOf(value)));
            }

            @Override
            public void status(SoundStatus status) {
                SoundStatus last = before;
                if (!status.known() || status.equals(last)) {
                    return;
                }
                before = status;
                if (status.fault().isPresent()) {
                    complain(sound + " is OFFLINE: " + status.message());
                } else if (last != null && last.fault().isPresent()) {
                    complain(sound + " is ONLINE.");
                }
                if (status.fault().isEmpty() && !status.message().isEmpty()) {
                    complain(sound + ": " + status.message());
                }
                if (last == null) {
                    attempted.countDown();
                }
            }

            @Override
            public String keepDelay(int millis) {
                return "To keep it, give the sound \"delay\": " + millis + " in the configuration file.";
            }
        };
    }

    Subscriber listenerFor(String strip) {
        return new Subscriber() {
            private StripStatus before = new StripStatus.Unknown();

            @Override
            public void report(String light, ChannelSpec channel, Reading reading) {
                print((light.equals(StripState.STRIP) ? strip : light) + " " + channel.id() + " "
                        + Quote.plain(reading.toString()));
            }

            @Override
            public void status(StripStatus status) {
                if (status instanceof StripStatus.Offline offline) {
                    complain(strip + " is OFFLINE: " + offline.message());
                } else if (status instanceof StripStatus.Online online) {
                    if (before instanceof StripStatus.Offline) {
                        complain(strip + " is ONLINE.");
                    }
                    online.warnings().forEach(this::notice);
                }
                if (before instanceof StripStatus.Unknown) {
                    attempted.countDown();
                }
                before = status;
            }

            @Override
            public void notice(String message) {
                complain(strip + ": " + message);
            }
        };
    }
}
