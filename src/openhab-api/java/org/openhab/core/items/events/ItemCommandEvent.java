package org.openhab.core.items.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.events.AbstractEvent;
import org.openhab.core.types.Command;

/** An item was sent a command. */
@NonNullByDefault
public class ItemCommandEvent extends AbstractEvent {
    private final String item;
    private final Command command;

    ItemCommandEvent(String item, Command command, @Nullable String source) {
        super("openhab/items/" + item + "/command", command.toFullString(), source);
        this.item = item;
        this.command = command;
    }

    @Override
    public String getType() {
        return "ItemCommandEvent";
    }

    public String getItemName() {
        return item;
    }

    public Command getItemCommand() {
        return command;
    }
}
