package org.openhab.binding.ledstrip.internal.output.spi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the kernel knows of the time that a thread was ready to run, but had no processor. */
@NonNullByDefault
final class RunQueue {
    private static final Path TIMES = Path.of("/proc/thread-self/schedstat");

    private RunQueue() {}

    /** All that this thread has waited so far; 0 on a kernel that does not count it. */
    static long waitedNanos() {
        try {
            return Long.parseLong(Files.readString(TIMES).split(" ", -1)[1]);
        } catch (IOException notCounted) {
            return 0;
        }
    }
}
