package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;

/** The clock that SPI is divided from. The kernel reckons with the busy one, so an idle board stretches each pulse. */
@NonNullByDefault
record CoreClock(int busyMegahertz, int idleMegahertz) {
    /** A Pi 4 needs this much for 4K at 60 Hz, and takes it even if core_freq is lower. */
    private static final int FOUR_K_MEGAHERTZ = 550;

    /** Far outside what any Pi runs at, so a figure beyond these is a slip and not the clock. */
    private static final int LEAST_MEGAHERTZ = 100;

    private static final int MOST_MEGAHERTZ = 1500;

    static CoreClock of(Model model, ConfigTxt config) {
        Board board = model.board();
        if (board == Board.PI5) {
            // Its SPI is in the RP1 chip, which has a clock of its own.
            return new CoreClock(board.busyMegahertz(), board.idleMegahertz());
        }
        Optional<Integer> set = megahertz(config, "core_freq").or(() -> megahertz(config, "gpu_freq"));
        int busy = set.orElse(board.busyMegahertz());
        int idle = megahertz(config, "core_freq_min")
                .or(() -> megahertz(config, "gpu_freq_min"))
                .orElse(board.idleMegahertz());
        if (board == Board.PI4 && config.isOn("hdmi_enable_4kp60")) {
            busy = Math.max(busy, FOUR_K_MEGAHERTZ);
        }
        if (config.isOn("force_turbo") || config.isOn("core_freq_fixed")) {
            return new CoreClock(busy, busy);
        }
        // Beside a core_freq it is not documented which wins, so the clock does not count as held then.
        if (set.isEmpty() && config.isOn("enable_uart") && hasConsoleOnMiniUart(model, config)) {
            return new CoreClock(idle, idle);
        }
        return new CoreClock(busy, Math.min(idle, busy));
    }

    private static Optional<Integer> megahertz(ConfigTxt config, String name) {
        return config.number(name).filter(value -> value >= LEAST_MEGAHERTZ && value <= MOST_MEGAHERTZ);
    }

    /** The mini UART runs from the core clock too, so the firmware holds that still for it. */
    private static boolean hasConsoleOnMiniUart(Model model, ConfigTxt config) {
        return model.board() == Board.PI3
                && model.hasBluetooth()
                && Stream.of("disable-bt", "miniuart-bt", "pi3-disable-bt", "pi3-miniuart-bt")
                        .noneMatch(config::hasOverlay);
    }

    boolean isSteady() {
        return busyMegahertz == idleMegahertz;
    }

    SpiClock spiClock() {
        return new SpiClock(busyMegahertz * 1_000_000L);
    }

    /** The lines for {@code config.txt} that hold this clock still. */
    List<String> steadyingLines(Board board) {
        int held = board == Board.PI4 ? busyMegahertz : board.idleMegahertz();
        return board != Board.PI4 && idleMegahertz >= held
                ? List.of("core_freq=" + held)
                : List.of("core_freq=" + held, "core_freq_min=" + held);
    }
}
