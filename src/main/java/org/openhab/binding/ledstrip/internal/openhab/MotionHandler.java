package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.routine.Motions;
import org.openhab.binding.ledstrip.internal.light.routine.Sensor;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code motion} thing. Its sensors' states come from {@link ValueChannels}. */
@NonNullByDefault
final class MotionHandler extends BaseThingHandler implements Motion.Owner {
    private final Logger logger = LoggerFactory.getLogger(MotionHandler.class);
    private final BindingServices services;
    private final Motions motions;
    private final String id;

    private volatile boolean active;

    MotionHandler(Thing thing, BindingServices services) {
        super(thing);
        this.services = services;
        this.motions = services.engine().motions();
        this.id = OurThings.idOf(thing);
    }

    @Override
    public void initialize() {
        MendedChannels.of(getThing())
                .ifPresent(channels ->
                        updateThing(editThing().withChannels(channels).build()));
        active = true;
        try {
            MotionSettings settings = MotionSettings.parse(OurThings.parametersOf(getThing()));
            updateStatus(ThingStatus.UNKNOWN, ThingStatusDetail.NONE, null);
            motions.start(id, settings, () -> lightOf(settings.light()), this);
        } catch (InvalidInputException wrong) {
            show(services.statuses().ofWrongParameter(Message.in(wrong)));
        }
        services.later(Statuses.REPEAT_AFTER, () -> show(getThing().getStatusInfo()));
    }

    private Light lightOf(String typed) {
        Thing thing = services.things()
                .findLight(typed)
                .orElseThrow(
                        () -> new InvalidInputException(Message.of("motion-handler.no-light-choose", Quote.of(typed))));
        if (thing.getHandler() instanceof LightHandler handler) {
            return handler.light();
        }
        throw new InvalidInputException(
                Message.of("motion-handler.light-not-running", Quote.of(OurThings.idOf(thing))));
    }

    @Override
    public void dispose() {
        active = false;
        motions.stop(id);
    }

    @Override
    public void handleRemoval() {
        active = false;
        motions.remove(id);
        super.handleRemoval();
    }

    static boolean isSensor(ChannelUID channel) {
        return channel.getAsString().startsWith(ThingTypes.MOTION.getAsString() + ":")
                && !channel.getId().equals(Motion.ENABLED);
    }

    /**
     * @param states of the channel's items
     * @param passing one that an item had a moment ago, so that a short pulse is not missed
     */
    void sense(ChannelUID channel, Stream<State> states, Optional<State> passing) {
        Sensor sensor = Spelling.choose(Message.of("word.channel"), channel.getId(), Sensor.class);
        boolean isEnd = sensor == Sensor.START || sensor == Sensor.END;
        double value = Stream.concat(states, passing.filter(state -> isEnd).stream())
                .mapToDouble(state -> read(sensor, state))
                .reduce(Double.NaN, Sensor::joined);
        motions.find(id).ifPresent(motion -> motion.sense(sensor, value));
    }

    private double read(Sensor sensor, State state) {
        try {
            return sensor.read(state.toFullString());
        } catch (InvalidInputException refused) {
            logger.warn("{}: {}", id, refused.getMessage());
            return Double.NaN;
        }
    }

    /** A sensor's channel takes its item's states, and has no use for its commands. */
    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        if (channel.getId().equals(Motion.ENABLED)) {
            motions.find(id).ifPresent(motion -> {
                if (command instanceof OnOffType) {
                    motion.send(Motion.ENABLED, command.toFullString());
                }
                updateState(Motion.ENABLED, OnOffType.from(motion.view().enabled()));
            });
        }
    }

    @Override
    public void changed(Motion.Status status) {
        if (active) {
            updateState(Motion.ENABLED, OnOffType.from(status.enabled()));
        }
        show(status.fault()
                .map(services.statuses()::ofWrongParameter)
                .orElseGet(() ->
                        services.statuses().ofRunning(status.warning().stream().toList())));
    }

    private synchronized void show(ThingStatusInfo info) {
        if (active) {
            updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
        }
    }
}
