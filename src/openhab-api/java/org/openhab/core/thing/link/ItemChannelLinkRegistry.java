package org.openhab.core.thing.link;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.items.Item;
import org.openhab.core.thing.UID;

/** Which items are linked to which channels. */
@NonNullByDefault
public class ItemChannelLinkRegistry extends AbstractLinkRegistry<ItemChannelLink> {
    public Set<Item> getLinkedItems(UID channel) {
        return Set.of();
    }
}
