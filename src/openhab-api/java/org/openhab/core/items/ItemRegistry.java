package org.openhab.core.items;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** All items. */
@NonNullByDefault
public interface ItemRegistry {
    Item getItem(String name) throws ItemNotFoundException;
}
