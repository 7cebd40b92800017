package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** The {@code segment} thing. Its strip's handler lays it out and tells it all that happens. */
@NonNullByDefault
final class SegmentHandler extends BaseThingHandler implements LightHandler {
    private final BindingServices services;
    private final ItemCommands commands;
    private final Statuses statuses;
    /** Keeps a late word from the bridge from attaching a segment that is being disposed. Taken before the monitor. */
    private final Object lifecycle = new Object();

    private boolean active;
    private volatile @Nullable StripHandler strip;
    private volatile @Nullable Message wrongParameter;
    private volatile @Nullable ThingStatusInfo shown;

    SegmentHandler(Thing thing, BindingServices services) {
        super(thing);
        this.services = services;
        this.commands = new ItemCommands(this, services.order());
        this.statuses = services.statuses();
    }

    static SegmentSettings settingsOf(Thing segment) {
        return SegmentSettings.parse(OurThings.parametersOf(segment));
    }

    String id() {
        return OurThings.idOf(getThing());
    }

    @Override
    public void initialize() {
        MendedChannels.of(getThing()).ifPresent(this::replaceChannels);
        EquipmentTag.offerTo(getThing());
        synchronized (lifecycle) {
            active = true;
            findStrip();
        }
        services.later(Statuses.REPEAT_AFTER, this::repeatStatus);
    }

    /** A segment that was moved to a bridge that is not up yet finds it this way. */
    @Override
    public void bridgeStatusChanged(ThingStatusInfo bridgeStatus) {
        synchronized (lifecycle) {
            if (active && strip == null) {
                findStrip();
            }
        }
    }

    private void findStrip() {
        Bridge bridge = getBridge();
        if (bridge != null && bridge.getHandler() instanceof StripHandler found) {
            strip = found;
            found.attach(this);
        } else {
            show(statuses.ofMissingStrip(String.valueOf(getThing().getBridgeUID())));
        }
    }

    @Override
    public void dispose() {
        leave(StripHandler::detach);
    }

    @Override
    public void handleRemoval() {
        leave(StripHandler::remove);
        super.handleRemoval();
    }

    private void leave(BiConsumer<StripHandler, SegmentHandler> how) {
        synchronized (lifecycle) {
            StripHandler left = strip;
            active = false;
            synchronized (this) {
                strip = null;
            }
            if (left != null) {
                how.accept(left, this);
            }
        }
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        commands.pass(getThing(), channel, command);
    }

    @Override
    public StripLight light() {
        StripHandler parent = strip;
        Message wrong = wrongParameter;
        if (parent == null) {
            throw new InvalidInputException(Message.of("segment-handler.segment-not-running"));
        }
        if (wrong != null) {
            throw new InvalidInputException(wrong);
        }
        return parent.lightOf(id());
    }

    @Override
    public Set<String> strips() {
        return Set.of(String.valueOf(getThing().getBridgeUID()));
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

    /** @param refusal why its parameters were not taken, if they were not */
    void placed(@Nullable Message refusal) {
        wrongParameter = refusal;
        showStatus();
    }

    Optional<Message> refusal() {
        return Optional.ofNullable(wrongParameter);
    }

    synchronized void showStatus() {
        StripHandler parent = strip;
        Message wrong = wrongParameter;
        if (parent != null) {
            show(
                    wrong == null
                            ? statuses.withValueFaults(statuses.ofSegment(parent.status()), getThing())
                            : statuses.ofWrongParameter(wrong));
        }
    }

    private synchronized void repeatStatus() {
        ThingStatusInfo info = shown;
        if (strip != null && info != null) {
            updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
        }
    }

    private void show(ThingStatusInfo info) {
        shown = info;
        if (!info.equals(getThing().getStatusInfo())) {
            updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
        }
    }

    synchronized void report(ChannelSpec channel, State state) {
        if (strip != null) {
            LampChannels.statesOf(channel, state).forEach(this::updateState);
        }
    }
}
