package org.openhab.binding.ledstrip.internal.config;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A chain's stream parameters. What they come to depends on its strips, which may not be known yet. */
@NonNullByDefault
public final class ChainStreams {
    private final Parameters parameters;

    /** Refuses what would be wrong for any strips. */
    ChainStreams(Parameters parameters) {
        this.parameters = parameters;
        StreamParameters.parse(parameters, 1, false, "");
        liveMode();
    }

    /**
     * Empty if no protocol is switched on.
     *
     * @throws InvalidInputException if the pixels run past the last universe
     */
    public Optional<StreamSettings> settingsFor(int pixels, boolean ledsHaveWhite) {
        return StreamParameters.parse(parameters, pixels, ledsHaveWhite, "");
    }

    /** Empty for each strip's own. */
    public Optional<LiveMode> liveMode() {
        return Optional.of(parameters.text("liveMode", ""))
                .filter(typed -> !typed.isEmpty())
                .map(typed -> Spelling.choose("liveMode", typed, LiveMode.class));
    }
}
