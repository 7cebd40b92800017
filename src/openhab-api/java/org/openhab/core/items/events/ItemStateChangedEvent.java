package org.openhab.core.items.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.events.AbstractEvent;
import org.openhab.core.types.State;

/** An item has another state. */
@NonNullByDefault
public class ItemStateChangedEvent extends AbstractEvent {
    private final State state;

    protected ItemStateChangedEvent(String topic, String payload, String item, State state, State before) {
        super(topic, payload, null);
        this.state = state;
    }

    @Override
    public String getType() {
        return "ItemStateChangedEvent";
    }

    public State getItemState() {
        return state;
    }
}
