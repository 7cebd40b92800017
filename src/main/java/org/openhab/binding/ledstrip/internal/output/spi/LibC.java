package org.openhab.binding.ledstrip.internal.output.spi;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A hold on the C library's {@code open}, {@code ioctl} and {@code close}. They are bound directly, so a call allocates
 * nothing, and are unbound with the last hold, since JNA would keep our class loader through a bundle update.
 */
@NonNullByDefault
final class LibC {
    private static int holds;

    private final AtomicBoolean released = new AtomicBoolean();

    private LibC() {}

    /** @throws UnsatisfiedLinkError if this is not Linux, or JNA cannot load */
    static synchronized LibC hold() {
        if (holds == 0) {
            // Those three number their flags and ioctl requests differently.
            if (!Platform.isLinux() || Platform.isMIPS() || Platform.isPPC() || Platform.isSPARC()) {
                throw new UnsatisfiedLinkError("SPI needs Linux on ARM, x86 or RISC-V");
            }
            // Under this name JNA looks in the whole process, so it finds a preloaded fake too.
            Native.register(LibC.class, NativeLibrary.getInstance("c"));
        }
        holds++;
        return new LibC();
    }

    void release() {
        if (!released.getAndSet(true)) {
            unbindIfLast();
        }
    }

    private static synchronized void unbindIfLast() {
        if (--holds == 0) {
            Native.unregister(LibC.class);
            // JNA keeps these in a weak map by class, but with the class among them.
            Native.getLibraryOptions(LibC.class).clear();
        }
    }

    static native int open(String path, int flags);

    static native int ioctl(int descriptor, NativeLong request, Pointer argument);

    static native int close(int descriptor);
}
