package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Why a rule has its status. */
@NonNullByDefault
public enum RuleStatusDetail {
    NONE,
    HANDLER_INITIALIZING_ERROR,
    INVALID_RULE,
    DISABLED
}
