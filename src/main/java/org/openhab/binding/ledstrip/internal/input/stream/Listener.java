package org.openhab.binding.ledstrip.internal.input.stream;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Daemons;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.slf4j.Logger;

/** One UDP port with its thread, shared by all strips that listen there. */
@NonNullByDefault
final class Listener {
    /** More than any protocol's longest packet, so that a longer one shows. */
    private static final int BUFFER_BYTES = 1500;

    /** How long waiting packets may put off the end of an unfinished frame. One of them is probably its rest. */
    private static final long MAX_OVERDUE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final long MILLI_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long CLOSE_MILLIS = 2000;

    private final ByteBuffer packet = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private final Consumer<SelectionKey> reading = this::read;
    private final StreamCodec codec;
    private final DatagramChannel channel;
    private final Selector selector;
    private final SharedAddresses shared;
    private final Answers answers;
    private final Logger logger;
    private final Thread thread;
    private volatile Tap[] taps = {};
    private boolean loggedFault;
    private boolean loggedStranger;

    /** Binds the port and starts to listen. */
    Listener(StreamCodec codec, InetSocketAddress local, Logger logger) throws IOException {
        this.codec = codec;
        this.logger = logger;
        channel = Sockets.listen(local, codec.sharesPort());
        try {
            selector = Selector.open();
            channel.register(selector, SelectionKey.OP_READ, Inlet.OWN);
        } catch (IOException fault) {
            Sockets.close(channel);
            throw fault;
        }
        shared = new SharedAddresses(local, selector);
        answers = new Answers(codec, channel, local);
        thread = Daemons.thread("ledstrip-" + Spelling.id(codec) + "-" + local.getPort(), this::listen);
        thread.start();
    }

    StreamCodec codec() {
        return codec;
    }

    /** One thread at a time may add, remove and refresh. */
    void add(Tap tap) {
        taps = Stream.concat(Stream.of(taps), Stream.of(tap)).toArray(Tap[]::new);
    }

    void remove(Tap tap) {
        taps = Stream.of(taps).filter(other -> !other.equals(tap)).toArray(Tap[]::new);
    }

    boolean isIdle() {
        return taps.length == 0;
    }

    /** Follows the groups that the strips need, and returns what stood in the way. */
    Optional<Message> refresh() {
        if (!codec.sharesPort()) {
            return Optional.empty();
        }
        return shared.follow(
                        Stream.of(taps)
                                .flatMap(tap -> tap.reader().groups().stream())
                                .collect(Collectors.toSet()),
                        codec == StreamCodec.ARTNET)
                .or(shared::rival);
    }

    private void listen() {
        while (selector.isOpen()) {
            try {
                turn();
            } catch (IOException | RuntimeException fault) {
                report(fault);
                // A fault that lasts must not take a whole core.
                LockSupport.parkNanos(MILLI_NANOS);
            }
        }
    }

    private void turn() throws IOException {
        long patience = StreamReader.ENDLESS;
        long now = System.nanoTime();
        for (Tap tap : taps) {
            patience = Math.min(patience, tap.reader().patienceNanos(now));
        }
        int ready = patience <= 0
                ? selector.selectNow(reading)
                : selector.select(reading, patience == StreamReader.ENDLESS ? 0 : patience / MILLI_NANOS + 1);
        if (patience <= 0) {
            for (Tap tap : taps) {
                if (tap.reader().patienceNanos(now) <= (ready == 0 ? 0 : -MAX_OVERDUE_NANOS)) {
                    tap.reader().silence();
                }
            }
        }
    }

    private void read(SelectionKey key) {
        DatagramChannel from = (DatagramChannel) key.channel();
        Inlet inlet = (Inlet) Objects.requireNonNull(key.attachment());
        try {
            for (int left = inlet.packetsATurn(); left > 0; left--) {
                if (!(from.receive(packet.clear()) instanceof InetSocketAddress sender)) {
                    return;
                }
                if (inlet.senders().allows(sender.getAddress())) {
                    take(packet.flip(), sender);
                }
            }
        } catch (IOException fault) {
            if (from.isOpen()) {
                report(fault);
            }
        }
    }

    private void take(ByteBuffer received, InetSocketAddress sender) {
        int route = StreamReader.route(codec, received);
        long now = System.nanoTime();
        if (route == StreamCodec.QUERY) {
            answers.answer(received, sender, taps, now);
        } else if (route != StreamCodec.TO_NOBODY) {
            for (Tap tap : taps) {
                offer(tap, route, sender, now);
            }
        }
    }

    private void offer(Tap tap, int route, InetSocketAddress sender, long now) {
        try {
            if (tap.senders().allows(sender.getAddress())) {
                tap.reader().accept(packet, route, sender, now);
            } else if (!loggedStranger) {
                loggedStranger = true;
                logger.debug(
                        "{}: a strip ignores {}, and all others who are not its senders", thread.getName(), sender);
            }
        } catch (RuntimeException fault) {
            // The other strips still get the packet.
            report(fault);
        }
    }

    private void report(Exception fault) {
        if (!loggedFault && selector.isOpen()) {
            loggedFault = true;
            logger.warn("{} failed on a packet and goes on; further failures are not logged", thread.getName(), fault);
        }
    }

    /** On return the port is free. */
    void close() {
        Sockets.close(selector);
        Sockets.close(channel);
        shared.close();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** How one of the port's sockets is read. */
    record Inlet(int packetsATurn, SenderFilter senders) {
        static final Inlet OWN = new Inlet(256, new SenderFilter(List.of()));
        /** Each multicast group has a socket, and gives one packet a turn so that a frame's packets stay in order. */
        static final Inlet SHARED = new Inlet(1, new SenderFilter(List.of()));
    }

    /** One strip's place on a port. Its reader belongs to the port's thread. */
    record Tap(StreamInput input, int leds, SenderFilter senders, StreamReader reader) {}
}
