package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.core.automation.Rule;
import org.openhab.core.automation.RuleManager;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.automation.RuleStatus;
import org.openhab.core.automation.RuleStatusDetail;
import org.openhab.core.automation.RuleStatusInfo;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Keeps rules acting on today's things. A UI rule holds on to the actions that it first got, also after their handler or
 * their whole bundle is gone, and then does nothing. So when a thing gets new actions, its rules are started afresh.
 * openHAB also tries a rule only when the first of our things has its actions, so a rule on a later one is tried again.
 */
@Component(immediate = true, service = RuleRenewal.class)
@NonNullByDefault
public final class RuleRenewal {
    /** Things start in a burst, and a rule with several should be renewed once. */
    private static final Duration SETTLING = Duration.ofMillis(300);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(20);

    private final RuleRegistry rules;
    private final RuleManager manager;
    private final Alarm due;
    private final Set<String> stale = ConcurrentHashMap.newKeySet();

    /** Not running yet, though one of their things is there. openHAB may still be reading its actions. */
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();

    private final AtomicReference<Duration> pause = new AtomicReference<>(SETTLING);

    @Activate
    public RuleRenewal(
            @Reference BindingServices services, @Reference RuleRegistry rules, @Reference RuleManager manager) {
        this.rules = rules;
        this.manager = manager;
        this.due = services.alarm(this::renew);
    }

    /** A rule that is ready before these actions exist must have older ones. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addActions(ThingActions actions) {
        ThingHandler handler = actions instanceof LedStripActions ? actions.getThingHandler() : null;
        if (handler != null) {
            String thing = OurThings.idOf(handler.getThing());
            rules.getAll().stream()
                    .filter(rule -> actsOn(rule, thing))
                    .map(Rule::getUID)
                    .forEach(rule -> (isReady(rule) ? stale : waiting).add(rule));
            pause.set(SETTLING);
            due.setIn(SETTLING);
        }
    }

    public void removeActions(ThingActions actions) {
        // Its rules are renewed when the thing is back.
    }

    private static boolean actsOn(Rule rule, String thing) {
        return rule.getActions().stream()
                .anyMatch(action -> action.getTypeUID().startsWith(ThingTypes.BINDING + ".")
                        && action.getConfiguration().getProperties().containsValue(thing));
    }

    private boolean isReady(String rule) {
        RuleStatus status = manager.getStatus(rule);
        return status == RuleStatus.IDLE || status == RuleStatus.RUNNING;
    }

    private void renew() {
        for (String rule : List.copyOf(stale)) {
            if (manager.getStatus(rule) == RuleStatus.RUNNING) {
                // Disabling it would cut this run short.
                continue;
            }
            stale.remove(rule);
            if (Boolean.TRUE.equals(manager.isEnabled(rule))) {
                manager.setEnabled(rule, false);
                manager.setEnabled(rule, true);
                waiting.add(rule);
            }
        }
        waiting.forEach(this::startIfGivenUp);
        waiting.removeIf(this::isReady);
        if (!stale.isEmpty()) {
            due.setIn(SETTLING);
        } else if (!waiting.isEmpty()) {
            lookAgainLater();
        }
    }

    /** In any other state the rule is disabled, or openHAB has yet to check it. */
    private void startIfGivenUp(String rule) {
        RuleStatusInfo status = manager.getStatusInfo(rule);
        if (status != null && status.getStatusDetail() == RuleStatusDetail.HANDLER_INITIALIZING_ERROR) {
            manager.setEnabled(rule, true);
        }
    }

    private void lookAgainLater() {
        Duration next = pause.updateAndGet(last -> last.multipliedBy(2));
        if (next.compareTo(LONGEST_PAUSE) <= 0) {
            due.setIn(next);
        } else {
            waiting.clear();
        }
    }
}
