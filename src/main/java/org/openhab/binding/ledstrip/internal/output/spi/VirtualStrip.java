package org.openhab.binding.ledstrip.internal.output.spi;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.PulseException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** A strip with no hardware. It encodes each frame as for SPI, and shows what a chain of chips would read from that. */
@NonNullByDefault
public final class VirtualStrip extends WiredStrip {
    private final Protocol.Reader chain;
    private final byte[] wire;
    private final ByteBuffer wireBuffer;
    /** Also the lock that keeps a reader from seeing half a frame. */
    private final byte[] shown;

    private final Board board;

    private volatile boolean closed;

    /** @param board whose SPI clock the pulses are made with */
    public VirtualStrip(Protocol protocol, ColorOrder order, Board board) {
        super(protocol, order);
        this.board = board;
        chain = protocol.reader(order);
        wire = new byte[protocol.frameBytes()];
        wireBuffer = ByteBuffer.wrap(wire);
        shown = new byte[protocol.leds() * order.channels()];
    }

    @Override
    void show(byte[] frame, Protocol.Writer encoder) throws StripException {
        if (closed) {
            throw new StripFault(StripException.Kind.COMMUNICATION, Message.of("virtual-strip.virtual-strip-closed"));
        }
        encoder.encode(frame, wireBuffer);
        try {
            chain.read(wire);
        } catch (PulseException fault) {
            throw new StripFault(StripException.Kind.COMMUNICATION, Message.in(fault), fault);
        }
        synchronized (shown) {
            chain.copyShown(shown);
        }
    }

    @Override
    public Optional<byte[]> readBack() {
        synchronized (shown) {
            return Optional.of(shown.clone());
        }
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>(super.properties());
        properties.put("board", "simulated " + board.label());
        return properties;
    }

    @Override
    public void close() {
        closed = true;
    }
}
