package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/** A chain without strips has a status, but nothing that its channels could read. */
@NonNullByDefault
final class WhileItHasStrips implements Subscriber {
    private final Subscriber subscriber;
    private final BooleanSupplier hasStrips;

    WhileItHasStrips(Subscriber subscriber, BooleanSupplier hasStrips) {
        this.hasStrips = hasStrips;
        this.subscriber = subscriber;
    }

    @Override
    public void report(String light, ChannelSpec channel, Reading value) {
        if (hasStrips.getAsBoolean()) {
            subscriber.report(light, channel, value);
        }
    }

    @Override
    public void status(StripStatus status) {
        subscriber.status(status);
    }

    @Override
    public void notice(String message) {
        subscriber.notice(message);
    }
}
