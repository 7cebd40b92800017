package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;
import static org.openhab.binding.ledstrip.internal.openhab.House.LEFT;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.types.Command;

/** A rule's steps happen in the order written, however openHAB's threads take turns. */
class StepOrderTest extends Installed {
    private static final String SHELF = "ledstrip:strip:shelf";
    private static final String ALL = "ledstrip:chain:all";
    private static final List<String> LIGHTS = List.of(DESK, LEFT, ALL);
    private static final HSBType TO_RED = new HSBType("0,100,100");
    private static final HSBType TO_BLUE = new HSBType("240,100,100");
    private static final String LEFT_BLUE = BLUE.repeat(5) + DARK.repeat(5);

    private Bus bus;

    @BeforeEach
    void aGreenStripWithASegmentInAChain() {
        addDesk("");
        house.addSegment(LEFT, "range=0-4");
        house.addStrip(SHELF, "device=virtual " + House.PLAIN);
        house.add(ALL, null, Map.of("strips", List.of(DESK, SHELF)));
        for (String uid : List.of(DESK, LEFT, SHELF, ALL)) {
            house.channels(uid)
                    .add(ChannelBuilder.create(new ChannelUID(new ThingUID(uid), "color"))
                            .build());
        }
        house.color(DESK, "120,100,100");
        bus = new Bus(house, services);
    }

    private void send(String light, Command command) {
        bus.post(light + ":color", command);
    }

    @ParameterizedTest
    @CsvSource({DESK, ALL})
    void aSegmentsCommandWaitsForAnEarlierOneToItsStripOrChain(String light) {
        send(light, OnOffType.OFF);
        send(LEFT, TO_BLUE);
        bus.dispatchAll();
        bus.deliverAll(LEFT);
        assertThat(leds()).isEqualTo(GREEN.repeat(10));
        bus.deliverAll(light);
        assertThat(leds()).isEqualTo(LEFT_BLUE);
    }

    @Test
    void anotherStripDoesNotWait() {
        send(SHELF, OnOffType.OFF);
        send(DESK, TO_RED);
        bus.dispatchAll();
        bus.deliverAll(DESK);
        assertThat(leds()).isEqualTo(RED.repeat(10));
    }

    @Test
    void aGroupKeepsItsPlaceThoughItsMembersHearOfItLater() {
        bus.group("Room", DESK + ":color");
        bus.group("Floor", "Room");
        bus.post("Floor", OnOffType.OFF);
        send(DESK, TO_RED);
        send(LEFT, TO_BLUE);
        bus.dispatchAll();
        List.of(LEFT, DESK).forEach(bus::deliverAll);
        assertThat(leds()).isEqualTo(BLUE.repeat(5) + RED.repeat(5));
    }

    @ParameterizedTest
    @CsvSource({"system:follow,0", "transform:MAP,0.3"})
    void aCommandThatAProfileDropsHoldsOthersUpBrieflyOrNotAtAll(String profile, double seconds) {
        bus.profiles.put(DESK + ":color", profile);
        send(DESK, OnOffType.OFF);
        send(LEFT, TO_BLUE);
        bus.dispatchAll();
        bus.deliverAll(LEFT);
        pass(seconds);
        assertThat(leds()).isEqualTo(BLUE.repeat(5) + GREEN.repeat(5));
    }

    @Test
    void aCommandThatIsStuckIsGivenUpAndStillCarriedOutWhenItComes() {
        send(DESK, OnOffType.OFF);
        send(LEFT, TO_BLUE);
        bus.dispatchAll();
        bus.deliverAll(LEFT);
        pass(2);
        assertThat(leds()).isEqualTo(BLUE.repeat(5) + GREEN.repeat(5));
        bus.deliverAll(DESK);
        assertThat(leds()).isEqualTo(DARK.repeat(10));
    }

    @Test
    void aCommandWithNoEventKeepsItsPlaceInItsThingsQueue() {
        send(DESK, TO_BLUE);
        bus.dispatchAll();
        house.command(DESK, "color", TO_RED);
        bus.deliverAll(DESK);
        assertThat(leds()).isEqualTo(BLUE.repeat(10));
    }

    @Test
    void aCommandWithNoEventIsNotTakenForALaterOne() {
        house.command(DESK, "color", OnOffType.OFF);
        send(DESK, OnOffType.OFF);
        send(LEFT, TO_BLUE);
        bus.dispatchAll();
        List.of(LEFT, DESK).forEach(bus::deliverAll);
        assertThat(leds()).isEqualTo(LEFT_BLUE);
    }

    @Test
    void anActionWaitsForACommandThatNoSubscriberHasSeenYet() throws Exception {
        LedStripActions actions = (LedStripActions) actionsOf(LEFT);
        send(DESK, OnOffType.OFF);
        CompletableFuture<String> action = new CompletableFuture<>();
        Thread rule = new Thread(() -> action.complete(actions.fadeTo("blue", 0)));
        rule.start();
        await().pollInterval(Duration.ofMillis(5)).until(() -> rule.getState() == Thread.State.TIMED_WAITING);
        bus.dispatchAll();
        rule.join(50);
        assertThat(action).isNotDone();
        bus.deliverAll(DESK);
        assertThat(action.get(10, TimeUnit.SECONDS)).isEmpty();
        assertThat(leds()).isEqualTo(LEFT_BLUE);
    }

    /** Too little time passes here for a step to owe its turn to a wait that ran out. */
    @Test
    void anyTurnsOfTheThreadsKeepTheOrderOfTheBus() {
        Random random = new Random(20);
        for (int run = 0; run < 200; run++) {
            house.color(ALL, "120,100,100");
            List<Runnable> oneByOne = new ArrayList<>();
            for (int step = 0; step < 8; step++) {
                String light = LIGHTS.get(random.nextInt(3));
                Command command = List.<Command>of(OnOffType.OFF, OnOffType.ON, TO_RED, TO_BLUE)
                        .get(random.nextInt(4));
                oneByOne.add(() -> house.command(light, "color", command));
                send(light, command);
            }
            while (bus.hasEvents()) {
                bus.dispatchOne(random.nextInt(4) == 0);
                bus.deliverOne(LIGHTS.get(random.nextInt(3)));
            }
            LIGHTS.forEach(bus::deliverAll);
            String got = leds();
            house.color(ALL, "120,100,100");
            oneByOne.forEach(Runnable::run);
            bus.dispatchAll();
            assertThat(got).as("run %d", run).isEqualTo(leds());
        }
    }
}
