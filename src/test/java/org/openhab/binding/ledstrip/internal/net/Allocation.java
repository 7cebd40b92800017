package org.openhab.binding.ledstrip.internal.net;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts what a thread allocates. */
public final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    public interface Work {
        void run() throws Exception;
    }

    /** The least of several rounds, since the first loads classes and fills the JDK's caches. */
    public static long leastBytes(Thread thread, Work work) throws Exception {
        long[] id = {thread.getId()};
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = allocated(thread, id);
            work.run();
            least = Math.min(least, allocated(thread, id) - before);
        }
        return least;
    }

    private static long allocated(Thread thread, long[] id) {
        return thread.equals(Thread.currentThread())
                ? THREADS.getCurrentThreadAllocatedBytes()
                : THREADS.getThreadAllocatedBytes(id)[0];
    }
}
