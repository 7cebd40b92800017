package org.openhab.binding.ledstrip.internal.schedule;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A task that may wait, such as for a disk or a subscriber. Asking for it never waits. It runs one at a time, and all
 * requests that come during a run are answered by one more.
 */
@NonNullByDefault
public final class BackgroundTask {
    private final Scheduler scheduler;
    private final Runnable task;
    private final Runnable runs = this::runWhileAsked;
    private final Duration pause;
    private boolean awaited;
    private boolean asked;
    private boolean running;
    private long startedNanos;

    public BackgroundTask(Scheduler scheduler, Runnable task) {
        this(scheduler, task, Duration.ZERO);
    }

    /** @param pause how long it lets other work go first, unless somebody waits for it */
    public BackgroundTask(Scheduler scheduler, Runnable task, Duration pause) {
        this.pause = pause;
        this.scheduler = scheduler;
        this.task = task;
    }

    public void request() {
        synchronized (this) {
            asked = true;
            if (running) {
                return;
            }
            running = true;
            startedNanos = System.nanoTime();
        }
        boolean started = false;
        try {
            started = scheduler.apart(runs);
        } finally {
            // Otherwise it would pass for running, and nothing would start it again.
            if (!started) {
                goIdle();
            }
        }
    }

    private void runWhileAsked() {
        boolean ended = false;
        try {
            giveWay();
            while (startNextRun()) {
                task.run();
            }
            ended = true;
        } finally {
            if (!ended) {
                goIdle();
            }
        }
    }

    private synchronized void giveWay() {
        long deadline = System.nanoTime() + pause.toNanos();
        try {
            for (long left = pause.toNanos(); left > 0 && !awaited; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean startNextRun() {
        if (!asked) {
            goIdle();
            return false;
        }
        asked = false;
        startedNanos = System.nanoTime();
        return true;
    }

    private synchronized void goIdle() {
        running = false;
        awaited = false;
        notifyAll();
    }

    /** Waits until all that was asked is done, but not for a run that has taken longer than {@code patience}. */
    public synchronized void await(Duration patience) {
        awaited = running;
        notifyAll();
        long deadline = System.nanoTime() + 2 * patience.toNanos();
        try {
            while (running) {
                long now = System.nanoTime();
                long left = Math.min(deadline - now, startedNanos + patience.toNanos() - now);
                if (left <= 0) {
                    return;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }
}
