package org.openhab.core.items;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** A named state. */
@NonNullByDefault
public interface Item {
    String getName();

    State getState();

    List<Class<? extends Command>> getAcceptedCommandTypes();
}
