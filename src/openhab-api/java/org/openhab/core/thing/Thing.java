package org.openhab.core.thing;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.registry.Identifiable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.binding.ThingHandler;

/** A configured device. */
@NonNullByDefault
public interface Thing extends Identifiable<ThingUID> {
    ThingUID getUID();

    ThingTypeUID getThingTypeUID();

    @Nullable
    ThingUID getBridgeUID();

    @Nullable
    String getLabel();

    List<Channel> getChannels();

    Configuration getConfiguration();

    ThingStatusInfo getStatusInfo();

    boolean isEnabled();

    Map<String, String> getProperties();

    @Nullable
    String setProperty(String name, @Nullable String value);

    @Nullable
    ThingHandler getHandler();
}
