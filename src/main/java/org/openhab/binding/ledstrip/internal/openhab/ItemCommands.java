package org.openhab.binding.ledstrip.internal.openhab;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Input;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes the commands of one thing's items on to its light, each in its turn. */
@NonNullByDefault
public final class ItemCommands {
    private final Logger logger = LoggerFactory.getLogger(ItemCommands.class);
    private final LightHandler handler;
    private final StepOrder order;

    ItemCommands(LightHandler handler, StepOrder order) {
        this.handler = handler;
        this.order = order;
    }

    /** A value channel takes its item's states, and has no use for its commands. */
    void pass(Thing thing, ChannelUID channel, Command command) {
        if (ValueChannels.isValue(thing, channel)) {
            return;
        }
        if (command == RefreshType.REFRESH) {
            pass(channel, command);
        } else {
            order.command(channel, handler.strips(), command, () -> pass(channel, command));
        }
    }

    /** Waits, briefly, for the commands that this thread has sent to any light on the same strips. */
    void awaitThoseSent() {
        order.awaitCommands(handler.strips());
    }

    /** A refused command is logged, and the item is told the state that still holds. */
    void pass(ChannelUID channel, Command command) {
        try {
            send(handler.light(), channel.getId(), command);
        } catch (InvalidInputException refused) {
            if (command != RefreshType.REFRESH) {
                logger.warn("{} refused {}: {}", channel, Quote.of(command.toFullString()), refused.getMessage());
                pass(channel, RefreshType.REFRESH);
            }
        }
    }

    /** @throws InvalidInputException if the command is refused */
    public static void send(Light light, String channelId, Command command) {
        ChannelSpec channel = LampChannels.behind(channelId);
        // Main UI sends it to a String item as text, when a heading in the list of effects is tapped.
        boolean heading =
                channel == ChannelSpec.EFFECT && command.toFullString().equals(RefreshType.REFRESH.name());
        if (command == RefreshType.REFRESH || heading) {
            light.refresh(channel);
            return;
        }
        Input input = Types.inputOf(command);
        if (channelId.equals(LampChannels.HUE_SATURATION) && input instanceof Input.Color given) {
            LightState now = light.state();
            input = new Input.Color(
                    given.color().withBrightness(now.isOn() ? now.color().brightness() : 0));
        }
        light.send(channel, input);
    }
}
