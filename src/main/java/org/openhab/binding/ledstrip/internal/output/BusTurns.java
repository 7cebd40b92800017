package org.openhab.binding.ledstrip.internal.output;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;

/** Lets a strip and the doctor take turns on a bus, so that neither times the other's transfer as its own. */
@NonNullByDefault
final class BusTurns {
    private final Map<Integer, Lock> locks = new ConcurrentHashMap<>();

    Lock on(SpiBus bus) {
        return locks.computeIfAbsent(bus.number(), number -> new ReentrantLock(true));
    }
}
