package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the rules. */
@NonNullByDefault
public interface RuleManager {
    @Nullable
    Boolean isEnabled(String ruleUID);

    void setEnabled(String uid, boolean isEnabled);

    @Nullable
    RuleStatus getStatus(String ruleUID);

    @Nullable
    RuleStatusInfo getStatusInfo(String rule);
}
