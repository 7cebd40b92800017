package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A handler's way to the rule engine. */
@NonNullByDefault
public interface ModuleHandlerCallback {}
