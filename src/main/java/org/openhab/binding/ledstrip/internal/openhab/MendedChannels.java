package org.openhab.binding.ledstrip.internal.openhab;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.AutoUpdatePolicy;

/** What a thing's channels need, and do not get from their types or from the UI. */
@NonNullByDefault
final class MendedChannels {
    private MendedChannels() {}

    /** All the thing's channels; empty if none needed mending. */
    static Optional<List<Channel>> of(Thing thing) {
        if (thing.getChannels().stream().allMatch(channel -> mended(channel).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(thing.getChannels().stream()
                .map(channel -> mended(channel).orElse(channel))
                .toList());
    }

    private static Optional<Channel> mended(Channel channel) {
        if (ValueChannels.isValue(channel) || MotionHandler.isSensor(channel.getUID())) {
            // A channel type must name an item type, but Main UI links items of every type only to a channel without
            // one.
            return Optional.ofNullable(channel.getAcceptedItemType())
                    .map(type -> ChannelBuilder.create(channel)
                            .withAcceptedItemType(null)
                            .build());
        }
        // A predicted state would show ON as 100 % before the remembered brightness arrives. The thing types veto that,
        // but the REST API leaves a channel's veto out, so saving a whole thing in the UI loses it.
        return channel.getAutoUpdatePolicy() == null
                ? Optional.of(ChannelBuilder.create(channel)
                        .withAutoUpdatePolicy(AutoUpdatePolicy.VETO)
                        .build())
                : Optional.empty();
    }
}
