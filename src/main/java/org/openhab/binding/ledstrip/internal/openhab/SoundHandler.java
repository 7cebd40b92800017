package org.openhab.binding.ledstrip.internal.openhab;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.input.sound.SoundSettings;
import org.openhab.binding.ledstrip.internal.input.sound.SoundStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.types.Command;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code sound} thing. Its source is open only while this handler is initialised. */
@NonNullByDefault
final class SoundHandler extends BaseThingHandler implements SoundInput.Owner {
    private final Logger logger = LoggerFactory.getLogger(SoundHandler.class);
    private final BindingServices services;
    private final SoundInput sound;
    private volatile boolean active;

    SoundHandler(Thing thing, BindingServices services) {
        super(thing);
        this.services = services;
        this.sound = services.engine().sounds().input(OurThings.idOf(thing));
    }

    @Override
    public void initialize() {
        try {
            SoundSettings settings = SoundParameters.parse(getConfig().getProperties());
            active = true;
            sound.start(settings, this);
            services.later(Statuses.REPEAT_AFTER, () -> status(sound.status()));
        } catch (InvalidInputException wrong) {
            show(services.statuses().ofWrongParameter(wrong.reason()));
        }
    }

    @Override
    public void dispose() {
        active = false;
        sound.stop();
    }

    @Override
    public void handleRemoval() {
        active = false;
        services.engine().sounds().remove(sound.id());
        super.handleRemoval();
    }

    @Override
    public void handleCommand(ChannelUID channel, Command command) {
        try {
            sound.send(channel.getId(), command.toString());
        } catch (InvalidInputException refused) {
            logger.warn("{}: {}", sound.id(), refused.getMessage());
        }
    }

    @Override
    public void reading(String channel, int value, boolean isSwitch) {
        if (active) {
            updateState(channel, isSwitch ? OnOffType.from(value > 0) : new DecimalType(value));
        }
    }

    @Override
    public void status(SoundStatus status) {
        if (active) {
            show(services.statuses().ofSound(status));
        }
    }

    private void show(ThingStatusInfo info) {
        updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
    }

    @Override
    public String keepDelay(int millis) {
        Configuration next = editConfiguration();
        Map<String, Object> parameters = new HashMap<>(next.getProperties());
        parameters.put("delay", BigDecimal.valueOf(millis));
        next.setProperties(parameters);
        updateConfiguration(next);
        return "If the sound thing comes from a file, set its delay there too.";
    }
}
