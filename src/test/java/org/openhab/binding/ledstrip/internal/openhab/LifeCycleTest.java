package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openhab.core.automation.Action;
import org.openhab.core.automation.Rule;
import org.openhab.core.automation.RuleManager;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.automation.RuleStatus;
import org.openhab.core.automation.RuleStatusDetail;
import org.openhab.core.automation.RuleStatusInfo;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.events.Event;
import org.openhab.core.items.Item;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Rules and items that were there before a thing, or came after it. */
class LifeCycleTest extends Installed {
    private final List<String> calls = new ArrayList<>();
    private RuleStatus status = RuleStatus.IDLE;
    private RuleStatusDetail detail = RuleStatusDetail.INVALID_RULE;
    private RuleStatus statusOnceEnabled = RuleStatus.IDLE;

    private static Rule rule(String uid, String type, String thing) {
        Action action = Partial.of(Action.class, new Object() {
            String getTypeUID() {
                return type;
            }

            Configuration getConfiguration() {
                return new Configuration(Map.of("config", thing));
            }
        });
        return Partial.of(Rule.class, new Object() {
            String getUID() {
                return uid;
            }

            List<Action> getActions() {
                return List.of(action);
            }
        });
    }

    private RuleRenewal renewal() {
        addDesk("");
        RuleRegistry rules = Partial.of(RuleRegistry.class, new Object() {
            Collection<Rule> getAll() {
                return List.of(
                        rule("ours", "ledstrip.flash#1", DESK),
                        rule("of another thing", "ledstrip.flash#1", "ledstrip:strip:other"),
                        rule("of another binding", "hue.fade", DESK));
            }
        });
        return new RuleRenewal(services, rules, Partial.of(RuleManager.class, new Object() {
            Boolean isEnabled(String rule) {
                return true;
            }

            RuleStatus getStatus(String rule) {
                return status;
            }

            RuleStatusInfo getStatusInfo(String rule) {
                return new RuleStatusInfo(status, status == RuleStatus.UNINITIALIZED ? detail : RuleStatusDetail.NONE);
            }

            void setEnabled(String rule, boolean enabled) {
                calls.add(rule + " " + enabled);
                status = statusOnceEnabled;
            }
        }));
    }

    private void giveActions(RuleRenewal renewal) throws ReflectiveOperationException {
        renewal.addActions(actionsOf(DESK));
        pass(1);
    }

    @Test
    void aRuleThatHasOlderActionsIsStartedAfreshOnceItsRunIsOver() throws Exception {
        RuleRenewal renewal = renewal();
        status = RuleStatus.RUNNING;
        giveActions(renewal);
        assertThat(calls).isEmpty();
        status = RuleStatus.IDLE;
        pass(1);
        assertThat(calls).containsExactly("ours false", "ours true");
    }

    @Test
    void aRuleThatOpenHabHasYetToStartIsLeftToIt() throws Exception {
        status = RuleStatus.UNINITIALIZED;
        giveActions(renewal());
        assertThat(calls).isEmpty();
    }

    @Test
    void aRuleThatOpenHabTriedBeforeItsThingCameIsTriedUntilItRuns() throws Exception {
        status = RuleStatus.UNINITIALIZED;
        statusOnceEnabled = RuleStatus.UNINITIALIZED;
        detail = RuleStatusDetail.HANDLER_INITIALIZING_ERROR;
        giveActions(renewal());
        calls.clear();

        statusOnceEnabled = RuleStatus.IDLE;
        pass(60);
        assertThat(calls).containsExactly("ours true");
    }

    @Test
    void aRuleThatLacksAnotherThingIsLeftAloneUntilTheNextComes() throws Exception {
        RuleRenewal renewal = renewal();
        statusOnceEnabled = RuleStatus.UNINITIALIZED;
        detail = RuleStatusDetail.HANDLER_INITIALIZING_ERROR;
        giveActions(renewal);
        pass(60);
        calls.clear();
        pass(600);
        assertThat(calls).isEmpty();

        statusOnceEnabled = RuleStatus.IDLE;
        giveActions(renewal);
        assertThat(calls).containsExactly("ours true");
    }

    @Test
    void anItemWithoutAStateGetsOneAtTheNextStartLevel() {
        addDesk("");
        ChannelUID color = new ChannelUID(new ThingUID(DESK), "color");
        house.channels(DESK).add(ChannelBuilder.create(color).build());
        Set<Item> linked = new HashSet<>();
        LateItems late = new LateItems(channel -> channel.equals(color) ? linked : Set.of(), services);
        house.color(DESK, "0,100,100");
        pass(1);
        house.states.clear();
        linked.add(Partial.of(Item.class, new Object() {
            State getState() {
                return UnDefType.NULL;
            }
        }));

        late.receive(Partial.of(Event.class, new Object() {
            String getType() {
                return "StartlevelEvent";
            }
        }));
        pass(1);

        assertThat(house.state(DESK, "color")).isEqualTo("HSBType 0,100,100");
        assertThat(house.state(DESK, "effect")).isEqualTo("never reported");
    }
}
