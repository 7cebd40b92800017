package org.openhab.binding.ledstrip.internal.net;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Binds a class's native methods to the C library. They are bound directly, so a call allocates nothing, and are
 * unbound with the last hold, since JNA would keep our class loader through a bundle update.
 */
@NonNullByDefault
public final class DirectCalls {
    private final Class<?> calls;
    private int holds;

    public DirectCalls(Class<?> calls) {
        this.calls = calls;
    }

    /**
     * Returns what lets go, which may be run more than once.
     *
     * @throws UnsatisfiedLinkError if this is not Linux, or JNA cannot load
     */
    public synchronized Runnable hold() {
        if (holds == 0) {
            // Those three number their flags and ioctl requests differently.
            if (!Platform.isLinux() || Platform.isMIPS() || Platform.isPPC() || Platform.isSPARC()) {
                throw new UnsatisfiedLinkError("This needs Linux on ARM, x86 or RISC-V");
            }
            // Under this name JNA looks in the whole process, so it finds a preloaded fake too.
            Native.register(calls, NativeLibrary.getInstance("c"));
        }
        holds++;
        AtomicBoolean released = new AtomicBoolean();
        return () -> {
            if (!released.getAndSet(true)) {
                unbindIfLast();
            }
        };
    }

    private synchronized void unbindIfLast() {
        if (--holds == 0) {
            Native.unregister(calls);
            // JNA keeps these in a weak map by class, but with the class among them.
            Native.getLibraryOptions(calls).clear();
        }
    }
}
