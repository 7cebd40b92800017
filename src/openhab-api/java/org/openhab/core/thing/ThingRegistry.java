package org.openhab.core.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.registry.Registry;
import org.openhab.core.config.core.Configuration;

/** All things, from the UI and from files. */
@NonNullByDefault
public interface ThingRegistry extends Registry<Thing> {
    @Nullable
    Thing get(ThingUID uid);

    @Nullable
    Thing createThingOfType(
            ThingTypeUID thingTypeUID,
            @Nullable ThingUID thingUID,
            @Nullable ThingUID bridgeUID,
            @Nullable String label,
            Configuration configuration);
}
