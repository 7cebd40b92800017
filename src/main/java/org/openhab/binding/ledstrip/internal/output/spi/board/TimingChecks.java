package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;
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
        String subject =
                "This board" + (identity.evidence().isEmpty() ? "" : " (" + Quote.of(identity.evidence()) + ")");
        return machine.board()
                .map(board -> Finding.warning(
                        Topic.BOARD,
                        subject + " is a model or revision unknown to this release, so it is assumed to have the clock"
                                + " of a " + board.label() + ".",
                        "If the strip shows the right colors, set board to " + board.id() + " to confirm that."))
                .orElseGet(() -> Finding.warning(
                        Topic.BOARD,
                        subject + " is unknown, so its SPI clock is assumed to be exact.",
                        "If it is a Raspberry Pi, set board to pi1, pi3, pi4 or pi5."));
    }

    private static Finding clock(Machine machine, Board board, CoreClock clock) {
        if (clock.isSteady() && machine.hasCompositeClock()) {
            return Finding.warning(
                    Topic.CLOCK,
                    "With enable_tvout=1, older firmware runs the core clock slower than config.txt says.",
                    "Remove that line and reboot, or check the clock with 'doctor --measure'.");
        }
        if (clock.isSteady()) {
            return Finding.ok(Topic.CLOCK, "SPI is divided from a steady " + clock.busyMegahertz() + " MHz.");
        }
        String drop = " from " + clock.busyMegahertz() + " to " + clock.idleMegahertz()
                + " MHz when the board is idle, which can turn the strip white.";
        String cure = machine.addToConfigTxt(clock.steadyingLines(board));
        if (machine.hasConfigTxt()) {
            return Finding.warning(Topic.CLOCK, "The core clock drops" + drop, cure);
        }
        return Finding.warning(
                Topic.CLOCK,
                "config.txt cannot be read, so the core clock may drop" + drop,
                cure
                        + (machine.isContainer()
                                ? " Let the container read the file with -v /boot/firmware:/boot/firmware:ro."
                                : " Let this user read the file."));
    }

    /** Whether a bus suits one chip. */
    public static Finding bus(Machine machine, SpiBus bus, Chip chip) {
        if (!chip.isClocked() || !bus.leadsToPins()) {
            return bus(machine, bus);
        }
        String fact = bus.device() + " is " + bus.label()
                + bus.clockPin().map(pin -> ", with its clock on " + pin).orElse("") + ".";
        return chip.hasBrightness() || !bus.mayPause()
                ? Finding.ok(Topic.BUS, fact)
                : new Finding(
                        Topic.BUS,
                        Finding.Severity.NOTE,
                        fact + " Without DMA it may pause, and " + chip.id()
                                + " takes half a millisecond for the end of a frame.",
                        "If the strip flickers while the processor is busy, use /dev/spidev0.0.");
    }

    /** Whether a bus suits one-wire chips. */
    public static Finding bus(Machine machine, SpiBus bus) {
        String subject = bus.device() + " is " + bus.label();
        String cure = "Use /dev/spidev0.0, which is " + machine.bus(0, 0).label() + ".";
        return switch (bus.fitness()) {
            case DMA -> Finding.ok(Topic.BUS, subject + ", with DMA.");
            case NO_DMA ->
                Finding.warning(
                        Topic.BUS,
                        subject + ", which has no DMA, so it cannot hold the timing while the processor is busy.",
                        cure + " For more strips, use a Pi 5, which has DMA for four buses.");
            case DMA_SHORTAGE ->
                Finding.warning(
                        Topic.BUS,
                        "More than " + SpiBus.PI5_DMA_BUSES
                                + " SPI buses are turned on, but a Pi 5 has DMA channels for only "
                                + SpiBus.PI5_DMA_BUSES
                                + ". One without cannot hold the timing while the processor is busy.",
                        "Remove the dtoverlay line of a bus from config.txt, and reboot.");
            case AUXILIARY ->
                Finding.fault(
                        Topic.BUS,
                        subject + ", which has no DMA on this board and cannot hold the timing.",
                        cure + " Only a chip with a clock line, such as apa102, works here.");
            case BOOT_FLASH ->
                Finding.fault(Topic.BUS, subject + ", which leads to the boot flash and not to a pin.", cure);
            case UNKNOWN ->
                new Finding(Topic.BUS, Finding.Severity.NOTE, subject + ", whose data pin and DMA are unknown.", "");
        };
    }
}
