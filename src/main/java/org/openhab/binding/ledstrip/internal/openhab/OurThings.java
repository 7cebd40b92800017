package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.types.Command;

/** This binding's things in openHAB's registry. A thing's UID is also its light's id in the engine. */
@NonNullByDefault
final class OurThings {
    private final ThingRegistry registry;

    OurThings(ThingRegistry registry) {
        this.registry = registry;
    }

    Optional<Thing> find(String id) {
        try {
            return Optional.ofNullable(registry.get(new ThingUID(id)));
        } catch (IllegalArgumentException notAUid) {
            return Optional.empty();
        }
    }

    /** The channels that this thing would have if it were made now. */
    List<Channel> channelsOfType(Thing thing) {
        Thing fresh = registry.createThingOfType(
                thing.getThingTypeUID(), thing.getUID(), thing.getBridgeUID(), null, new Configuration(Map.of()));
        return fresh == null ? List.of() : fresh.getChannels();
    }

    String labelOf(String id) {
        return find(id).map(Thing::getLabel).filter(label -> !label.isBlank()).orElse(id);
    }

    List<Thing> all() {
        return registry.getAll().stream()
                .filter(thing -> thing.getUID().getBindingId().equals(ThingTypes.BINDING))
                .toList();
    }

    List<Thing> strips() {
        return ofType(ThingTypes.STRIP).toList();
    }

    List<Thing> lights() {
        return Stream.of(ThingTypes.STRIP, ThingTypes.SEGMENT, ThingTypes.CHAIN)
                .flatMap(this::ofType)
                .toList();
    }

    /** A file may name a light by the last part of its UID, if no other ends so. */
    Optional<Thing> findLight(String typed) {
        if (typed.contains(":")) {
            return find(typed)
                    .filter(thing -> thing.getHandler() == null || thing.getHandler() instanceof LightHandler);
        }
        List<Thing> named = lights().stream()
                .filter(thing -> idOf(thing).endsWith(":" + typed))
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    List<Thing> chains() {
        return ofType(ThingTypes.CHAIN).toList();
    }

    /** Not {@code Bridge.getThings}, which goes on listing a segment that has moved to another bridge. */
    List<Thing> segmentsOf(Thing strip) {
        return ofType(ThingTypes.SEGMENT)
                .filter(segment -> strip.getUID().equals(segment.getBridgeUID()))
                .toList();
    }

    private Stream<Thing> ofType(ThingTypeUID type) {
        return registry.getAll().stream()
                .filter(thing -> type.equals(thing.getThingTypeUID()))
                .sorted(Comparator.comparing(OurThings::idOf));
    }

    /** Its parameters with {@code ${ENV:…}} filled in, which openHAB does only for a handler, and only since 5.2. */
    static Map<String, Object> parametersOf(Thing thing) {
        return new ParameterReader(thing).parameters();
    }

    private static final class ParameterReader extends BaseThingHandler {
        ParameterReader(Thing thing) {
            super(thing);
        }

        Map<String, Object> parameters() {
            return getConfig().getProperties();
        }

        @Override
        public void initialize() {}

        @Override
        public void handleCommand(ChannelUID channel, Command command) {}
    }

    static String idOf(Thing thing) {
        return thing.getUID().getAsString();
    }

    /**
     * Tells of each change until the result is run.
     *
     * @param changed may be called under a handler's monitor, so it must only schedule its work
     */
    Runnable watch(Runnable changed) {
        Watcher watcher = new Watcher(changed);
        registry.addRegistryChangeListener(watcher);
        return () -> registry.removeRegistryChangeListener(watcher);
    }

    private record Watcher(Runnable changed) implements RegistryChangeListener<Thing> {
        @Override
        public void added(Thing thing) {
            if (thing.getUID().getBindingId().equals(ThingTypes.BINDING)) {
                changed.run();
            }
        }

        @Override
        public void removed(Thing thing) {
            added(thing);
        }

        @Override
        public void updated(Thing before, Thing thing) {
            added(thing);
        }
    }
}
