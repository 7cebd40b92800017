package org.openhab.binding.ledstrip.internal.output.network;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;
import org.openhab.binding.ledstrip.internal.text.Warnings;
import org.slf4j.LoggerFactory;

/**
 * Tells whether a WLED controller is there. WLED answers no DDP query, so a thread of this class asks its web server,
 * and a frame only reads the outcome.
 */
@NonNullByDefault
final class WledWatch {
    static final Duration INTERVAL = Duration.ofSeconds(3);

    /** A busy controller on Wi-Fi misses a request now and then. */
    private static final int MAX_MISSES = 3;

    private static final int INTERVALS_WHILE_SILENT = 10;
    private static final int REFUSAL_MILLIS = 200;

    /** Its settings are a longer page, and seldom change. */
    private static final int ASKS_A_READING = 10;

    /** Outlives the strips, or a controller that is off would pass for a silent receiver when its strip opens again. */
    private static final Set<InetSocketAddress> FOUND_BEHIND_DDP = ConcurrentHashMap.newKeySet();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final NetworkTarget target;
    private final InetSocketAddress web;
    private final int leds;
    private final int bytesPerLed;
    private final Duration interval;
    private boolean due;
    // One thread at a time asks: the one that opens the strip, and then the watch's own.
    private @Nullable WledApi api;
    private WledSettings settings = WledSettings.USUAL;
    private int asks;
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

    /** For a plain DDP receiver. It is asked in the background until it answers, and watched if it is WLED. */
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
            while (!closed.await(intervalsToWait(misses) * interval.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    if (!ask()) {
                        return;
                    }
                    misses = 0;
                } catch (StripException missed) {
                    if (++misses >= MAX_MISSES && !properties.isEmpty()) {
                        fault = missed;
                        return;
                    }
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** A plain DDP receiver that has never answered may be a WLED that is switched off, or have a firewall. */
    private int intervalsToWait(int misses) {
        if (misses >= MAX_MISSES) {
            return INTERVALS_WHILE_SILENT;
        }
        return misses == 0 && properties.isEmpty() ? 0 : 1;
    }

    /** False for a plain DDP receiver that is no WLED. */
    private boolean ask() throws StripException {
        WledApi server = Objects.requireNonNullElseGet(api, () -> new WledApi(web));
        api = server;
        WledInfo info;
        try {
            info = WledInfo.parse(server.get("info"));
        } catch (IOException failure) {
            boolean somethingElse = failure instanceof WledInfo.NotWledException;
            if (target instanceof DdpTarget && (somethingElse || refuses())) {
                FOUND_BEHIND_DDP.remove(web);
                return false;
            }
            throw new StripFault(
                    StripException.Kind.COMMUNICATION,
                    somethingElse
                            ? Message.of("wled-watch.not-wled-controller", target, Message.in(failure))
                            : Message.of("wled-watch.wled-controller-does", target, Sockets.reason(failure)),
                    failure);
        }
        if (!(target instanceof WledTarget wled)) {
            FOUND_BEHIND_DDP.add(web);
        } else if (!wled.mac().isEmpty() && !wled.mac().equals(info.mac())) {
            throw new StripFault(
                    StripException.Kind.COMMUNICATION,
                    Message.of("wled-watch.another-wled-controller", Quote.of(info.name()), target, info.mac()));
        }
        if (asks++ % ASKS_A_READING == 0) {
            readSettings(server);
        }
        adopt(info);
        return true;
    }

    /** Whether the host is up and has no web server, so that it is no WLED that is switched off. */
    private boolean refuses() {
        try (Socket probe = new Socket(Proxy.NO_PROXY)) {
            probe.connect(web, REFUSAL_MILLIS);
            return false;
        } catch (IOException fault) {
            return fault instanceof ConnectException;
        }
    }

    private void readSettings(WledApi server) {
        try {
            settings = WledSettings.of(
                    JsonText.parse("The reply", server.get("cfg")),
                    JsonText.parse("The reply", server.get("state")),
                    leds,
                    bytesPerLed);
        } catch (IOException | InvalidInputException lockedOrBusy) {
            LoggerFactory.getLogger(WledWatch.class).debug("Cannot read the settings of {}", target, lockedOrBusy);
        }
    }

    private void adopt(WledInfo info) {
        Map<String, String> described =
                new HashMap<>(Map.of("macAddress", info.mac(), "firmwareVersion", "WLED " + info.version()));
        if (info.isMatrix() && settings.appliesMap()) {
            described.put(NetworkTarget.MATRIX, info.columns() + "x" + info.rows());
        }
        boolean isNew = properties.isEmpty();
        if (!isNew && !Objects.equals(properties.get(NetworkTarget.MATRIX), described.get(NetworkTarget.MATRIX))) {
            fault = new StripFault(
                    StripException.Kind.COMMUNICATION, Message.of("wled-watch.matrix-wled-controller", target));
        }
        properties = Map.copyOf(described);
        List<Message> found = new ArrayList<>(settings.warnings());
        if (leds > info.leds()) {
            found.add(Message.of("wled-watch.leds-wled-controller", leds, info.leds()));
        }
        if (bytesPerLed == 4 && info.computesWhite()) {
            found.add(Message.of("wled-watch.wled-controller-replaces"));
        } else if (bytesPerLed == 4 && !info.white()) {
            found.add(Message.of("wled-watch.chip-white-led"));
        }
        if (isNew || !found.equals(Warnings.in(warnings))) {
            warnings = Warnings.of(found);
        }
    }

    Map<String, String> properties() {
        return properties;
    }

    /** The same list until it changes, or a plain DDP receiver turns out to be WLED. */
    List<String> warnings() {
        return warnings;
    }

    void close() {
        closed.countDown();
    }
}
