package org.openhab.binding.ledstrip.internal.output.spi;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Hertz;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;

/** A strip whose SPI bytes are made here, by its chip's protocol. */
@NonNullByDefault
abstract class WiredStrip implements Strip {
    final Protocol protocol;

    private final Protocol.Writer writer;
    private final Optional<Protocol.Writer> brightnessWriter;

    WiredStrip(Protocol protocol, ColorOrder order) {
        this.protocol = protocol;
        writer = protocol.writer(order);
        brightnessWriter = protocol.brightnessWriter(order);
    }

    abstract void show(byte[] frame, Protocol.Writer encoder) throws StripException;

    @Override
    public void show(byte[] frame) throws StripException {
        show(frame, writer);
    }

    @Override
    public void showWithBrightness(byte[] frame) throws StripException {
        if (brightnessWriter.isPresent()) {
            show(frame, brightnessWriter.get());
        } else {
            Strip.super.showWithBrightness(frame);
        }
    }

    @Override
    public int leds() {
        return protocol.leds();
    }

    @Override
    public int bytesPerLed() {
        return protocol.channels();
    }

    @Override
    public double maxFrameRate() {
        return protocol.maxFrameRate();
    }

    @Override
    public Optional<Timing> timing() {
        return protocol.timing();
    }

    /** A clock that no timing tells. */
    @Override
    public Map<String, String> properties() {
        return protocol.chip().isClocked() ? Map.of("spiClock", Hertz.inMegahertz(protocol.realHertz())) : Map.of();
    }
}
