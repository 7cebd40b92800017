package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.day.Season;
import org.openhab.binding.ledstrip.internal.model.day.Sky;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.core.automation.Module;
import org.openhab.core.automation.ModuleHandlerCallback;
import org.openhab.core.automation.Trigger;
import org.openhab.core.automation.handler.ModuleHandler;
import org.openhab.core.automation.handler.ModuleHandlerFactory;
import org.openhab.core.automation.handler.TriggerHandler;
import org.openhab.core.automation.handler.TriggerHandlerCallback;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The rule trigger "it is dusk, between two dates". A stock openHAB knows neither the sun nor a range of dates. */
@Component(service = ModuleHandlerFactory.class)
@NonNullByDefault
public final class DuskTriggers implements ModuleHandlerFactory {
    static final String TYPE = ThingTypes.BINDING + ".DuskTrigger";

    private final BindingServices services;
    private final Sky sky;

    @Activate
    public DuskTriggers(@Reference BindingServices services) {
        this.services = services;
        this.sky = services.engine().sky();
    }

    @Override
    public Collection<String> getTypes() {
        return List.of(TYPE);
    }

    /** openHAB shows a refusal as the rule's status. */
    @Override
    public @Nullable ModuleHandler getHandler(Module module, String ruleUID) {
        Map<String, Object> given = module.getConfiguration().getProperties();
        Season season = Season.parse(String.valueOf(given.get("firstDay")), String.valueOf(given.get("lastDay")));
        return module instanceof Trigger trigger ? new Watch(trigger, season) : null;
    }

    @Override
    public void ungetHandler(Module module, String ruleUID, ModuleHandler handler) {
        handler.dispose();
    }

    /** It looks each minute, since the clock, the zone and the location may all change before the next sunset. */
    private final class Watch implements TriggerHandler {
        private final Trigger trigger;
        private final Season season;
        private final Alarm alarm = services.alarm(this::look);
        private volatile @Nullable TriggerHandlerCallback rule;
        private volatile boolean wasNight = sky.isNight();

        Watch(Trigger trigger, Season season) {
            this.trigger = trigger;
            this.season = season;
        }

        @Override
        public void setCallback(ModuleHandlerCallback callback) {
            rule = (TriggerHandlerCallback) callback;
            alarm.setIn(sky.untilNextMinute());
        }

        private void look() {
            TriggerHandlerCallback running = rule;
            if (running != null) {
                alarm.setIn(sky.untilNextMinute());
                boolean wasDay = !wasNight;
                wasNight = sky.isNight();
                if (wasDay
                        && wasNight
                        && season.hasEveningAt(sky.now(), sky.today().zone())) {
                    running.triggered(trigger, Map.of());
                }
            }
        }

        @Override
        public void dispose() {
            rule = null;
        }
    }
}
