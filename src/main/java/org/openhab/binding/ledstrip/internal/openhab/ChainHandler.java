package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.types.Command;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code chain} thing. It needs no bridge: the engine tells it when its strips come, go or change. */
@NonNullByDefault
final class ChainHandler extends BaseThingHandler implements LightHandler, Subscriber {

    private static final Pattern ENTRY = Pattern.compile("(?s)^.*\\((ledstrip:[\\w:-]+)\\)\\s*$");

    private final Logger logger = LoggerFactory.getLogger(ChainHandler.class);
    private final BindingServices services;
    private final ItemCommands commands;
    private final Chain chain;
    private volatile @Nullable Message refusal;
    private volatile boolean active;
    private volatile Set<String> strips = Set.of();

    ChainHandler(Thing thing, BindingServices services) {
        super(thing);
        this.services = services;
        this.commands = new ItemCommands(this, services.order());
        this.chain = services.engine().chain(OurThings.idOf(thing));
    }

    /** How the form's list offers a strip. Its rows show the stored text, so that has the label too. */
    static String entryFor(String uid, String label) {
        return label.equals(uid) ? uid : label.replace('<', '‹') + " (" + uid + ")";
    }

    /** With the form's entries as UIDs. A reversed strip that was deleted is left out, since the form cannot show it. */
    private Map<String, Object> parameters() {
        Map<String, Object> all = new HashMap<>(OurThings.parametersOf(getThing()));
        if (all.get("strips") instanceof Collection<?> rows) {
            List<String> uids = rows.stream()
                    .map(row -> ENTRY.matcher(String.valueOf(row)).replaceFirst("$1"))
                    .toList();
            all.put("strips", uids);
            if (all.get("reversed") instanceof Collection<?> ticked) {
                all.put(
                        "reversed",
                        ticked.stream()
                                .map(String::valueOf)
                                .filter(id -> !id.contains(":")
                                        || uids.contains(id)
                                        || services.things().find(id).isPresent())
                                .toList());
            }
        }
        return all;
    }

    /** A file may name a strip by the last part of its UID. */
    private static String uidOf(String typed) {
        String prefix = ThingTypes.STRIP.getAsString() + ":";
        if (typed.contains(":") && !typed.startsWith(prefix)) {
            throw new InvalidInputException(Message.of("chain-handler.chain-joins-whole", Quote.of(typed), prefix));
        }
        return typed.contains(":") ? typed : prefix + typed;
    }

    @Override
    public void initialize() {
        MendedChannels.of(getThing()).ifPresent(this::replaceChannels);
        EquipmentTag.offerTo(getThing());
        active = true;
        try {
            ChainSettings settings = ChainSettings.parse(parameters(), ChainHandler::uidOf);
            refusal = null;
            strips = Set.copyOf(settings.strips());
            chain.start(settings, this);
        } catch (InvalidInputException wrong) {
            refusal = wrong.reason();
        }
        showStatus();
        services.later(Statuses.REPEAT_AFTER, this::showStatus);
    }

    @Override
    public void dispose() {
        active = false;
        chain.stop();
    }

    @Override
    public void handleRemoval() {
        active = false;
        services.engine().removeChain(chain.id());
        super.handleRemoval();
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        commands.pass(getThing(), channel, command);
        LiveEcho.after(
                channel,
                command,
                services::later,
                state -> {
                    if (active) {
                        updateState(channel.getId(), state);
                    }
                },
                commands);
    }

    @Override
    public Light light() {
        Message wrong = refusal;
        if (wrong != null) {
            throw new InvalidInputException(wrong);
        }
        return chain;
    }

    @Override
    public Set<String> strips() {
        return strips;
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

    @Override
    public void report(String light, ChannelSpec channel, Reading reading) {
        if (active) {
            LampChannels.statesOf(channel, Types.stateOf(reading)).forEach(this::updateState);
        }
    }

    @Override
    public void status(StripStatus status) {
        showStatus();
    }

    private synchronized void showStatus() {
        Message wrong = refusal;
        StripStatus status = chain.status();
        ThingStatusInfo info = wrong == null
                ? services.statuses().withValueFaults(services.statuses().ofStrip(status), getThing())
                : services.statuses().ofWrongParameter(wrong);
        if (active) {
            if (status instanceof StripStatus.Online online) {
                updateProperties(online.properties());
            }
            updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
        }
    }

    @Override
    public void notice(String message) {
        logger.warn("{}: {}", chain.id(), message);
    }
}
