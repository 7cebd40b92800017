package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** A source while it is open. One thread reads and closes it. */
@NonNullByDefault
interface OpenSource extends AutoCloseable {
    /** Analyses what arrives next, waiting no more than a moment for it. */
    void read() throws StripException;

    /** What seems wrong with what arrives, with its cure; empty if nothing does. */
    Message warning();

    /** Any thread may call this, to end a read that would wait for long. */
    default void abort() {}

    @Override
    void close();
}
