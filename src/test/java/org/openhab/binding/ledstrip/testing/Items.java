package org.openhab.binding.ledstrip.testing;

import java.math.BigDecimal;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.openhab.ItemCommands;
import org.openhab.binding.ledstrip.internal.openhab.LampChannels;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.Command;

/** Sends commands as linked items do: in openHAB's types, through the adapter. */
public final class Items {
    private Items() {}

    public static void send(Light light, String channelId, String text) {
        ItemCommands.send(light, channelId, typed(LampChannels.behind(channelId), text));
    }

    private static Command typed(ChannelSpec channel, String text) {
        if (text.matches("ON|OFF")) {
            return OnOffType.valueOf(text);
        }
        if (text.matches("(IN|DE)CREASE")) {
            return IncreaseDecreaseType.valueOf(text);
        }
        if (text.matches("[\\d.]+,[\\d.]+,[\\d.]+")) {
            return new HSBType(text);
        }
        if (text.matches("[\\d.]+ (K|mired)")) {
            return new QuantityType<>(text);
        }
        return text.matches("[\\d.]+") && channel != ChannelSpec.COLOR_TEMPERATURE_ABS
                ? new PercentType(new BigDecimal(text))
                : new StringType(text);
    }
}
