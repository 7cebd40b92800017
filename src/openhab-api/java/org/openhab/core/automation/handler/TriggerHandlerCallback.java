package org.openhab.core.automation.handler;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.automation.ModuleHandlerCallback;
import org.openhab.core.automation.Trigger;

/** Starts a trigger's rule. */
@NonNullByDefault
public interface TriggerHandlerCallback extends ModuleHandlerCallback {
    void triggered(Trigger trigger, Map<String, ?> context);
}
