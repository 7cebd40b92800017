package org.openhab.core.events;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Makes events of its types from what the bus carries. */
@NonNullByDefault
public interface EventFactory {
    Event createEvent(String eventType, String topic, String payload, @Nullable String source) throws Exception;

    Set<String> getSupportedEventTypes();
}
