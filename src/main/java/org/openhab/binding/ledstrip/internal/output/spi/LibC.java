package org.openhab.binding.ledstrip.internal.output.spi;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.DirectCalls;

/** A hold on the C library's {@code open}, {@code ioctl} and {@code close}. */
@NonNullByDefault
final class LibC {
    private static final DirectCalls CALLS = new DirectCalls(LibC.class);

    private final Runnable release = CALLS.hold();

    private LibC() {}

    /** @throws UnsatisfiedLinkError if this is not Linux, or JNA cannot load */
    static LibC hold() {
        return new LibC();
    }

    void release() {
        release.run();
    }

    static native int open(String path, int flags);

    static native int ioctl(int descriptor, NativeLong request, Pointer argument);

    static native int close(int descriptor);
}
