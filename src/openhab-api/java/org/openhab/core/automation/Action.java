package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A step that does something. */
@NonNullByDefault
public interface Action extends Module {}
