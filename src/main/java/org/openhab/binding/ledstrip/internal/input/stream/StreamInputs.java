package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Tap;
import org.openhab.binding.ledstrip.internal.net.Daemons;
import org.openhab.binding.ledstrip.internal.net.Hosts;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Warnings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The UDP ports that the strips of one engine listen on. No call waits for DNS or a socket: ports are opened on a thread
 * of this class, which tries again each second for as long as something fails. It has no thread until a strip listens.
 */
@NonNullByDefault
public final class StreamInputs implements AutoCloseable {
    private static final long ROUND_MILLIS = 1000;
    /** A name is looked up again after this many rounds, since its address may change. */
    private static final int ROUNDS_A_LOOK_UP = 60;

    private static final long CLOSE_SECONDS = 3;
    /** The most that one protocol's reader takes, with a chain's copy for its strips. */
    private static final long READER_BYTES_AN_LED = 24;

    private final ScheduledThreadPoolExecutor keeper = new ScheduledThreadPoolExecutor(
            1, work -> Daemons.thread("ledstrip-net", work), new ThreadPoolExecutor.DiscardPolicy());
    /** A thread for each strip that waits for DNS, so that none waits for another. */
    private final ExecutorService lookUps = Executors.newCachedThreadPool(work -> Daemons.thread("ledstrip-dns", work));

    private final MemoryBudget memory;
    private final Resolver resolver;
    private final Logger logger;
    // These belong to the keeper's thread, as do the subscriptions' fields that change.
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Listeners listeners;
    private boolean roundIsPlanned;

    private volatile boolean used;
    private volatile boolean closed;

    public StreamInputs(MemoryBudget memory) {
        this(memory, Resolver.SYSTEM, LoggerFactory.getLogger(StreamInputs.class));
    }

    StreamInputs(MemoryBudget memory, Resolver resolver, Logger logger) {
        this.memory = memory;
        this.resolver = resolver;
        this.logger = logger;
        listeners = new Listeners(logger);
        keeper.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** Starts to listen for one strip. */
    public Subscription listen(StreamSettings settings, int leds, StreamSink sink) {
        Subscription subscription = new Subscription(settings, leds, sink);
        used = true;
        later(0, () -> {
            subscriptions.add(subscription);
            planRound();
            subscription.start();
        });
        return subscription;
    }

    private void planRound() {
        if (!roundIsPlanned && !(subscriptions.isEmpty() && listeners.isEmpty())) {
            roundIsPlanned = true;
            later(ROUND_MILLIS, () -> {
                roundIsPlanned = false;
                planRound();
                listeners.round();
                subscriptions.forEach(Subscription::round);
            });
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void later(long millis, Runnable work) {
        keeper.schedule(
                () -> {
                    try {
                        if (!closed) {
                            work.run();
                        }
                    } catch (RuntimeException fault) {
                        logger.debug("Keeping the stream ports failed", fault);
                    }
                },
                millis,
                TimeUnit.MILLISECONDS);
    }

    /** Frees every port, and waits a moment for that. */
    @Override
    public void close() {
        closed = true;
        if (used) {
            keeper.execute(listeners::close);
        }
        keeper.shutdown();
        lookUps.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            keeper.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** One strip's listening. */
    public final class Subscription implements AutoCloseable {
        private final StreamSettings settings;
        private final StreamSink sink;
        private final StreamGate gate;
        private final SenderFilter senders;
        private final int leds;
        private final Map<Tap, Listener> attached = new HashMap<>();
        private List<Tap> taps = List.of();
        private @Nullable InetAddress address;
        private List<Message> lookUpWarnings = List.of();
        private @Nullable List<Message> told;
        private boolean lookingUp;
        private int roundsSinceLookUp;

        private Subscription(StreamSettings settings, int leds, StreamSink sink) {
            this.settings = settings;
            this.leds = leds;
            this.sink = sink;
            gate = new StreamGate(sink, System::nanoTime);
            senders = new SenderFilter(settings.senders());
        }

        private boolean hasNames() {
            return senders.hasNames() || Hosts.isName(settings.address());
        }

        private void start() {
            if (!Hosts.isName(settings.address())) {
                // Senders that are given by address need not wait for the names of the others.
                lookUpWarnings = findAddress(found -> address = found);
            }
            lookUp();
            settle();
        }

        private void round() {
            if (!lookUpWarnings.isEmpty() || (hasNames() && ++roundsSinceLookUp >= ROUNDS_A_LOOK_UP)) {
                lookUp();
            }
            settle();
        }

        private void lookUp() {
            if (lookingUp || (!hasNames() && lookUpWarnings.isEmpty())) {
                return;
            }
            lookingUp = true;
            boolean needsAddress = address == null;
            lookUps.execute(() -> {
                List<Message> warnings = new ArrayList<>();
                if (needsAddress) {
                    warnings.addAll(findAddress(found -> later(0, () -> address = found)));
                }
                warnings.addAll(senders.lookUp(resolver));
                later(0, () -> {
                    lookingUp = false;
                    roundsSinceLookUp = 0;
                    lookUpWarnings = warnings;
                    settle();
                });
            });
        }

        /** Returns the warning, if there is no such address. */
        private List<Message> findAddress(Consumer<InetAddress> found) {
            try {
                found.accept(Sockets.ownAddress(settings.address(), resolver));
                return List.of();
            } catch (StripException fault) {
                return List.of(Message.in(fault));
            }
        }

        /** Returns the warning, if the heap has no room for their frames. */
        private Optional<Message> makeReaders() {
            if (taps.isEmpty()) {
                try {
                    memory.take(
                            this,
                            READER_BYTES_AN_LED * leds * settings.inputs().size(),
                            Message.of("stream-inputs.stream"));
                } catch (InvalidInputException full) {
                    return Optional.of(Message.in(full));
                }
                taps = settings.inputs().stream()
                        .map(input ->
                                new Tap(input, leds, senders, StreamReader.of(input, leds, gate.lane(input.codec()))))
                        .toList();
            }
            return Optional.empty();
        }

        /** Takes the ports that it lacks, and tells the strip what is wrong. */
        private void settle() {
            if (gate.isClosed()) {
                return;
            }
            List<Message> warnings = new ArrayList<>(lookUpWarnings);
            makeReaders().ifPresent(warnings::add);
            InetAddress local = address;
            for (Tap tap : taps) {
                try {
                    if (local != null && !attached.containsKey(tap)) {
                        attached.put(tap, listeners.attach(tap, local));
                    }
                } catch (StripException fault) {
                    warnings.add(Message.in(fault));
                }
                Optional.ofNullable(attached.get(tap))
                        .flatMap(listeners::faultOf)
                        .ifPresent(warnings::add);
            }
            boolean tooSoonToSayAllIsWell = told == null && lookingUp && warnings.isEmpty();
            if (!warnings.equals(told) && !tooSoonToSayAllIsWell) {
                told = warnings;
                sink.warnings(Warnings.of(warnings));
            }
        }

        /** Stops listening, and returns at once. Only a call to the sink that is already under way may still arrive. */
        @Override
        public void close() {
            gate.close();
            later(0, () -> {
                subscriptions.remove(this);
                attached.forEach((tap, listener) -> listener.remove(tap));
                attached.clear();
                taps = List.of();
                memory.hold(this, 0);
            });
        }
    }
}
