package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.osgi.framework.Bundle;

/**
 * The part of openHAB that the binding meets: its services, and the order in which it calls handlers. Things are named
 * by their UIDs, and parameters are written {@code leds=20 chip=sk6813}.
 */
final class House {
    private volatile Locale language = Locale.ENGLISH;
    static final String DESK = "ledstrip:strip:desk";
    static final String LEFT = "ledstrip:segment:desk:left";
    static final String RIGHT = "ledstrip:segment:desk:right";

    /** Ten LEDs at gamma 1 with no fade, so that bytes can be worked out by hand. */
    static final String PLAIN = "chip=sk6813 leds=10 gamma=1 transition=0 refreshInterval=0";

    final Map<String, String> stored = new ConcurrentHashMap<>();
    final List<RegistryChangeListener<Thing>> listeners = new CopyOnWriteArrayList<>();

    /** Each state and status that was reported, after its channel's or thing's UID. */
    final Queue<String> events = new ConcurrentLinkedQueue<>();

    private final Map<String, HouseThing> things = new ConcurrentHashMap<>();
    final Map<String, State> states = new ConcurrentHashMap<>();
    private final ThingHandlerCallback callback = Partial.of(ThingHandlerCallback.class, new Object() {
        void stateUpdated(ChannelUID channel, State state) {
            states.put(channel.getAsString(), state);
            events.add(channel.getAsString() + " " + state.toFullString());
        }

        void statusUpdated(Thing thing, ThingStatusInfo status) {
            things.get(thing.getUID().getAsString()).status = status;
            events.add(thing.getUID().getAsString() + " " + status.getStatus());
        }

        Bridge getBridge(ThingUID uid) {
            return (Bridge) find(uid);
        }
    });
    private Function<Thing, ThingHandler> create;
    private Consumer<Thing> release;

    StorageService storage() {
        Storage<?> storage = Partial.of(Storage.class, new Object() {
            String get(String key) {
                return stored.get(key);
            }

            String put(String key, String value) {
                return stored.put(key, value);
            }

            String remove(String key) {
                return stored.remove(key);
            }

            Collection<String> getKeys() {
                return stored.keySet();
            }
        });
        return Partial.of(StorageService.class, new Object() {
            Storage<?> getStorage(String name) {
                return storage;
            }
        });
    }

    ThingRegistry registry() {
        return Partial.of(ThingRegistry.class, new Object() {
            Thing get(ThingUID uid) {
                return find(uid);
            }

            Collection<Thing> getAll() {
                return things.values().stream().map(entry -> entry.thing).toList();
            }

            void addRegistryChangeListener(RegistryChangeListener<Thing> listener) {
                listeners.add(listener);
            }

            void removeRegistryChangeListener(RegistryChangeListener<Thing> listener) {
                listeners.remove(listener);
            }
        });
    }

    /** As in openHAB's regional settings. */
    void speak(Locale chosen) {
        language = chosen;
    }

    TranslationProvider translations() {
        return Partial.of(TranslationProvider.class, new Object() {
            String getText(Bundle bundle, String key, String fallback, Locale locale) {
                return Language.of(Objects.requireNonNullElse(locale, language))
                        .text(key)
                        .orElse(fallback);
            }
        });
    }

    private Thing find(ThingUID uid) {
        HouseThing found = things.get(uid.getAsString());
        return found == null ? null : found.thing;
    }

    /** The binding has started. */
    void plug(Function<Thing, ThingHandler> factory, Consumer<Thing> releaser) {
        create = factory;
        release = releaser;
        strips().forEach(this::enable);
    }

    /** The binding is about to stop. */
    void unplug() {
        strips().forEach(this::disable);
        create = null;
        release = null;
    }

    private List<String> strips() {
        return childrenOf("null");
    }

    private List<String> childrenOf(String bridge) {
        return things.keySet().stream()
                .filter(uid -> bridge.equals(String.valueOf(things.get(uid).getBridgeUID())))
                .sorted()
                .toList();
    }

    void addStrip(String uid, String parameters) {
        add(uid, null, parse(parameters));
    }

    void addSegment(String uid, String parameters) {
        add(uid, DESK, parse(parameters));
    }

    void add(String uid, String bridge, Map<String, Object> parameters) {
        HouseThing added = new HouseThing(uid, bridge, parameters);
        things.put(uid, added);
        listeners.forEach(listener -> listener.added(added.thing));
        enable(uid);
    }

    private static Map<String, Object> parse(String pairs) {
        Map<String, Object> parameters = new HashMap<>();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(pairs)
                .results()
                .forEach(pair -> parameters.put(pair.group(1), pair.group(2)));
        return parameters;
    }

    /** As openHAB does, this disposes and initialises the one handler, and leaves a bridge's children running. */
    void save(String uid, String changes) {
        save(uid, Objects.toString(things.get(uid).getBridgeUID(), null), changes);
    }

    void save(String uid, String bridge, String changes) {
        HouseThing before = things.get(uid);
        HouseThing after = new HouseThing(uid, bridge, new HashMap<>(before.parameters));
        after.parameters.putAll(parse(changes));
        after.properties.putAll(before.properties);
        after.handler = before.handler;
        after.status = before.status;
        things.put(uid, after);
        listeners.forEach(listener -> listener.updated(before.thing, after.thing));
        if (after.handler != null) {
            after.handler.thingUpdated(after.thing);
        }
    }

    void enable(String uid) {
        HouseThing entry = things.get(uid);
        Thing bridge = entry.getBridgeUID() == null ? null : find(entry.getBridgeUID());
        if (entry.handler != null) {
            entry.handler.bridgeStatusChanged(bridge.getStatusInfo());
        } else if (create != null
                && entry.enabled
                && (entry.getBridgeUID() == null || (bridge != null && bridge.getHandler() != null))) {
            entry.handler = create.apply(entry.thing);
            entry.handler.setCallback(callback);
            entry.status = new ThingStatusInfo(ThingStatus.INITIALIZING, ThingStatusDetail.NONE, null);
            entry.handler.initialize();
            childrenOf(uid).forEach(this::enable);
        }
    }

    void disable(String uid) {
        childrenOf(uid).forEach(this::disable);
        HouseThing entry = things.get(uid);
        if (entry.handler != null) {
            entry.handler.dispose();
            release.accept(entry.thing);
            entry.handler.setCallback(null);
            entry.handler = null;
            entry.status = new ThingStatusInfo(ThingStatus.UNINITIALIZED, ThingStatusDetail.NONE, null);
        }
    }

    /** Unlike {@link #disable}, this outlasts a restart. */
    void enableInUi(String uid, boolean enabled) {
        things.get(uid).enabled = enabled;
        if (enabled) {
            enable(uid);
        } else {
            disable(uid);
        }
    }

    void removeInUi(String uid) {
        handler(uid).handleRemoval();
        assertThat(status(uid)).isEqualTo("REMOVED NONE");
        deleteFromFile(uid);
    }

    void deleteFromFile(String uid) {
        disable(uid);
        Thing removed = things.remove(uid).thing;
        listeners.forEach(listener -> listener.removed(removed));
    }

    List<Channel> channels(String uid) {
        return things.get(uid).channels;
    }

    ThingHandler handler(String uid) {
        return things.get(uid).handler;
    }

    void command(String uid, String channel, Command command) {
        handler(uid).handleCommand(new ChannelUID(new ThingUID(uid), channel), command);
    }

    void color(String uid, String hsb) {
        command(uid, "color", new HSBType(hsb));
    }

    /** The last state reported, as its type and its text. */
    String state(String uid, String channel) {
        State state = states.get(uid + ":" + channel);
        return state == null ? "never reported" : state.getClass().getSimpleName() + " " + state.toFullString();
    }

    void forgetStates() {
        states.clear();
    }

    /** Such as {@code OFFLINE BRIDGE_OFFLINE}, and then the description if there is one. */
    String status(String uid) {
        ThingStatusInfo status = things.get(uid).status;
        return (status.getStatus() + " " + status.getStatusDetail() + " "
                        + Objects.toString(status.getDescription(), ""))
                .strip();
    }

    Map<String, String> properties(String uid) {
        return things.get(uid).properties;
    }
}
