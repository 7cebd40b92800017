package org.openhab.core.items;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** No item has that name. */
@NonNullByDefault
public class ItemNotFoundException extends Exception {
    private static final long serialVersionUID = 1;

    public ItemNotFoundException(String name) {
        super(name);
    }
}
