package org.openhab.core.automation.handler;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs one trigger of one rule. */
@NonNullByDefault
public interface TriggerHandler extends ModuleHandler {}
