package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Whether a board and its bus can keep a strip's timing. */
@NonNullByDefault
public final class TimingChecks {
    private TimingChecks() {}

    /** Which board it is and, if that is known, whether its clock is held still. */
    public static List<Finding> boardAndClock(Machine machine) {
        Optional<Finding> clock =
                machine.board().flatMap(board -> machine.coreClock().map(core -> clock(machine, board, core)));
        return Stream.concat(Stream.of(board(machine)), clock.stream()).toList();
    }

    /** The same for one chip: with a clock line, it needs neither a known board nor a steady clock. */
    public static List<Finding> boardAndClock(Machine machine, Chip chip) {
        if (!chip.isClocked()) {
            return boardAndClock(machine);
        }
        return List.of(
                Finding.ok(Topic.BOARD, machine.board().isEmpty() ? "This board is unknown." : machine.name() + "."),
                Finding.ok(Topic.CLOCK, chip.id() + " has a clock line, so the core clock need not hold still."));
    }

    private static Finding board(Machine machine) {
        Identity identity = machine.identity();
        if (identity.isCertain()) {
            return Finding.ok(Topic.BOARD, machine.name() + ".");
        }
        Message subject = Message.of(
                "timing-checks.board", identity.evidence().isEmpty() ? "" : " (" + Quote.of(identity.evidence()) + ")");
        return machine.board()
                .map(board -> Finding.warning(
                        Topic.BOARD,
                        Message.of("timing-checks.model-revision-unknown", subject, board.label()),
                        Message.of("timing-checks.if-strip-shows", board.id())))
                .orElseGet(() -> Finding.warning(
                        Topic.BOARD,
                        Message.of("timing-checks.unknown-spi-clock", subject),
                        Message.of("timing-checks.if-raspberry-pi")));
    }

    private static Finding clock(Machine machine, Board board, CoreClock clock) {
        if (clock.isSteady() && machine.hasCompositeClock()) {
            return Finding.warning(
                    Topic.CLOCK,
                    Message.of("timing-checks.enable-tvout-older"),
                    Message.of("timing-checks.remove-line-reboot"));
        }
        if (clock.isSteady()) {
            return Finding.ok(Topic.CLOCK, "SPI is divided from a steady " + clock.busyMegahertz() + " MHz.");
        }
        Message drop = Message.of("timing-checks.from-mhz-when", clock.busyMegahertz(), clock.idleMegahertz());
        Message cure = machine.addToConfigTxt(clock.steadyingLines(board));
        if (machine.hasConfigTxt()) {
            return Finding.warning(Topic.CLOCK, Message.of("timing-checks.core-clock-drops", drop), cure);
        }
        return Finding.warning(
                Topic.CLOCK,
                Message.of("timing-checks.config-txt-cannot", drop),
                Message.joined(
                        cure,
                        machine.isContainer()
                                ? Message.of("timing-checks.let-container-read")
                                : Message.of("timing-checks.let-user-read")));
    }

    /** Whether a bus suits one chip. */
    public static Finding bus(Machine machine, SpiBus bus, Chip chip) {
        if (!chip.isClocked() || !bus.leadsToPins()) {
            return bus(machine, bus);
        }
        Message fact = Message.of(
                "timing-checks.is",
                bus.device(),
                bus.label(),
                bus.clockPin()
                        .map(pin -> Message.of("timing-checks.clock", pin.label()))
                        .orElse(Message.NONE));
        return chip.hasBrightness() || !bus.mayPause()
                ? Finding.ok(Topic.BUS, fact)
                : new Finding(
                        Topic.BUS,
                        Finding.Severity.NOTE,
                        Message.of("timing-checks.without-dma-may", fact, chip.id()),
                        Message.of("timing-checks.if-strip-flickers"));
    }

    /** Whether a bus suits one-wire chips. */
    public static Finding bus(Machine machine, SpiBus bus) {
        Message subject = Message.of("timing-checks.is-2", bus.device(), bus.label());
        Message cure =
                Message.of("timing-checks.use-dev-spidev0", machine.bus(0, 0).label());
        return switch (bus.fitness()) {
            case DMA -> Finding.ok(Topic.BUS, subject + ", with DMA.");
            case NO_DMA ->
                Finding.warning(
                        Topic.BUS,
                        Message.of("timing-checks.no-dma-cannot", subject),
                        Message.of("timing-checks.more-strips-use", cure));
            case DMA_SHORTAGE ->
                Finding.warning(
                        Topic.BUS,
                        Message.of("timing-checks.more-than-spi", SpiBus.PI5_DMA_BUSES),
                        Message.of("timing-checks.remove-dtoverlay-line"));
            case AUXILIARY ->
                Finding.fault(
                        Topic.BUS,
                        Message.of("timing-checks.no-dma-board", subject),
                        Message.of("timing-checks.only-chip-clock", cure));
            case BOOT_FLASH -> Finding.fault(Topic.BUS, Message.of("timing-checks.leads-boot-flash", subject), cure);
            case UNKNOWN ->
                new Finding(
                        Topic.BUS,
                        Finding.Severity.NOTE,
                        Message.of("timing-checks.whose-data-pin", subject),
                        Message.NONE);
        };
    }
}
