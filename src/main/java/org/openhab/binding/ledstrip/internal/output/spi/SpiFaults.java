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
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** Puts the kernel's error numbers into words. */
@NonNullByDefault
record SpiFaults(Machine machine, SpiBus bus) {
    private static final Message SEE_KERNEL_LOG = Message.of("spi-faults.see-kernel-log");

    /** For when no call could be made at all. */
    static Finding ofLinking(LinkageError failure) {
        return Finding.fault(
                Finding.Topic.DEVICE,
                Message.of("spi-faults.c-library-cannot", Quote.of(failure.getMessage())),
                Message.of("spi-faults.use-linux-temporary"));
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
                        Message.of("spi-faults.cannot-opened-spi", bus.device(), Message.in(refusal)),
                        SEE_KERNEL_LOG);
        };
    }

    StripException ofSending(ErrnoException refusal, Protocol protocol) {
        return switch (refusal.errno()) {
            case EMSGSIZE ->
                new StripFault(
                        Kind.SETUP, FrameFit.refusedByKernel(machine, protocol).reason(), refusal);
            case EACCES, EPERM -> new StripFault(Kind.SETUP, ofOpening(refusal).reason(), refusal);
            case ESHUTDOWN, ENODEV, ENXIO -> failed(Message.of("spi-faults.gone", bus.device()), refusal);
            case EINTR -> failed(Message.of("spi-faults.transfer-interrupted-again", bus.device()), refusal);
            case ETIMEDOUT -> failed(Message.of("spi-faults.transfer-timed-out", bus.device()), refusal);
            default -> failed(Message.of("spi-faults.transfer-failed", bus.device()), refusal);
        };
    }

    private static StripException failed(Message fact, ErrnoException refusal) {
        return new StripFault(
                Kind.COMMUNICATION, Message.joined(fact, " (", Message.in(refusal), "). ", SEE_KERNEL_LOG), refusal);
    }
}
