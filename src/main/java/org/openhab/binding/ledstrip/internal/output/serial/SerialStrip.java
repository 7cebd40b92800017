package org.openhab.binding.ledstrip.internal.output.serial;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** A strip behind a board on a serial port. Frames leave no faster than the line carries them. */
@NonNullByDefault
final class SerialStrip implements Strip {
    /** WLED goes back to its own effect after 2.5 s of silence, and a board that has restarted knows no picture. */
    private static final Duration KEEP_ALIVE = Duration.ofMillis(900);

    private final SerialTarget target;
    private final Payload payload;
    private final SerialPort port;
    private final byte[] packet;
    private final long frameNanos;
    private final long catchUpNanos;
    private final List<String> warnings;
    private long lineFreeAt = System.nanoTime();

    SerialStrip(SerialTarget target, Payload payload, SerialPort port) {
        this.target = target;
        this.payload = payload;
        this.port = port;
        packet = target.protocol().packet(payload.pixels(), payload.bytesPerPixel());
        long pauseNanos = target.protocol().pauseNanos(payload.pixels());
        frameNanos = target.nanosFor(packet.length) + pauseNanos;
        // After a late frame the next may queue behind it, unless the board needs its pause.
        catchUpNanos = pauseNanos == 0 ? frameNanos : 0;
        warnings = Warnings.of(SerialPorts.stableNameFor(target.path()).stream()
                .map(stable ->
                        Message.of("serial-strip.after-restart-can", Quote.plain(target.path()), Quote.plain(stable)))
                .toList());
    }

    @Override
    public void show(byte[] frame) throws StripException {
        payload.copy(frame, packet, target.protocol().headerBytes());
        target.protocol().seal(packet);
        long now = System.nanoTime();
        while (now - lineFreeAt < 0) {
            LockSupport.parkNanos(lineFreeAt - now);
            now = System.nanoTime();
        }
        lineFreeAt = (now - lineFreeAt <= catchUpNanos ? lineFreeAt : now) + frameNanos;
        port.send(packet);
    }

    @Override
    public int leds() {
        return payload.leds();
    }

    @Override
    public int bytesPerLed() {
        return payload.bytesPerLed();
    }

    @Override
    public double maxFrameRate() {
        return 1e9 / frameNanos;
    }

    @Override
    public Optional<Duration> keepAlive() {
        return Optional.of(KEEP_ALIVE);
    }

    @Override
    public Map<String, String> properties() {
        return Map.of("baud", String.valueOf(target.baud()));
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        port.close();
    }
}
