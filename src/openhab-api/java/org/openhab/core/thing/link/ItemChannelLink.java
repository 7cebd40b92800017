package org.openhab.core.thing.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ChannelUID;

/** Joins an item to a channel, perhaps through a profile. */
@NonNullByDefault
public class ItemChannelLink {
    private final ChannelUID channel;
    private final Configuration configuration;

    public ItemChannelLink(String item, ChannelUID channel, Configuration configuration) {
        this.channel = channel;
        this.configuration = configuration;
    }

    public ChannelUID getLinkedUID() {
        return channel;
    }

    public Configuration getConfiguration() {
        return configuration;
    }
}
