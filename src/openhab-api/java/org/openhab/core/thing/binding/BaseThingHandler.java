package org.openhab.core.thing.binding;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.State;

/** Passes a handler's news to its callback, and holds the handler's monitor meanwhile, as openHAB's does. */
@NonNullByDefault
public abstract class BaseThingHandler implements ThingHandler {
    private volatile Thing thing;
    private @Nullable ThingHandlerCallback callback;

    public BaseThingHandler(Thing thing) {
        this.thing = thing;
    }

    @Override
    public Thing getThing() {
        return thing;
    }

    @Override
    public synchronized void setCallback(@Nullable ThingHandlerCallback next) {
        callback = next;
    }

    @Override
    public void thingUpdated(Thing next) {
        dispose();
        thing = next;
        initialize();
    }

    /** openHAB's also checks and stores the parameters in between. */
    @Override
    public void handleConfigurationUpdate(Map<String, Object> configurationParameters) {
        dispose();
        initialize();
    }

    @Override
    public void handleRemoval() {
        updateStatus(ThingStatus.REMOVED, ThingStatusDetail.NONE, null);
    }

    @Override
    public void bridgeStatusChanged(ThingStatusInfo bridgeStatusInfo) {}

    protected synchronized void updateState(String channel, State state) {
        Objects.requireNonNull(callback).stateUpdated(new ChannelUID(thing.getUID(), channel), state);
    }

    protected synchronized void updateStatus(
            ThingStatus status, ThingStatusDetail detail, @Nullable String description) {
        Objects.requireNonNull(callback).statusUpdated(thing, new ThingStatusInfo(status, detail, description));
    }

    @Override
    public void dispose() {}

    protected Configuration getConfig() {
        return thing.getConfiguration();
    }

    protected Configuration editConfiguration() {
        return new Configuration(getConfig().getProperties());
    }

    protected void updateConfiguration(Configuration configuration) {
        thing.getConfiguration().setProperties(configuration.getProperties());
    }

    protected ThingBuilder editThing() {
        return new ThingBuilder(thing);
    }

    protected void updateThing(Thing next) {
        thing = next;
    }

    protected void updateProperty(String name, @Nullable String value) {
        thing.setProperty(name, value);
    }

    protected void updateProperties(Map<String, String> properties) {
        properties.forEach(thing::setProperty);
    }

    protected synchronized @Nullable Bridge getBridge() {
        ThingUID bridge = thing.getBridgeUID();
        return bridge == null ? null : Objects.requireNonNull(callback).getBridge(bridge);
    }
}
