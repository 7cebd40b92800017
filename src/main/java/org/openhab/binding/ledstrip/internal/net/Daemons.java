package org.openhab.binding.ledstrip.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes this package's threads, which never keep the JVM from ending. */
@NonNullByDefault
public final class Daemons {
    private Daemons() {}

    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
