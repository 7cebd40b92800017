package org.openhab.core.automation;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Triggers, conditions and actions. */
@NonNullByDefault
public interface Rule {
    String getUID();

    List<Action> getActions();
}
