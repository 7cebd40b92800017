package org.openhab.binding.ledstrip.internal.output;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.output.spi.wire.TimingReport;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** A strip as the service hands it out: it gives its wire back on closing, and describes its timing. */
@NonNullByDefault
public final class ClaimedStrip implements Strip {
    private final Strip strip;
    private final Claims.Claim claim;
    private final Map<String, String> properties;

    ClaimedStrip(Strip strip, Claims.Claim claim) {
        this.strip = strip;
        this.claim = claim;
        Map<String, String> all = new TreeMap<>();
        all.put("maxFrameRate", Numbers.format(Numbers.round(strip.maxFrameRate(), 1)) + " fps");
        strip.timing().ifPresent(timing -> {
            double margin = TimingReport.marginNanos(timing);
            all.put("spiClock", Numbers.format(Numbers.round(timing.clockHertz() / 1e6, 3)) + " MHz");
            all.put("timingMargin", Math.round(margin) + " ns");
        });
        properties = all;
    }

    @Override
    public void show(byte[] frame) throws StripException {
        strip.show(frame);
    }

    @Override
    public void showWithBrightness(byte[] frame) throws StripException {
        strip.showWithBrightness(frame);
    }

    @Override
    public boolean takesAllWhites() {
        return strip.takesAllWhites();
    }

    @Override
    public void showAllWhites(byte[] frame) throws StripException {
        strip.showAllWhites(frame);
    }

    @Override
    public int leds() {
        return strip.leds();
    }

    @Override
    public int bytesPerLed() {
        return strip.bytesPerLed();
    }

    @Override
    public double maxFrameRate() {
        return strip.maxFrameRate();
    }

    @Override
    public boolean hasSteadyClock() {
        return strip.hasSteadyClock();
    }

    @Override
    public Optional<Duration> keepAlive() {
        return strip.keepAlive();
    }

    @Override
    public Optional<Timing> timing() {
        return strip.timing();
    }

    @Override
    public Map<String, String> properties() {
        // A WLED behind a plain DDP address is recognized only after the strip has opened.
        Map<String, String> all = new TreeMap<>(strip.properties());
        all.putAll(properties);
        return Collections.unmodifiableMap(all);
    }

    @Override
    public List<String> warnings() {
        return strip.warnings();
    }

    @Override
    public Optional<byte[]> readBack() {
        return strip.readBack();
    }

    @Override
    public void close() {
        // The next owner need not wait for a transfer that still runs: the kernel queues theirs behind it.
        strip.close();
        claim.release();
    }

    /** Closes the device. Until {@link #freeWire}, only the same owner can open its wire. */
    public void closeButKeepWire() {
        claim.keepForOwner();
        strip.close();
    }

    public void freeWire() {
        claim.release();
    }
}
