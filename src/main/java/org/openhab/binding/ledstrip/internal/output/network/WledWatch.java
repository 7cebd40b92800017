package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Daemons;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * Tells whether a WLED controller is there. WLED answers no DDP query, so a thread of this class asks its web server,
 * and a frame only reads the outcome.
 */
@NonNullByDefault
final class WledWatch {
    static final Duration INTERVAL = Duration.ofSeconds(3);

    /** A busy controller on Wi-Fi misses a request now and then. */
    private static final int MAX_MISSES = 3;

    /** Outlives the strips, or a controller that is off would pass for a silent receiver when its strip opens again. */
    private static final Set<InetSocketAddress> FOUND_BEHIND_DDP = ConcurrentHashMap.newKeySet();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final NetworkTarget target;
    private final InetSocketAddress web;
    private final int leds;
    private final int bytesPerLed;
    private final Duration interval;
    private boolean due;
    private volatile Map<String, String> properties = Map.of();
    private volatile List<String> warnings = List.of();
    private volatile @Nullable StripException fault;

    private WledWatch(NetworkTarget target, InetSocketAddress web, int leds, int bytesPerLed, Duration interval) {
        this.interval = interval;
        this.target = target;
        this.web = web;
        this.leds = leds;
        this.bytesPerLed = bytesPerLed;
    }

    /** Asks once, and throws unless the controller is there. */
    static WledWatch of(WledTarget target, InetSocketAddress web, int leds, int bytesPerLed, Duration interval)
            throws StripException {
        WledWatch watch = new WledWatch(target, web, leds, bytesPerLed, interval);
        watch.due = watch.ask();
        return watch;
    }

    /** For a plain DDP receiver. It is asked once, in the background, and watched if it turns out to be WLED. */
    static WledWatch inCaseItIsOne(DdpTarget target, InetSocketAddress remote, int leds, int bytesPerLed)
            throws StripException {
        InetSocketAddress web = new InetSocketAddress(remote.getAddress(), WledTarget.HTTP_PORT);
        WledWatch watch = new WledWatch(target, web, leds, bytesPerLed, INTERVAL);
        if (remote.getPort() == StreamCodec.DDP.usualPort()
                && !remote.getAddress().isLoopbackAddress()) {
            watch.due = !FOUND_BEHIND_DDP.contains(web) || watch.ask();
        }
        return watch;
    }

    /** Call it after each frame. The first call starts the watching. */
    void check() throws StripException {
        if (due) {
            due = false;
            Daemons.thread("ledstrip-wled-" + web.getAddress().getHostAddress(), this::watch)
                    .start();
        }
        StripException found = fault;
        if (found != null) {
            throw found;
        }
    }

    private void watch() {
        int misses = 0;
        try {
            while (!closed.await(properties.isEmpty() ? 0 : interval.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    if (!ask()) {
                        return;
                    }
                    misses = 0;
                } catch (StripException missed) {
                    if (++misses == MAX_MISSES) {
                        fault = missed;
                        return;
                    }
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** False for a plain DDP receiver that is no WLED. */
    private boolean ask() throws StripException {
        WledInfo info;
        try {
            info = WledInfo.read(web);
        } catch (IOException failure) {
            boolean somethingElse = failure instanceof WledInfo.NotWledException;
            if (target instanceof DdpTarget
                    && (somethingElse || failure instanceof ConnectException || !FOUND_BEHIND_DDP.contains(web))) {
                FOUND_BEHIND_DDP.remove(web);
                return false;
            }
            throw new StripException(
                    StripException.Kind.COMMUNICATION,
                    somethingElse
                            ? target + " is not a WLED controller: " + failure.getMessage()
                                    + ". Check the host in device."
                            : "The WLED controller " + target + " does not answer: " + Sockets.reason(failure)
                                    + ". Check its power and its network.",
                    failure);
        }
        if (!(target instanceof WledTarget wled)) {
            FOUND_BEHIND_DDP.add(web);
        } else if (!wled.mac().isEmpty() && !wled.mac().equals(info.mac())) {
            throw new StripException(
                    StripException.Kind.COMMUNICATION,
                    "Another WLED controller, " + Quote.of(info.name()) + ", now has the address of " + target
                            + ". Switch this strip's controller on or, if it was replaced, set mac=" + info.mac()
                            + " in device.");
        }
        adopt(info);
        return true;
    }

    private void adopt(WledInfo info) {
        properties = Map.of("macAddress", info.mac(), "firmwareVersion", "WLED " + info.version());
        List<String> found = new ArrayList<>();
        if (leds > info.leds()) {
            found.add("leds is " + leds + ", but the WLED controller has only " + info.leds()
                    + ". Correct that here, or in its LED Preferences.");
        }
        if (bytesPerLed == 4 && !info.white()) {
            found.add("The chip has a white LED, but the WLED controller drives none, so white stays dark."
                    + " Choose the same kind of LED here and in its LED Preferences.");
        }
        if (!found.equals(warnings)) {
            warnings = List.copyOf(found);
        }
    }

    Map<String, String> properties() {
        return properties;
    }

    /** The same list until it changes. */
    List<String> warnings() {
        return warnings;
    }

    void close() {
        closed.countDown();
    }
}
