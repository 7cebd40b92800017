package org.openhab.core.items.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;

/** Makes the events of items. */
@NonNullByDefault
public class ItemEventFactory {
    public static ItemCommandEvent createCommandEvent(String item, Command command) {
        return new ItemCommandEvent(item, command, null);
    }
}
