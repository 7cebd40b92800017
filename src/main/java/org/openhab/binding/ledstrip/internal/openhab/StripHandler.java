package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseBridgeHandler;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The {@code strip} bridge. openHAB takes this handler's monitor for each report, and stopping a strip waits for its
 * last reports, so the engine is never called under that monitor; {@link #lifecycle} is taken before it.
 */
@NonNullByDefault
final class StripHandler extends BaseBridgeHandler implements LightHandler {
    /** A wrong parameter can come right by itself: the file of its chip or its map may appear or be mended. */
    private static final Duration RETRY = Duration.ofSeconds(2);

    /** The properties that describe a device, and that a thing may have stored in an earlier run. */
    private static final List<String> DEVICE_PROPERTIES = List.of(
            "board",
            "dataPin",
            "spiClock",
            "baud",
            "timingMargin",
            "maxFrameRate",
            "receiver",
            "packetsPerFrame",
            "universes",
            "matrix",
            "firmwareVersion");

    private final Logger logger = LoggerFactory.getLogger(StripHandler.class);
    private final BindingServices services;
    private final ItemCommands commands;
    private final StripController strip;
    private final Map<String, SegmentHandler> segments = new ConcurrentHashMap<>();
    private final Consumer<ChipCatalog> chipUser = this::takeNewChips;
    private final Object lifecycle = new Object();
    private final Set<String> deviceProperties = new HashSet<>(DEVICE_PROPERTIES);
    private volatile StripStatus reported = new StripStatus.Unknown();
    private volatile @Nullable Refusal refusal;
    private volatile boolean saving;
    /** Counts disposals, so that a task that was put off can tell that it has been overtaken. */
    private int generation;

    /** Why the parameters were not taken. A strip that was running goes on with its last good ones. */
    private record Refusal(Message message, ThingStatusInfo info) {}

    StripHandler(Bridge bridge, BindingServices services) {
        super(bridge);
        this.services = services;
        this.commands = new ItemCommands(this, services.order());
        this.strip = services.engine().strip(OurThings.idOf(bridge));
    }

    @Override
    public void initialize() {
        MendedChannels.of(getThing()).ifPresent(this::replaceChannels);
        EquipmentTag.offerTo(getThing());
        synchronized (lifecycle) {
            services.chipUsers().add(chipUser);
            start();
            later(Statuses.REPEAT_AFTER, () -> showStatus(true));
        }
    }

    private void start() {
        Optional<String> nextStep = StripForm.of(getThing()).nextStep();
        if (nextStep.isPresent()) {
            Message words = Message.of(nextStep.get());
            refusal = new Refusal(words, services.statuses().ofNextStep(words));
            showStatus(false);
            return;
        }
        try {
            StripSettings settings = services.settingsOf(getThing());
            strip.start(settings, layout(settings.leds(), strip.layoutOf(settings)), new Listener());
            refusal = null;
            segments.values().forEach(this::place);
            services.missingThings().check();
        } catch (InvalidInputException wrong) {
            refusal = new Refusal(wrong.reason(), services.statuses().ofWrongParameter(wrong.reason()));
            later(RETRY, this::start);
        }
        showStatus(false);
    }

    private void takeNewChips(ChipCatalog chips) {
        synchronized (lifecycle) {
            boolean concerned = refusal != null
                    || strip.view()
                            .filter(view -> chips.hasNewer(view.settings().chip()))
                            .isPresent();
            if (concerned && services.chipUsers().contains(chipUser)) {
                // This takes the place of the next retry.
                generation++;
                start();
            }
        }
    }

    /** Runs the task after a while, unless the thing has been saved or disposed by then. */
    private void later(Duration delay, Runnable task) {
        synchronized (lifecycle) {
            int asked = generation;
            services.later(delay, () -> {
                synchronized (lifecycle) {
                    if (asked == generation) {
                        task.run();
                    }
                }
            });
        }
    }

    /** Segments initialise after their bridge, and some may not be loaded yet; the first frame needs them all. */
    private Map<String, SegmentSettings> layout(int leds, Layout shape) {
        Map<String, SegmentSettings> layout = strip.segments();
        for (Thing segment : services.things().segmentsOf(getThing())) {
            try {
                SegmentSettings settings = SegmentHandler.settingsOf(segment);
                settings.requireWithin(leds, shape);
                layout.put(OurThings.idOf(segment), settings);
            } catch (InvalidInputException wrong) {
                logger.debug("{} keeps its last good range: {}", segment.getUID(), wrong.getMessage());
            }
        }
        return layout;
    }

    @Override
    public void thingUpdated(Thing next) {
        save(() -> super.thingUpdated(next));
    }

    @Override
    public void handleConfigurationUpdate(Map<String, Object> parameters) {
        save(() -> super.handleConfigurationUpdate(parameters));
    }

    /** openHAB disposes and initialises a handler to save its thing. The strip keeps its device and status meanwhile. */
    private void save(Runnable disposeAndInitialize) {
        saving = true;
        try {
            disposeAndInitialize.run();
        } finally {
            saving = false;
        }
    }

    @Override
    public void dispose() {
        synchronized (lifecycle) {
            generation++;
            services.chipUsers().remove(chipUser);
            if (!saving) {
                strip.stop();
                reported = new StripStatus.Unknown();
            }
        }
    }

    @Override
    public void handleRemoval() {
        synchronized (lifecycle) {
            generation++;
            services.chipUsers().remove(chipUser);
            services.engine().remove(strip.id());
        }
        super.handleRemoval();
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        commands.pass(getThing(), channel, command);
        LiveEcho.after(
                channel,
                command,
                this::later,
                state -> {
                    if (strip.isRunning()) {
                        updateState(channel.getId(), state);
                    }
                },
                commands);
    }

    @Override
    public StripLight light() {
        return lightOf(StripState.STRIP);
    }

    StripLight lightOf(String id) {
        if (status() instanceof StripStatus.Offline offline && !strip.isRunning()) {
            throw new InvalidInputException(offline.reason());
        }
        return strip.light(id);
    }

    @Override
    public Set<String> strips() {
        return Set.of(strip.id());
    }

    @Override
    public void replaceChannels(List<Channel> channels) {
        updateThing(editThing().withChannels(channels).build());
    }

    @Override
    public ItemCommands commands() {
        return commands;
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(LedStripActions.class);
    }

    void attach(SegmentHandler segment) {
        synchronized (lifecycle) {
            segments.put(segment.id(), segment);
            place(segment);
        }
    }

    private void place(SegmentHandler segment) {
        try {
            SegmentSettings settings = SegmentHandler.settingsOf(segment.getThing());
            if (strip.isRunning()) {
                strip.putSegment(segment.id(), settings);
            }
            segment.placed(null);
        } catch (InvalidInputException wrong) {
            segment.placed(wrong.reason());
        }
    }

    /** The segment keeps its LEDs and its state, since it may only be restarting. */
    void detach(SegmentHandler segment) {
        segments.remove(segment.id(), segment);
    }

    void remove(SegmentHandler segment) {
        synchronized (lifecycle) {
            detach(segment);
            strip.removeSegment(segment.id());
        }
    }

    StripStatus status() {
        return refusal()
                .<StripStatus>map(message -> new StripStatus.Offline(StripException.Kind.REQUEST, message))
                .orElse(reported);
    }

    /** What is wrong with the parameters, or missing from them. */
    Optional<Message> refusal() {
        return Optional.ofNullable(refusal).map(Refusal::message);
    }

    /** What is wrong with its segments' parameters, by their ids. */
    Map<String, Message> refusedSegments() {
        Map<String, Message> all = new TreeMap<>();
        segments.forEach((id, segment) -> segment.refusal().ifPresent(why -> all.put(id, why)));
        return all;
    }

    void showStatus(boolean evenIfUnchanged) {
        synchronized (this) {
            Refusal refused = refusal;
            StripStatus status = status();
            if (!(status instanceof StripStatus.Unknown)) {
                showProperties(status instanceof StripStatus.Online online ? online.properties() : Map.of());
            }
            ThingStatusInfo info = refused == null
                    ? services.statuses()
                            .withValueFaults(services.statuses().ofStrip(status, services.jarWarnings()), getThing())
                    : refused.info();
            if (evenIfUnchanged || !info.equals(getThing().getStatusInfo())) {
                updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
            }
        }
        segments.values().forEach(SegmentHandler::showStatus);
    }

    private void showProperties(Map<String, String> properties) {
        deviceProperties.addAll(properties.keySet());
        deviceProperties.stream()
                .filter(name -> getThing().getProperties().containsKey(name) && !properties.containsKey(name))
                .forEach(name -> updateProperty(name, null));
        updateProperties(properties);
    }

    private void report(String light, ChannelSpec channel, State state) {
        SegmentHandler segment = segments.get(light);
        if (segment != null) {
            segment.report(channel, state);
        } else if (light.equals(StripState.STRIP)) {
            LampChannels.statesOf(channel, state).forEach(this::updateState);
        }
    }

    private final class Listener implements Subscriber {
        @Override
        public void report(String light, ChannelSpec channel, Reading reading) {
            StripHandler.this.report(light, channel, Types.stateOf(reading));
        }

        @Override
        public void status(StripStatus next) {
            if (!(next instanceof StripStatus.Unknown)) {
                reported = next;
                showStatus(false);
            }
        }

        @Override
        public void notice(String message) {
            logger.warn("{}: {}", strip.id(), message);
        }
    }
}
