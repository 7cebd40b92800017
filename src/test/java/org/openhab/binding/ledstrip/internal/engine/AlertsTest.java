package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.binding.ledstrip.testing.Rig;

class AlertsTest {
    private final Rig rig = Panel.red().send("desk text Hi").pass(400);

    private void shows(long afterMillis, String text) {
        assertThat(Panel.of(rig.pass(afterMillis))).isEqualTo(Panel.showing(text));
    }

    @Test
    void anAlertJumpsTheQueueAndTheInterruptedOneStartsAgain() {
        rig.send("desk notify One red 4", "desk notify Two red 4").pass(3000).send("desk alert Now red 2");

        shows(100, "Now");
        shows(2000, "One");
        shows(3700, "One");
        shows(400, "Two");
        shows(4000, "Hi");
    }

    @Test
    void oneThatStaysLetsOthersPassAndOutlastsDaysAndARestart() {
        rig.send("desk notify One red 4", "desk alert Door red 0");

        shows(4900, "Door");
        shows(200, "One");
        shows(4000, "Door");
        rig.pass(3 * 86_400_000L).restart("");
        shows(1000, "Door");
        rig.send("desk notify Two red 2");
        shows(100, "Two");
        shows(2000, "Door");
        rig.send("desk dismiss \"\"");
        shows(100, "Hi");
    }

    @Test
    void dismissingEndsOneByItsTextOrTheOneThatShowsAndTheNextFollows() {
        rig.send("desk alert Door red 0", "desk alert Door red 0", "desk alert Bin red 0", "desk notify One red 60");
        rig.send("desk dismiss door", "desk dismiss unknown");

        shows(100, "Bin");
        rig.send("desk dismiss \"\"");
        shows(100, "One");
        shows(60_000, "Hi");
    }

    @Test
    void offEndsThoseThatStayAndTheyAreLimited() {
        for (int alert = 0; alert < Limits.STAYING_NOTICES; alert++) {
            rig.send("desk alert A" + alert + " red 0", "desk alert A" + alert + " red 0");
        }

        assertThatThrownBy(() -> rig.send("desk alert More red 0")).hasMessageContaining("Dismiss one");
        rig.send("desk color OFF", "desk color ON");
        shows(1000, "Hi");
    }

    @Test
    void aChainShowsAndDismissesOne() {
        ChainRig chain = ChainRig.started("strips=a,b width=32", "a leds=128", "b leds=128")
                .send("all alert Door red 0")
                .pass(60_000);

        assertThat(Panel.rows(chain.letters().replaceAll("[ |]", ""), 32)).isEqualTo(Panel.showing("Door"));
        assertThat(chain.send("all dismiss Door").pass(100).letters()).doesNotContain("R");
    }
}
