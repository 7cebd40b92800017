package org.openhab.core.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Something that happened in openHAB. */
@NonNullByDefault
public interface Event {
    String getType();

    /** Such as {@code openhab/items/Outside/statechanged}. */
    String getTopic();

    String getPayload();

    @Nullable
    String getSource();
}
