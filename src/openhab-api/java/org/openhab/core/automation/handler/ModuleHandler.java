package org.openhab.core.automation.handler;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.automation.ModuleHandlerCallback;

/** Runs one module of one rule. */
@NonNullByDefault
public interface ModuleHandler {
    void dispose();

    void setCallback(ModuleHandlerCallback callback);
}
