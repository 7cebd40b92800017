package org.openhab.binding.ledstrip.internal.schedule;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Real time and named daemon threads. */
@NonNullByDefault
public final class ThreadScheduler implements Scheduler {
    /** Several times the longest transfer. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Logger logger = LoggerFactory.getLogger(ThreadScheduler.class);
    private final long origin = System.nanoTime();
    private final Set<Thread> loops = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor housekeeping = new ScheduledThreadPoolExecutor(
            1, task -> daemon("ledstrip-housekeeping", task), new ThreadPoolExecutor.DiscardPolicy());

    private final ThreadPoolExecutor tasks = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 3, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> daemon("ledstrip-task", task));

    public ThreadScheduler() {
        housekeeping.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public long nanos() {
        return System.nanoTime() - origin;
    }

    @Override
    public long epochMillis() {
        return System.currentTimeMillis();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own faults.
    public void after(long delayNanos, Runnable task) {
        housekeeping.schedule(() -> runLogged(task), delayNanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public boolean apart(Runnable task) {
        try {
            tasks.execute(() -> runLogged(task));
            return true;
        } catch (RejectedExecutionException closed) {
            return false;
        }
    }

    @Override
    public Duration headStart() {
        return Duration.ofMillis(2);
    }

    private void runLogged(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException bug) {
            logger.warn("An LED strip task failed.", bug);
        }
    }

    @Override
    public Runnable loop(String name, LongSupplier step) {
        // A lock inside the step can swallow an unpark, so the call is kept in a flag as well.
        AtomicBoolean woken = new AtomicBoolean();
        Thread thread = daemon(name, () -> run(step, woken));
        loops.add(thread);
        thread.start();
        return () -> {
            woken.set(true);
            LockSupport.unpark(thread);
        };
    }

    private void run(LongSupplier step, AtomicBoolean woken) {
        try {
            for (long next = step.getAsLong(); next != FINISHED; next = step.getAsLong()) {
                while (!woken.getAndSet(false) && nanos() < next) {
                    // An interrupt, say from an effect, would keep the thread from sleeping and close its socket.
                    Thread.interrupted();
                    if (next == NEVER) {
                        LockSupport.park();
                    } else {
                        LockSupport.parkNanos(next - nanos());
                    }
                }
            }
        } finally {
            loops.remove(Thread.currentThread());
        }
    }

    @Override
    public void close() {
        long deadline = nanos() + GRACE.toNanos();
        housekeeping.shutdown();
        try {
            for (Thread loop : loops) {
                TimeUnit.NANOSECONDS.timedJoin(loop, deadline - nanos());
            }
            housekeeping.awaitTermination(deadline - nanos(), TimeUnit.NANOSECONDS);
            tasks.shutdown();
            tasks.awaitTermination(deadline - nanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException hurry) {
            tasks.shutdown();
            Thread.currentThread().interrupt();
        }
    }
}
