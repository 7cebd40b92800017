package org.openhab.binding.ledstrip.internal.output.network;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * A WLED controller. Frames go to it as DDP, and its web server tells whether it is there.
 *
 * @param port that of the web server
 * @param mac twelve hex digits if it must be this very controller, or empty
 */
@NonNullByDefault
public record WledTarget(String host, int port, int ddpPort, String mac) implements NetworkTarget {
    static final int HTTP_PORT = 80;

    private static final String SCHEME = "wled";

    public static WledTarget parse(String typed) {
        DeviceUrl url = new DeviceUrl(typed, SCHEME, HTTP_PORT, List.of("mac", "ddpPort"));
        String mac = url.text("mac");
        return new WledTarget(
                url.host(),
                url.port(),
                url.whole("ddpPort", StreamCodec.DDP.usualPort(), 1, DeviceUrl.MAX_PORT),
                mac.isEmpty()
                        ? ""
                        : WledInfo.mac(mac)
                                .orElseThrow(() -> new InvalidInputException(
                                        Message.of("wled-target.mac-device-must", Quote.of(mac)))));
    }

    /** The controller that was announced at this address. */
    public static WledTarget at(InetSocketAddress web, String mac) {
        return new WledTarget(web.getAddress().getHostAddress(), web.getPort(), StreamCodec.DDP.usualPort(), mac);
    }

    /** The same controller after its address has changed. */
    public WledTarget movedTo(InetSocketAddress web) {
        return new WledTarget(web.getAddress().getHostAddress(), web.getPort(), ddpPort, mac);
    }

    /** Whether it is given by a name, which follows it to a new address by itself. */
    public boolean hasName() {
        return Hosts.isName(host);
    }

    @Override
    public Set<String> wires(int leds, int bytesPerLed) {
        return new DdpTarget(host, ddpPort).wires(leds, bytesPerLed);
    }

    @Override
    public Strip open(String owner, int leds, int bytesPerLed) throws StripException {
        return open(leds, bytesPerLed, WledWatch.INTERVAL);
    }

    Strip open(int leds, int bytesPerLed, Duration interval) throws StripException {
        InetAddress address = Sockets.lookUp(host, Resolver.SYSTEM);
        WledWatch watch = WledWatch.of(this, new InetSocketAddress(address, port), leds, bytesPerLed, interval);
        return new DdpStrip(this, new InetSocketAddress(address, ddpPort), leds, bytesPerLed, watch);
    }

    @Override
    public String toString() {
        List<String> options = new ArrayList<>();
        if (!mac.isEmpty()) {
            options.add("mac=" + mac);
        }
        if (ddpPort != StreamCodec.DDP.usualPort()) {
            options.add("ddpPort=" + ddpPort);
        }
        return DeviceUrl.write(SCHEME, host, port, HTTP_PORT)
                + (options.isEmpty() ? "" : "?")
                + String.join("&", options);
    }
}
