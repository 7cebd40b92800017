package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;
import org.openhab.binding.ledstrip.internal.library.chip.Signalling;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;
import org.openhab.binding.ledstrip.internal.library.chip.Window;
import org.openhab.binding.ledstrip.testing.Pulses;

/** Shorthand for the waveforms that the tests need. */
final class Strips {
    static final List<String> BOARDS = List.of("pi1", "pi3", "pi4", "pi5");

    private Strips() {}

    static Chip chip(String id) {
        return ChipCatalog.builtIn().get(id);
    }

    static List<Chip> oneWireChips() {
        return ChipCatalog.builtIn().all().stream()
                .filter(chip -> !chip.isClocked())
                .toList();
    }

    static SpiClock clock(String board) {
        return new SpiClock(Pulses.PARENT_HERTZ.get(board));
    }

    static byte[] encode(Waveform waveform, byte... frame) {
        byte[] spi = new byte[waveform.frameBytes()];
        new Encoder(waveform, waveform.chip().colorOrder()).encode(frame, ByteBuffer.wrap(spi));
        return spi;
    }

    /** What a logic analyser would see of a frame on a board, at the clock that Linux makes of our request. */
    static Pulses measure(Waveform waveform, String board) {
        byte[] frame = new byte[waveform.leds() * waveform.channels()];
        Arrays.fill(frame, (byte) 0x35);
        double hertz = Pulses.realHertz(Pulses.PARENT_HERTZ.get(board), waveform.requestHertz());
        return Pulses.measure(waveform.chip().id(), hertz, encode(waveform, frame));
    }

    /** A chip whose windows are 150 ns either side of the given times. */
    static Chip chipAround(int t0h, int t0l, int t1h, int t1l, int resetMicros) {
        return new Chip(
                "mine",
                "Mine",
                "",
                "",
                new ColorOrder("RGB"),
                new Signalling.OneWire(
                        around(t0h),
                        around(t0l),
                        around(t1h),
                        around(t1l),
                        new Window(0, Double.POSITIVE_INFINITY),
                        resetMicros),
                5,
                new Currents(20, 0, 1),
                Whites.USUAL,
                Chip.USUAL_GAMMA,
                Optional.empty());
    }

    private static Window around(int nanos) {
        return new Window(nanos - 150, nanos + 150);
    }
}
