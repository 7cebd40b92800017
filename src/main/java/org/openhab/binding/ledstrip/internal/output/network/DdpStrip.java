package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** A strip whose frames go out as DDP. */
@NonNullByDefault
class DdpStrip extends UdpStrip {
    private final WledWatch wled;
    private int sequence;

    DdpStrip(NetworkTarget target, InetSocketAddress remote, int leds, int bytesPerLed, WledWatch wled)
            throws StripException {
        super(target, StreamCodec.DDP, remote, leds, bytesPerLed);
        this.wled = wled;
    }

    @Override
    protected final void send(byte[] frame) throws IOException {
        for (int offset = 0; offset < frame.length; offset += DdpPacket.MAX_DATA_BYTES) {
            sequence = sequence % DdpPacket.MAX_SEQUENCE + 1;
            DdpPacket.writePixels(packet, sequence, frame, frame.length / leds(), offset);
            if (channel.write(packet) == 0) {
                return;
            }
        }
    }

    @Override
    protected void checkReceiver() throws IOException, StripException {
        wled.check();
    }

    @Override
    protected final int packetsPerFrame() {
        return (leds() * bytesPerLed() - 1) / DdpPacket.MAX_DATA_BYTES + 1;
    }

    @Override
    public final Map<String, String> properties() {
        Map<String, String> properties = super.properties();
        properties.putAll(wled.properties());
        return properties;
    }

    @Override
    public final List<String> warnings() {
        return wled.warnings();
    }

    @Override
    public final void close() {
        wled.close();
        super.close();
    }
}
