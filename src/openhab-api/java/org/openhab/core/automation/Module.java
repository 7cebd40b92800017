package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.config.core.Configuration;

/** A trigger, a condition or an action of a rule. */
@NonNullByDefault
public interface Module {
    String getTypeUID();

    Configuration getConfiguration();
}
