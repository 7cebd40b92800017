package org.openhab.binding.ledstrip.internal.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.spi.Doctor;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.DiagnosisJson;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Says what stands between this machine and a working strip. */
@Command(
        name = "doctor",
        description = "Checks the set-up and says each cure. Changes nothing. Exits 1 if something needs a cure.",
        sortOptions = false)
@NonNullByDefault
final class DoctorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--device", paramLabel = "D", description = "The device to check. The default is every SPI bus.")
    private @Nullable String device;

    @ArgGroup(exclusive = false)
    private @Nullable Load load;

    @Option(names = "--board", paramLabel = "B", description = "auto (the default), pi1, pi3, pi4 or pi5.")
    private String board = "auto";

    @Mixin
    private ChipOptions chips;

    @Option(
            names = "--measure",
            description =
                    "Also times transfers of zeros, which a one-wire strip does not show, to find the real SPI clock.")
    private boolean measure;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    /** The strip whose frame must fit the buffer. */
    static final class Load {
        @Option(names = "--chip", required = true, paramLabel = "C", description = "A chip id; 'chips' lists them.")
        private String chip;

        @Option(names = "--leds", required = true, paramLabel = "N", description = "How many LEDs the strip has.")
        private String leds;

        @Option(
                names = "--spi-clock",
                paramLabel = "MHZ",
                description = "For a chip with a clock line. The default is the chip's.")
        private String spiClock = "";

        Doctor.Load read(ChipCatalog catalog) {
            Chip type = catalog.get(chip);
            return new Doctor.Load(type, Numbers.whole("--leds", leds, 1, Limits.LEDS), type.spiClockFor(spiClock));
        }
    }

    @Override
    public Integer call() {
        ChipCatalog catalog = chips.catalog();
        Doctor doctor = new Doctor(Machine.read(Board.parse(board)));
        Optional<Device> named = Optional.ofNullable(device).map(Device::parse);
        Optional<Doctor.Load> strip = Optional.ofNullable(load).map(options -> options.read(catalog));
        Diagnosis diagnosis = named.map(one -> one.diagnose(doctor, strip, measure))
                .orElseGet(() -> doctor.examineAll(strip, measure));
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(DiagnosisJson.write(diagnosis));
        } else {
            diagnosis.report().forEach(out::println);
        }
        return diagnosis.needsCure() ? 1 : 0;
    }
}
