package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Input;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes the commands of one thing's items on to its light. */
@NonNullByDefault
public final class ItemCommands {
    /** Longer than a state takes to reach an item, and shorter than a person takes to change their mind. */
    private static final long LAG_NANOS = Duration.ofMillis(100).toNanos();

    private final Logger logger = LoggerFactory.getLogger(ItemCommands.class);
    private final Supplier<? extends Light> light;
    private final LongSupplier nanos;

    /** Until then an item may not have heard that the light came on. */
    private long itemsLagUntil;

    /** The color that the light had before it was last given one in the dark, and until when an item may have it. */
    private @Nullable Hsb replaced;

    private long replacedLagsUntil;

    /** @param light throws {@link InvalidInputException} while the thing takes no commands */
    public ItemCommands(Supplier<? extends Light> light, LongSupplier nanos) {
        this.light = light;
        this.nanos = nanos;
    }

    /** A value channel takes its item's states, and has no use for its commands. */
    void pass(Thing thing, ChannelUID channel, Command command) {
        if (!ValueChannels.isValue(thing, channel)) {
            pass(channel, command);
        }
    }

    /** A refused command is logged, and the item is told the state that still holds. */
    void pass(ChannelUID channel, Command command) {
        try {
            send(LampChannels.behind(channel.getId()), command);
        } catch (InvalidInputException refused) {
            if (command != RefreshType.REFRESH) {
                logger.warn("{} refused {}: {}", channel, Quote.of(command.toFullString()), refused.getMessage());
                pass(channel, RefreshType.REFRESH);
            }
        }
    }

    /** @throws InvalidInputException if the command is refused */
    public void send(ChannelSpec channel, Command command) {
        // Main UI sends it to a String item as text, when a heading in the list of effects is tapped.
        boolean heading =
                channel == ChannelSpec.EFFECT && command.toFullString().equals(RefreshType.REFRESH.name());
        if (command == RefreshType.REFRESH || heading) {
            light.get().refresh(channel);
        } else if (channel == ChannelSpec.COLOR) {
            sendColor(light.get(), Types.inputOf(command));
        } else {
            light.get().send(channel, Types.inputOf(command));
        }
    }

    private synchronized void sendColor(Light target, Input input) {
        LightState before = target.state();
        if (input instanceof Input.Color given) {
            target.send(ChannelSpec.COLOR, new Input.Color(meant(given.color(), before)));
            return;
        }
        target.send(ChannelSpec.COLOR, input);
        if (!before.isOn() && target.state().isOn()) {
            itemsLagUntil = nanos.getAsLong() + LAG_NANOS;
        }
    }

    /**
     * HomeKit fills in what a command lacks from the item, which has not heard of the command before. So "on, in red" is
     * {@code ON} and at once {@code 0,100,0}, and "in red, on at 80 %" ends with the old hue and saturation.
     */
    private Hsb meant(Hsb given, LightState before) {
        long now = nanos.getAsLong();
        if (!before.isOn() && given.brightness() == 0) {
            replaced = before.color();
            replacedLagsUntil = now + LAG_NANOS;
        }
        if (!before.isOn() || now >= itemsLagUntil) {
            return given;
        }
        if (given.brightness() == 0) {
            return given.withBrightness(before.color().brightness());
        }
        Hsb old = replaced;
        boolean isOld = old != null
                && now < replacedLagsUntil
                && Math.abs(given.hue() - old.hue()) + Math.abs(given.saturation() - old.saturation()) < 1;
        return isOld ? before.color().withBrightness(given.brightness()) : given;
    }
}
