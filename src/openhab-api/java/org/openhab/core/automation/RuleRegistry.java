package org.openhab.core.automation;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.Registry;

/** All rules. */
@NonNullByDefault
public interface RuleRegistry extends Registry<Rule> {}
