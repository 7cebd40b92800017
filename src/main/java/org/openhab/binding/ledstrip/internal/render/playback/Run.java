package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.PowerSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** One start of a strip; two with equal settings are still two. */
@NonNullByDefault
final class Run {
    private static final Message DEFAULT_LIMIT_DIMS =
            Message.of("run.strip-dimmed-ma", PowerSettings.DEFAULT_MILLIAMPS);
    /** An effect or a stream that touches the limit now and then must not make the status come and go. */
    private static final long LIMIT_TOLD_NANOS = Duration.ofSeconds(10).toNanos();

    final StripSettings settings;
    final Layout layout;
    /** Only the frame thread changes these two. */
    private volatile boolean defaultLimitDims;

    private long limitedAt;

    private StripStatus deviceStatus = new StripStatus.Unknown();

    /** A port that cannot be had is a warning, not a fault: the light works without it. */
    private List<String> streamWarnings = List.of();

    /** Kept, since every report asks for it. */
    private volatile StripStatus status = deviceStatus;

    Run(StripSettings settings, Layout layout) {
        this.layout = layout;
        this.settings = settings;
    }

    StripStatus status() {
        return status;
    }

    /** Returns whether it is news. */
    synchronized boolean deviceIs(StripStatus next) {
        if (next.equals(deviceStatus)) {
            return false;
        }
        deviceStatus = next;
        status = combined();
        return true;
    }

    synchronized void streamsWarn(List<String> warnings) {
        streamWarnings = warnings;
        status = combined();
    }

    /**
     * Takes note of whether the current limit dimmed a frame. Returns whether the status has changed.
     *
     * @param nextFrameAt when the picture changes by itself
     */
    boolean frameMade(boolean limited, long now, long nextFrameAt) {
        limitedAt = limited ? now : limitedAt;
        boolean mayDimAgain =
                defaultLimitDims && now - limitedAt < LIMIT_TOLD_NANOS && nextFrameAt < now + LIMIT_TOLD_NANOS;
        boolean dims = settings.power().limitIsDefault() && (limited || mayDimAgain);
        if (dims == defaultLimitDims) {
            return false;
        }
        synchronized (this) {
            defaultLimitDims = dims;
            status = combined();
        }
        return true;
    }

    private StripStatus combined() {
        if (!(deviceStatus instanceof StripStatus.Online online)) {
            return deviceStatus;
        }
        Map<String, String> properties = new TreeMap<>(online.properties());
        if (settings.format().whites() == 1) {
            properties.put("whiteLed", "taken to be " + settings.calibration().whiteLedKelvin() + " K");
        }
        List<Message> limit = defaultLimitDims ? List.of(DEFAULT_LIMIT_DIMS) : List.of();
        return new StripStatus.Online(
                properties,
                Warnings.of(
                        Stream.of(Warnings.in(online.warnings()), Warnings.in(streamWarnings), limit, settings.hints())
                                .flatMap(List::stream)
                                .toList()),
                online.timing(),
                online.maxFrameRate());
    }
}
