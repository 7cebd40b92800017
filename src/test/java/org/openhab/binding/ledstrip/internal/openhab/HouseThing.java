package org.openhab.binding.ledstrip.internal.openhab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

/** A thing or a bridge in the {@link House}. */
final class HouseThing {
    final Thing thing;
    final Map<String, String> properties = new ConcurrentHashMap<>();
    final Map<String, Object> parameters;
    final List<Channel> channels = new ArrayList<>();
    volatile ThingHandler handler;
    volatile boolean enabled = true;
    volatile ThingStatusInfo status = new ThingStatusInfo(ThingStatus.UNINITIALIZED, ThingStatusDetail.NONE, null);

    private final ThingUID uid;
    private final ThingUID bridge;

    /** @param bridge null for a strip */
    HouseThing(String uid, String bridge, Map<String, Object> parameters) {
        this.uid = new ThingUID(uid);
        this.bridge = bridge == null ? null : new ThingUID(bridge);
        this.parameters = parameters;
        this.thing = bridge == null ? Partial.of(Bridge.class, this) : Partial.of(Thing.class, this);
    }

    ThingUID getUID() {
        return uid;
    }

    ThingTypeUID getThingTypeUID() {
        return new ThingTypeUID("ledstrip", uid.getAsString().split(":")[1]);
    }

    ThingUID getBridgeUID() {
        return bridge;
    }

    String getLabel() {
        return "The " + uid.getId();
    }

    List<Channel> getChannels() {
        return channels;
    }

    Configuration getConfiguration() {
        return new Configuration(parameters);
    }

    ThingStatusInfo getStatusInfo() {
        return status;
    }

    boolean isEnabled() {
        return enabled;
    }

    Map<String, String> getProperties() {
        return Map.copyOf(properties);
    }

    String setProperty(String name, String value) {
        return value == null ? properties.remove(name) : properties.put(name, value);
    }

    ThingHandler getHandler() {
        return handler;
    }
}
