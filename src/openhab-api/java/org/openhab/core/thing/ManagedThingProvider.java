package org.openhab.core.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.AbstractManagedProvider;
import org.openhab.core.storage.StorageService;

/** The things that were made in the UI. */
@NonNullByDefault
public class ManagedThingProvider extends AbstractManagedProvider<Thing> {
    public ManagedThingProvider(StorageService storage) {}
}
