package org.openhab.binding.ledstrip.internal.output.spi;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The kernel refused a call. */
@NonNullByDefault
final class ErrnoException extends com.pi4j.io.exception.IOException {
    private static final long serialVersionUID = 1L;

    private final Errno errno;

    /** Linux's error numbers that a spidev gives. */
    enum Errno {
        EPERM(1),
        ENOENT(2),
        EINTR(4),
        EIO(5),
        ENXIO(6),
        ENOMEM(12),
        EACCES(13),
        EBUSY(16),
        ENODEV(19),
        EISDIR(21),
        EINVAL(22),
        EMFILE(24),
        ENOTTY(25),
        EMSGSIZE(90),
        ESHUTDOWN(108),
        ETIMEDOUT(110),
        OTHER(-1);

        final int number;

        Errno(int number) {
            this.number = number;
        }

        static Errno of(int number) {
            return Stream.of(values())
                    .filter(errno -> errno.number == number)
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    ErrnoException(int number) {
        super("errno " + number + (Errno.of(number) == Errno.OTHER ? "" : ", " + Errno.of(number)));
        errno = Errno.of(number);
    }

    Errno errno() {
        return errno;
    }
}
