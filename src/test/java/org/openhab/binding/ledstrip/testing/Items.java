package org.openhab.binding.ledstrip.testing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.openhab.ItemCommands;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.Command;

/** Sends commands as linked items do: in openHAB's types, through the adapter. */
public final class Items {
    private final LongSupplier nanos;
    private final Map<StripLight, ItemCommands> links = new HashMap<>();

    public Items(LongSupplier nanos) {
        this.nanos = nanos;
    }

    public void send(StripLight light, ChannelSpec channel, String text) {
        links.computeIfAbsent(light, unused -> new ItemCommands(() -> light, nanos))
                .send(channel, typed(channel, text));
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
