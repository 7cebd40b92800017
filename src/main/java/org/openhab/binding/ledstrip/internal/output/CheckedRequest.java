package org.openhab.binding.ledstrip.internal.output;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.spi.Doctor;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * A request that has been read.
 *
 * @param board empty for whichever board this is
 * @param spiClockHertz 0 for the default
 */
@NonNullByDefault
public record CheckedRequest(
        String owner, Device device, Chip chip, int leds, ColorOrder order, Optional<Board> board, int spiClockHertz) {
    public CheckedRequest {
        Numbers.whole("leds", Integer.toString(leds), 1, Limits.LEDS);
        chip.checkSpiClock(spiClockHertz);
    }

    /** @throws InvalidInputException for the first value that cannot be used */
    static CheckedRequest of(StripRequest request, int spiClockHertz, ChipCatalog chips) {
        Device device = Device.parse(request.device());
        Chip chip = chips.get(request.chip());
        return new CheckedRequest(
                request.owner(),
                device,
                chip,
                request.leds(),
                chip.orderFor(request.colorOrder()),
                Board.parse(request.board()),
                spiClockHertz);
    }

    /** The bytes for each LED in a frame that the strip is shown. */
    int channels() {
        return device.format(chip).channels();
    }

    Doctor.Load load() {
        return new Doctor.Load(chip, leds, spiClockHertz);
    }
}
