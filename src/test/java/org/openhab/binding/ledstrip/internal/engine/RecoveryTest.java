package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.testing.Rig;

/** A failing device is retried with back-off, and no command is lost meanwhile. */
class RecoveryTest {
    private final Rig rig = Rig.started("supplyHold=0 transition=400");

    @Test
    void aFaultIsReportedOnceAndTheStripComesBackWithTheLastCommand() {
        rig.forget().fault = new StripException(StripException.Kind.COMMUNICATION, "EIO");
        rig.send("desk effect fire").pass(600_000).send("desk color blue");
        assertThat(rig.statuses)
                .containsExactly(new StripStatus.Offline(StripException.Kind.COMMUNICATION, Message.joined("EIO")));
        assertThat(rig.attemptsToOpen).isBetween(60, 70);
        assertThat(rig.reads("desk color")).isEqualTo("240,100,100");
        rig.pass(1000).fault = null;
        assertThat(rig.pass(10_000).frames.get(0).letters()).isEqualTo("BBBBBBBBBB");
        assertThat(rig.statuses).hasSize(2).last().isInstanceOf(StripStatus.Online.class);
    }

    @Test
    void aBriefFaultHealsWithinASecondEachTime() {
        for (int round = 0; round < 10; round++) {
            rig.fault = new StripException(StripException.Kind.COMMUNICATION, "EIO");
            rig.send("desk color " + round + ",100,100").fault = null;
            assertThat(rig.pass(500).strip().status()).isInstanceOf(StripStatus.Online.class);
        }
    }

    @Test
    void theSupplyFollowsTheLightWhileTheDeviceIsAway() {
        rig.fault = new StripException(StripException.Kind.SETUP, "missing");
        assertThat(rig.send("desk color ON").pass(1000).reads("desk supply")).isEqualTo("ON");
        assertThat(rig.send("desk color OFF").pass(1000).reads("desk supply")).isEqualTo("OFF");
    }

    @Test
    void framesThatDoNotGetOutDrawNoCurrent() {
        rig.pass(1000).fault = new StripException(StripException.Kind.COMMUNICATION, "EIO");
        assertThat(rig.send("desk color white").pass(5000).reads("desk current"))
                .isEqualTo("20 mA");
    }

    @Test
    void aStripThatHasNotStartedRefusesCommands() {
        assertThatThrownBy(() -> new Rig().send("desk color ON")).hasMessageContaining("has not started");
    }

    @Test
    void withASwitchedSupplyAFailingDeviceStaysOfflineAndDrawsItsIdleCurrent() {
        rig.configure("supplyDelay=300").send("desk color white").pass(2000).forget();
        rig.fault = new StripException(StripException.Kind.COMMUNICATION, "EIO");
        rig.opensDespiteFault = true;
        assertThat(rig.send("desk color OFF").pass(60_000).reads("desk current"))
                .isEqualTo("20 mA");
        assertThat(rig.statuses).singleElement().isInstanceOf(StripStatus.Offline.class);
        rig.fault = null;
        assertThat(rig.send("desk color ON").pass(1000).strip().status()).isInstanceOf(StripStatus.Online.class);
    }
}
