package org.openhab.binding.ledstrip.benchmark;

import java.nio.ByteBuffer;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Encoder;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Waveform;
import org.openhab.binding.ledstrip.internal.output.spi.wire.WaveformSolver;

/** Does what a strip on a Pi 4's SPI does with a frame, up to the system call. */
final class EncodingStrip implements Strip {
    /** Faster than a wire can take 1024 LEDs, since at the wire's rate there would be no dither to measure. */
    private static final double FRAME_RATE = 60;

    private final Waveform waveform;
    private final Encoder encoder;
    private final ByteBuffer spi;

    EncodingStrip(int leds) {
        waveform = waveform(leds);
        encoder = new Encoder(waveform, House.CHIP.colorOrder());
        spi = ByteBuffer.allocateDirect(waveform.frameBytes());
    }

    static Strip open(StripRequest request) {
        return new EncodingStrip(request.leds());
    }

    static Waveform waveform(int leds) {
        return WaveformSolver.solve(House.CHIP, Board.PI4.clock(), leds);
    }

    @Override
    public void show(byte[] frame) {
        encoder.encode(frame, spi);
    }

    @Override
    public int leds() {
        return waveform.leds();
    }

    @Override
    public int bytesPerLed() {
        return waveform.channels();
    }

    @Override
    public double maxFrameRate() {
        return FRAME_RATE;
    }

    @Override
    public void close() {}
}
