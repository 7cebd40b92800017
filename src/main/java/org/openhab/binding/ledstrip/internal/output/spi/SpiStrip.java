package org.openhab.binding.ledstrip.internal.output.spi;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiMode;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.spi.QuietContext.OneProviderConfig;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.FrameFit;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.output.spi.board.TimingChecks;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/** A strip on an SPI bus. Each frame is encoded straight into native memory and sent in one transfer. */
@NonNullByDefault
final class SpiStrip extends WiredStrip {
    private static final int IDLE = 0;
    private static final int SHOWING = 1;
    private static final int CLOSED = 2;

    /** Whoever leaves this at just {@link #CLOSED} frees the device, so closing never waits for a transfer. */
    private final AtomicInteger state = new AtomicInteger(IDLE);

    private final Machine machine;
    private final SpiBus bus;
    private final Lock turn;
    private final TransferWatch watch;
    /** One for each strip, since Pi4J tells the devices of a context apart by their chip select alone. */
    private final Context context;

    private final SpidevProvider.Port port;

    private SpiStrip(
            Machine machine, SpiBus bus, Protocol protocol, ColorOrder order, List<String> warnings, Lock turn) {
        super(protocol, order);
        this.machine = machine;
        this.bus = bus;
        this.turn = turn;
        watch = new TransferWatch(protocol, warnings);
        context = new QuietContext(new OneProviderConfig(new SpidevProvider(protocol.frameBytes())));
        try {
            port = (SpidevProvider.Port) context.create(Spi.newConfigBuilder(context)
                    .id(bus.device())
                    .channel(0)
                    .mode(SpiMode.MODE_0)
                    .baud(protocol.requestHertz())
                    .build());
        } catch (RuntimeException failure) {
            context.shutdown();
            throw failure;
        }
    }

    /** @throws StripException with all that stands in the way, each with its cure */
    static SpiStrip open(Machine machine, SpiBus bus, Doctor.Load load, ColorOrder order, Lock turn)
            throws StripException {
        FrameFit fit = FrameFit.of(machine, bus, load.chip(), load.leds(), load.spiClockHertz());
        List<Finding> findings = new ArrayList<>(TimingChecks.boardAndClock(machine, load.chip()));
        findings.add(TimingChecks.bus(machine, bus, load.chip()));
        findings.add(fit.finding());
        Diagnosis diagnosis = new Diagnosis(findings);
        if (!diagnosis.faults().isEmpty()) {
            throw new StripException(Kind.SETUP, String.join(" ", diagnosis.faults()));
        }
        try {
            return new SpiStrip(machine, bus, fit.protocol().orElseThrow(), order, diagnosis.warnings(), turn);
        } catch (ErrnoException refusal) {
            throw new StripFault(
                    Kind.SETUP, new SpiFaults(machine, bus).ofOpening(refusal).reason(), refusal);
        }
    }

    @Override
    void show(byte[] frame, Protocol.Writer encoder) throws StripException {
        int before = state.compareAndExchange(IDLE, SHOWING);
        if (before == SHOWING) {
            throw new IllegalStateException("Two threads show frames on " + bus.device() + " at once.");
        }
        if (before != IDLE) {
            throw new StripFault(Kind.COMMUNICATION, Message.of("spi-strip.strip-closed-open", bus.device()));
        }
        try {
            ByteBuffer buffer = port.buffer();
            encoder.encode(frame, buffer);
            transfer(buffer);
        } catch (ErrnoException refusal) {
            throw new SpiFaults(machine, bus).ofSending(refusal, protocol);
        } finally {
            if (state.addAndGet(-SHOWING) == CLOSED) {
                context.shutdown();
            }
        }
    }

    private void transfer(ByteBuffer buffer) {
        turn.lock();
        try {
            boolean suspect = watch.suspectsBus();
            long waitedBefore = suspect ? RunQueue.waitedNanos() : 0;
            long start = System.nanoTime();
            port.write(buffer, 0, buffer.capacity());
            long end = System.nanoTime();
            watch.transferred(start + (suspect ? RunQueue.waitedNanos() - waitedBefore : 0), end);
            // After the frame and not before the next, so that the pause is kept whoever sends that.
            for (long left = protocol.latchNanos(); left > 0; left = end + protocol.latchNanos() - System.nanoTime()) {
                LockSupport.parkNanos(left);
            }
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void close() {
        if (state.getAndUpdate(bits -> bits | CLOSED) == IDLE) {
            context.shutdown();
        }
    }

    @Override
    public boolean hasSteadyClock() {
        return protocol.chip().isClocked() || machine.hasSteadyClock();
    }

    @Override
    public Optional<Duration> keepAlive() {
        return protocol.chip().keepAlive();
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>(super.properties());
        properties.put("board", machine.name());
        properties.put("dataPin", bus.dataPin().map(Object::toString).orElse("unknown"));
        if (protocol.chip().isClocked()) {
            properties.put("clockPin", bus.clockPin().map(Object::toString).orElse("unknown"));
        }
        return properties;
    }

    @Override
    public List<String> warnings() {
        return watch.warnings();
    }
}
