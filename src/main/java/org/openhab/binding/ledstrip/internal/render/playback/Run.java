package org.openhab.binding.ledstrip.internal.render.playback;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.StripSettings;

/** One start of a strip; two with equal settings are still two. */
@NonNullByDefault
final class Run {
    final StripSettings settings;

    private StripStatus deviceStatus = new StripStatus.Unknown();

    /** A port that cannot be had is a warning, not a fault: the light works without it. */
    private List<String> streamWarnings = List.of();

    /** Kept, since every report asks for it. */
    private volatile StripStatus status = deviceStatus;

    Run(StripSettings settings) {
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

    private StripStatus combined() {
        if (!(deviceStatus instanceof StripStatus.Online online)) {
            return deviceStatus;
        }
        Map<String, String> properties = new TreeMap<>(online.properties());
        if (settings.format().whites() == 1) {
            properties.put("whiteLed", "taken to be " + settings.calibration().whiteLedKelvin() + " K");
        }
        return new StripStatus.Online(
                properties,
                Stream.of(online.warnings(), streamWarnings, settings.hints())
                        .flatMap(List::stream)
                        .toList(),
                online.timing(),
                online.maxFrameRate());
    }
}
