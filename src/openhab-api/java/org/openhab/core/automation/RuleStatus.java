package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Whether a rule can run, or does. */
@NonNullByDefault
public enum RuleStatus {
    UNINITIALIZED,
    INITIALIZING,
    IDLE,
    RUNNING
}
