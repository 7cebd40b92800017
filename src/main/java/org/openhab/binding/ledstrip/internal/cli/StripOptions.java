package org.openhab.binding.ledstrip.internal.cli;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that name one strip, for the commands that send it a single frame. */
@NonNullByDefault
final class StripOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--device",
            required = true,
            paramLabel = "D",
            description =
                    "/dev/spidevB.C, virtual, awa:PORT, adalight:PORT, tpm2:PORT, ddp://host, wled://host, sacn://host?universe=N or artnet://host?universe=N.")
    private String device;

    @Mixin
    private ChipAndLeds typed;

    @Option(names = "--board", paramLabel = "B", description = "auto (the default), pi1, pi3, pi4 or pi5.")
    private String board = "auto";

    @Option(names = "--color-order", paramLabel = "O", description = "Such as GRB. The default is the chip's.")
    private String colorOrder = "";

    @Option(
            names = "--spi-clock",
            paramLabel = "MHZ",
            description = "For a chip with a clock line. The default is the chip's.")
    private String spiClock = "";

    @Mixin
    private ChipOptions chips;

    int leds() {
        return Numbers.whole("--leds", typed.leds, 1, Limits.LEDS);
    }

    Chip chip() {
        return chips.catalog().get(typed.chip);
    }

    ColorOrder colorOrder() {
        return chip().orderFor(colorOrder);
    }

    /** How many bytes each LED has in a frame for {@link #send}. */
    int channels() {
        return format().channels();
    }

    PixelFormat format() {
        return Device.parse(device).format(chip()).withoutBrightness();
    }

    /** Sends the frame, with warnings on stderr, and returns what a virtual strip read from the pulses. */
    Optional<byte[]> send(byte[] frame) throws StripException {
        try (DriverService driver = new DriverService(chips::catalog);
                Strip strip = driver.open(
                        new StripRequest(command.name(), device, typed.chip, leds(), colorOrder, board),
                        chip().spiClockFor(spiClock))) {
            strip.warnings().forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
            strip.show(frame);
            return strip.readBack();
        }
    }
}
