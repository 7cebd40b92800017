package org.openhab.binding.ledstrip.internal.input.stream;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Tap;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;
import org.slf4j.Logger;

/** The open ports, by their address. One thread uses it. */
@NonNullByDefault
final class Listeners {
    private final Map<InetSocketAddress, Listener> open = new HashMap<>();
    private final Set<Listener> idleSinceLastRound = new HashSet<>();
    private final Map<Listener, Message> faults = new HashMap<>();
    private final Logger logger;

    Listeners(Logger logger) {
        this.logger = logger;
    }

    /**
     * Puts a tap on its port, which is bound if no other strip has it.
     *
     * @throws StripException if the port cannot be had
     */
    Listener attach(Tap tap, InetAddress address) throws StripException {
        StreamCodec codec = tap.input().codec();
        int port = tap.input().port();
        InetSocketAddress local = new InetSocketAddress(address, port);
        Listener listener = open.get(local);
        if (listener == null || listener.codec() != codec) {
            closeIf(entry ->
                    entry.getKey().getPort() == port && entry.getValue().isIdle());
            listener = bind(codec, local);
        }
        listener.add(tap);
        idleSinceLastRound.remove(listener);
        refresh(listener);
        return listener;
    }

    private Listener bind(StreamCodec codec, InetSocketAddress local) throws StripException {
        Message cannot = Message.of("listeners.cannot-listen-udp", codec.label(), local.getPort());
        Message choose = Message.of("listeners.choose-another", codec.portParameter());
        Listener other = open.get(local);
        if (other != null) {
            throw new StripFault(
                    StripException.Kind.SETUP,
                    Message.of("listeners.used-stop", cannot, other.codec().label(), choose));
        }
        Message sameAddress = Message.of("listeners.give-all-strips", choose);
        // The kernel would let both share the port, and give the packets to one.
        if (open.keySet().stream()
                .anyMatch(used -> used.getPort() == local.getPort()
                        && (used.getAddress().isAnyLocalAddress()
                                || local.getAddress().isAnyLocalAddress()))) {
            throw new StripFault(StripException.Kind.SETUP, Message.of("listeners.another-strip", cannot, sameAddress));
        }
        try {
            Listener listener = new Listener(codec, local, logger);
            open.put(local, listener);
            return listener;
        } catch (IOException | UnsupportedAddressTypeException fault) {
            Message cure = Message.of("listeners.stop-program-uses", choose);
            throw new StripFault(
                    StripException.Kind.SETUP,
                    Message.joined(
                            cannot,
                            Sockets.reason(fault),
                            ". ",
                            local.getPort() < 1024 ? Message.of("listeners.set-more", codec.portParameter()) : cure),
                    fault);
        }
    }

    /** What is wrong with a port although it is open. */
    Optional<Message> faultOf(Listener listener) {
        return Optional.ofNullable(faults.get(listener));
    }

    /** A port outlives its last strip by one round, so that saving a thing refuses no sender. */
    void round() {
        closeIf(entry -> idleSinceLastRound.contains(entry.getValue()));
        for (Listener listener : open.values()) {
            if (listener.isIdle()) {
                idleSinceLastRound.add(listener);
            } else {
                refresh(listener);
            }
        }
    }

    private void refresh(Listener listener) {
        listener.refresh().ifPresentOrElse(fault -> faults.put(listener, fault), () -> faults.remove(listener));
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    void close() {
        closeIf(entry -> true);
    }

    private void closeIf(Predicate<Map.Entry<InetSocketAddress, Listener>> condition) {
        open.entrySet().removeIf(entry -> {
            boolean closes = condition.test(entry);
            if (closes) {
                entry.getValue().close();
                idleSinceLastRound.remove(entry.getValue());
                faults.remove(entry.getValue());
            }
            return closes;
        });
    }
}
