package org.openhab.binding.ledstrip.internal.openhab;

import java.math.BigDecimal;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.types.State;

/**
 * More faces of {@code color}. Add Equipment to Model makes one item for a channel, so without {@code switch} and {@code
 * brightness} a light would have a color picker and nothing else. {@code hue-saturation} leaves a color's brightness out,
 * for senders such as HomeKit, which fill it in from an item that lags behind.
 */
@NonNullByDefault
public final class LampChannels {
    static final String HUE_SATURATION = "hue-saturation";
    private static final String SWITCH = "switch";
    private static final String BRIGHTNESS = "brightness";

    private LampChannels() {}

    /** The engine's channel that takes a thing's channel's commands. */
    public static ChannelSpec behind(String id) {
        return id.equals(SWITCH) || id.equals(BRIGHTNESS) || id.equals(HUE_SATURATION)
                ? ChannelSpec.COLOR
                : ChannelSpec.parse(id);
    }

    /** What a thing's channels read, by id, when the engine's channel has this state. */
    static Map<String, State> statesOf(ChannelSpec channel, State state) {
        if (channel != ChannelSpec.COLOR) {
            return Map.of(channel.id(), state);
        }
        String hsb = state.toFullString();
        BigDecimal brightness = new BigDecimal(hsb.substring(hsb.lastIndexOf(',') + 1));
        return Map.of(
                channel.id(),
                state,
                HUE_SATURATION,
                state,
                BRIGHTNESS,
                new PercentType(brightness),
                SWITCH,
                OnOffType.from(brightness.signum() > 0));
    }
}
