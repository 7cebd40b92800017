package org.openhab.binding.ledstrip.internal.config;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.text.Limits;

/**
 * How a strip or a chain plays shows.
 *
 * @param firstChannel counted from 0
 * @param bytesPerLed 0 for as many as its LEDs have colours
 * @param senders the players that it may follow; empty for any
 */
@NonNullByDefault
public record ShowSettings(int firstChannel, int bytesPerLed, boolean multiSync, List<String> senders) {
    static ShowSettings parse(Parameters parameters) {
        return new ShowSettings(
                parameters.whole("showChannel", 1, 1, Limits.SHOW_CHANNELS) - 1,
                StreamParameters.bytesPerLed(parameters),
                parameters.flag("multiSync"),
                StreamSettings.parseSenders("streamSenders", parameters.text("streamSenders", "")));
    }

    /** A file does not say what its channels are, so by default it is taken to be meant for these LEDs. */
    public Shows.Channels channels(boolean ledsHaveWhite) {
        return new Shows.Channels(firstChannel, bytesPerLed > 0 ? bytesPerLed : ledsHaveWhite ? 4 : 3);
    }
}
