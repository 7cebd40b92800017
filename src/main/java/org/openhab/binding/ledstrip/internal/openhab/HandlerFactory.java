package org.openhab.binding.ledstrip.internal.openhab;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.BaseThingHandlerFactory;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives strips, segments and chains their handlers. */
@Component(service = ThingHandlerFactory.class)
@NonNullByDefault
public final class HandlerFactory extends BaseThingHandlerFactory {
    private final BindingServices services;

    /** openHAB raises a thing's version once it has this factory, so the migration comes first. */
    @Activate
    public HandlerFactory(@Reference BindingServices services, @Reference ManagedThingProvider stored) {
        this(services);
        stored.getAll().stream()
                .filter(thing -> ThingMigration.migrate(thing, services.chips()))
                .forEach(stored::update);
    }

    HandlerFactory(BindingServices services) {
        this.services = services;
    }

    @Override
    public boolean supportsThingType(ThingTypeUID type) {
        return type.equals(ThingTypes.MOTION)
                || type.equals(ThingTypes.STRIP)
                || type.equals(ThingTypes.SEGMENT)
                || type.equals(ThingTypes.CHAIN)
                || type.equals(ThingTypes.SOUND);
    }

    /** A {@code .things} file may declare a strip with no segments as a plain {@code Thing}; it is a bridge all the same. */
    @Override
    protected @Nullable ThingHandler createHandler(Thing thing) {
        if (thing.getThingTypeUID().equals(ThingTypes.SEGMENT)) {
            return new SegmentHandler(thing, services);
        }
        if (thing.getThingTypeUID().equals(ThingTypes.MOTION)) {
            return new MotionHandler(thing, services);
        }
        if (thing.getThingTypeUID().equals(ThingTypes.CHAIN)) {
            return new ChainHandler(thing, services);
        }
        if (thing.getThingTypeUID().equals(ThingTypes.SOUND)) {
            return new SoundHandler(thing, services);
        }
        return thing instanceof Bridge bridge ? new StripHandler(bridge, services) : null;
    }
}
