package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * One SPI bus of this board.
 *
 * @param device the node to open, such as {@code /dev/spidev0.0}
 * @param dataPin where the strip's data line goes, if we know
 */
@NonNullByDefault
public record SpiBus(int number, String device, Optional<Pin> dataPin, Fitness fitness) {
    private static final Pin GPIO_2 = new Pin(2, 3);
    private static final Pin GPIO_6 = new Pin(6, 31);
    private static final Pin GPIO_10 = new Pin(10, 19);
    private static final Pin GPIO_14 = new Pin(14, 8);
    private static final Pin GPIO_20 = new Pin(20, 38);

    private static final Map<Integer, Pin> PINS = Map.of(0, GPIO_10, 1, GPIO_20);
    private static final Map<Integer, Pin> PI4_PINS =
            Map.of(0, GPIO_10, 1, GPIO_20, 3, GPIO_2, 4, GPIO_6, 5, GPIO_14, 6, GPIO_20);
    private static final Map<Integer, Pin> PI5_PINS = Map.of(0, GPIO_10, 1, GPIO_20, 2, GPIO_2, 3, GPIO_6, 5, GPIO_14);
    private static final Map<Pin, Pin> CLOCK_PINS = Map.of(
            GPIO_2,
            new Pin(3, 5),
            GPIO_6,
            new Pin(7, 26),
            GPIO_10,
            new Pin(11, 23),
            GPIO_14,
            new Pin(15, 10),
            GPIO_20,
            new Pin(21, 40));

    static final int PI5_BOOT_FLASH = 10;
    /** Its RP1 chip has eight DMA channels, and a bus takes two. */
    static final int PI5_DMA_BUSES = 4;

    /** A pin, by its GPIO number and by its place on the 40-pin header. */
    public record Pin(int gpio, int header) {
        public Message label() {
            return Message.of("spi-bus.pin", gpio, header);
        }

        @Override
        public String toString() {
            return label().toString();
        }
    }

    /** Whether a bus can send a frame without a pause. */
    public enum Fitness {
        DMA,
        /** The processor feeds it, so it pauses when that is busy. */
        NO_DMA,
        /** On a Pi 5 with more buses than it has DMA for; which go without cannot be told. */
        DMA_SHORTAGE,
        /** SPI1 and SPI2 before the Pi 5, which garble one-wire pulses. */
        AUXILIARY,
        /** A Pi 5's bus to the flash memory that it boots from. */
        BOOT_FLASH,
        UNKNOWN
    }

    /** @param hasDmaChannels whether the device tree gives the bus DMA, as an overlay can on a Pi 4 */
    static SpiBus on(Board board, int number, String device, boolean hasDmaChannels, int busesOn) {
        Map<Integer, Pin> pins =
                switch (board) {
                    case PI1, PI3 -> PINS;
                    case PI4 -> PI4_PINS;
                    case PI5 -> PI5_PINS;
                };
        Optional<Pin> pin = Optional.ofNullable(pins.get(number));
        Fitness fitness;
        if (board == Board.PI5 && number == PI5_BOOT_FLASH) {
            fitness = Fitness.BOOT_FLASH;
        } else if (board != Board.PI5 && (number == 1 || number == 2)) {
            fitness = Fitness.AUXILIARY;
        } else if (pin.isEmpty()) {
            fitness = Fitness.UNKNOWN;
        } else if (board == Board.PI5 && busesOn > PI5_DMA_BUSES) {
            fitness = Fitness.DMA_SHORTAGE;
        } else {
            fitness = board == Board.PI5 || number == 0 || hasDmaChannels ? Fitness.DMA : Fitness.NO_DMA;
        }
        return new SpiBus(number, device, pin, fitness);
    }

    /** Where the clock line of a chip that has one goes. */
    public Optional<Pin> clockPin() {
        return dataPin.map(CLOCK_PINS::get);
    }

    /** Whether a chip with a clock line works on it. */
    public boolean leadsToPins() {
        return fitness != Fitness.BOOT_FLASH;
    }

    boolean mayPause() {
        return fitness == Fitness.NO_DMA || fitness == Fitness.DMA_SHORTAGE || fitness == Fitness.AUXILIARY;
    }

    /** Whether every chip works on it. */
    public boolean isUsable() {
        return fitness != Fitness.AUXILIARY && fitness != Fitness.BOOT_FLASH;
    }

    /** Such as "SPI0 (GPIO 10, header pin 19)". */
    public Message label() {
        return dataPin.map(pin -> Message.joined("SPI", number, " (", pin.label(), ")"))
                .orElse(Message.joined("SPI", number));
    }
}
