package org.openhab.core.common.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a registry can hold. */
@NonNullByDefault
public interface Identifiable<K> {}
