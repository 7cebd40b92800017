package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A rule's status and its reason. */
@NonNullByDefault
public class RuleStatusInfo {
    private final RuleStatusDetail detail;

    public RuleStatusInfo(RuleStatus status, RuleStatusDetail detail) {
        this.detail = detail;
    }

    public RuleStatusDetail getStatusDetail() {
        return detail;
    }
}
