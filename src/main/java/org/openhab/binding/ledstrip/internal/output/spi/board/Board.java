package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The Raspberry Pis that make their SPI clock in the same way. */
@NonNullByDefault
public enum Board {
    PI1("Raspberry Pi 1 or 2", 250, 250),
    PI3("Raspberry Pi 3 or Zero", 400, 250),
    PI4("Raspberry Pi 4", 500, 200),
    PI5("Raspberry Pi 5", 200, 200);

    private static final String AUTO = "auto";

    private final String label;
    private final int busyMegahertz;
    private final int idleMegahertz;

    Board(String label, int busyMegahertz, int idleMegahertz) {
        this.label = label;
        this.busyMegahertz = busyMegahertz;
        this.idleMegahertz = idleMegahertz;
    }

    /**
     * The board that a user named; empty for {@code auto} or for nothing.
     *
     * @throws InvalidInputException for any other word
     */
    public static Optional<Board> parse(String typed) {
        if (Spelling.tidy(typed).isEmpty()) {
            return Optional.empty();
        }
        List<String> ids = Stream.concat(Stream.of(AUTO), Stream.of(values()).map(Board::id))
                .toList();
        String id = Spelling.choose("board", typed, ids);
        return Stream.of(values()).filter(board -> board.id().equals(id)).findFirst();
    }

    public String id() {
        return Spelling.id(this);
    }

    public String label() {
        return label;
    }

    /** The SPI clocks that it makes when {@code config.txt} leaves the core clock alone. */
    public SpiClock clock() {
        return new CoreClock(busyMegahertz, idleMegahertz).spiClock();
    }

    int busyMegahertz() {
        return busyMegahertz;
    }

    int idleMegahertz() {
        return idleMegahertz;
    }
}
