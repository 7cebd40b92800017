package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What starts a rule. */
@NonNullByDefault
public interface Trigger extends Module {}
