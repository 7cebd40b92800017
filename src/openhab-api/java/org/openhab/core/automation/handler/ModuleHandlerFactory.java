package org.openhab.core.automation.handler;

import java.util.Collection;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.automation.Module;

/** Gives the modules of some types their handlers. */
@NonNullByDefault
public interface ModuleHandlerFactory {
    Collection<String> getTypes();

    @Nullable
    ModuleHandler getHandler(Module module, String ruleUID);

    void ungetHandler(Module module, String ruleUID, ModuleHandler handler);
}
