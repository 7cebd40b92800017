package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/**
 * A receiver of DDP.
 *
 * @param host a name or an IP address, without brackets
 */
@NonNullByDefault
public record DdpTarget(String host, int port) implements NetworkTarget {
    private static final String SCHEME = "ddp";

    public static DdpTarget parse(String typed) {
        DeviceUrl url = new DeviceUrl(typed, SCHEME, StreamCodec.DDP.usualPort(), List.of());
        return new DdpTarget(url.host(), url.port());
    }

    @Override
    public Set<String> wires(int leds, int bytesPerLed) {
        return Set.of(toString().toLowerCase(Locale.ROOT));
    }

    @Override
    public Strip open(String owner, int leds, int bytesPerLed) throws StripException {
        return open(leds, bytesPerLed, Resolver.SYSTEM, System::nanoTime);
    }

    @Override
    public Strip openFor(String owner, int leds, int bytesPerLed, PixelFormat own) throws StripException {
        Sender sender = open(leds, bytesPerLed, Resolver.SYSTEM, System::nanoTime);
        if (!own.rareWhites().isEmpty()) {
            sender.offerAllWhites(own);
        }
        return sender;
    }

    Sender open(int leds, int bytesPerLed, Resolver resolver, LongSupplier nanoClock) throws StripException {
        InetSocketAddress remote = new InetSocketAddress(Sockets.lookUp(host, resolver), port);
        return new Sender(
                this, remote, leds, bytesPerLed, nanoClock, WledWatch.inCaseItIsOne(this, remote, leds, bytesPerLed));
    }

    @Override
    public String toString() {
        return DeviceUrl.write(SCHEME, host, port, StreamCodec.DDP.usualPort());
    }

    static final class Sender extends DdpStrip {
        private final ReceiverWatch watch;
        private byte[] allWhites = {};

        Sender(
                DdpTarget target,
                InetSocketAddress remote,
                int leds,
                int bytesPerLed,
                LongSupplier nanoClock,
                WledWatch wled)
                throws StripException {
            super(target, remote, leds, bytesPerLed, wled);
            watch = new ReceiverWatch(channel, remote, nanoClock);
        }

        /** Asks now, so that the first frame has the right whites. */
        void offerAllWhites(PixelFormat own) {
            allWhites = new byte[leds() * DdpPacket.ALL_WHITES_BYTES];
            watch.lookFor(own.rareWhites());
        }

        @Override
        public boolean takesAllWhites() {
            return watch.hasSameWhites();
        }

        @Override
        public void showAllWhites(byte[] frame) throws StripException {
            int width = frame.length / leds();
            for (int led = 0; led < leds(); led++) {
                System.arraycopy(frame, led * width, allWhites, led * DdpPacket.ALL_WHITES_BYTES, width);
            }
            deliver(allWhites);
        }

        @Override
        protected void checkReceiver() throws IOException, StripException {
            if (watch.hasStoppedAnswering()) {
                throw new StripFault(
                        StripException.Kind.COMMUNICATION, Message.of("ddp-target.stopped-answering-check", target));
            }
            if (!watch.answers()) {
                super.checkReceiver();
            }
        }

        @Override
        protected void refused() {
            watch.refused();
        }
    }
}
