package org.openhab.binding.ledstrip.internal.output.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.internal.output.spi.board.DeviceChecks;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.FrameFit;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Puts the kernel's error numbers into words. */
@NonNullByDefault
record SpiFaults(Machine machine, SpiBus bus) {
    private static final String SEE_KERNEL_LOG = "See the kernel's log with 'dmesg'; if it goes on, reboot.";

    /** For when no call could be made at all. */
    static Finding ofLinking(LinkageError failure) {
        return Finding.fault(
                Finding.Topic.DEVICE,
                "The C library cannot be called: " + Quote.of(failure.getMessage()) + ".",
                "Use Linux, with a temporary folder that programs may run from, or name one with -Djna.tmpdir=DIR.");
    }

    static Finding ofMeasuring(String fact) {
        return Finding.fault(Finding.Topic.MEASURED, fact, SEE_KERNEL_LOG);
    }

    Finding ofOpening(ErrnoException refusal) {
        DeviceChecks checks = new DeviceChecks(machine, bus);
        return switch (refusal.errno()) {
            case ENOENT, ENXIO, ENODEV, ESHUTDOWN -> checks.missing();
            case EACCES, EPERM -> checks.denied();
            case ENOTTY, EISDIR -> checks.notSpi();
            default ->
                Finding.fault(
                        Finding.Topic.DEVICE,
                        bus.device() + " cannot be opened as an SPI device (" + refusal.getMessage() + ").",
                        SEE_KERNEL_LOG);
        };
    }

    StripException ofSending(ErrnoException refusal, Protocol protocol) {
        return switch (refusal.errno()) {
            case EMSGSIZE ->
                new StripException(
                        Kind.SETUP, FrameFit.refusedByKernel(machine, protocol).message(), refusal);
            case EACCES, EPERM ->
                new StripException(Kind.SETUP, ofOpening(refusal).message(), refusal);
            case ESHUTDOWN, ENODEV, ENXIO -> failed(bus.device() + " has gone", refusal);
            case EINTR -> failed("A transfer on " + bus.device() + " was interrupted again and again", refusal);
            case ETIMEDOUT -> failed("A transfer on " + bus.device() + " timed out", refusal);
            default -> failed("A transfer on " + bus.device() + " failed", refusal);
        };
    }

    private static StripException failed(String fact, ErrnoException refusal) {
        return new StripException(
                Kind.COMMUNICATION, fact + " (" + refusal.getMessage() + "). " + SEE_KERNEL_LOG, refusal);
    }
}
