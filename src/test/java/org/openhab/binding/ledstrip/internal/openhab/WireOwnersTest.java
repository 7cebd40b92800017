package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two strips that name one wire, across a restart. The desk has it, and the attic is started first. */
class WireOwnersTest extends Installed {
    private static final String ATTIC = "ledstrip:strip:attic";

    private DatagramSocket receiver;

    @BeforeEach
    void theDeskHasTwoUniversesAndTheAtticWantsTheSecond() throws IOException {
        receiver = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
        house.addStrip(DESK, onUniverse(1) + " leds=200");
        pass(1);
        house.addStrip(ATTIC, onUniverse(2));
        assertOwner(DESK, ATTIC);
    }

    @AfterEach
    void closeReceiver() {
        receiver.close();
    }

    private String onUniverse(int universe) {
        return House.PLAIN + " device=sacn://127.0.0.1:" + receiver.getLocalPort() + "?universe=" + universe;
    }

    private void assertOwner(String owner, String other) {
        pass(11);
        assertThat(house.status(owner)).startsWith("ONLINE");
        assertThat(house.status(other)).contains("in use by 'The " + owner.replace("ledstrip:strip:", "") + "'");
    }

    private void restartAfter(Runnable change) {
        stopBinding();
        change.run();
        startBinding();
        pass(1);
    }

    @Test
    void theOwnerKeepsItThoughTheOtherStartsFirst() {
        restartAfter(() -> {});
        assertOwner(DESK, ATTIC);
        restartAfter(() -> {});
        assertOwner(DESK, ATTIC);
    }

    @Test
    void theOwnerKeepsItWhileItsFileIsStillToBeRead() {
        thingsAreLoaded = false;
        restartAfter(() -> house.deleteFromFile(DESK));
        house.addStrip(DESK, onUniverse(1) + " leds=200");
        assertOwner(DESK, ATTIC);
    }

    @Test
    void anOwnerThatIsGoneOrMovedLeavesItToTheOther() {
        restartAfter(() -> house.deleteFromFile(DESK));
        assertThat(house.status(ATTIC)).startsWith("ONLINE");

        house.addStrip(DESK, onUniverse(2));
        restartAfter(() -> house.save(ATTIC, onUniverse(7) + " leds=0"));
        assertThat(house.status(DESK)).startsWith("ONLINE");
    }

    @Test
    void aDisabledOwnerLosesItForGood() {
        restartAfter(() -> house.enableInUi(DESK, false));
        house.enableInUi(DESK, true);
        assertOwner(ATTIC, DESK);

        restartAfter(() -> house.enableInUi(ATTIC, false));
        house.enableInUi(ATTIC, true);
        restartAfter(() -> {});
        assertOwner(DESK, ATTIC);
    }

    @Test
    void aDamagedRecordHoldsNobodyUp() {
        restartAfter(() -> assertThat(house.stored.put(DESK + "#wire", "200 3")).isNotNull());
        assertOwner(ATTIC, DESK);
    }

    @Test
    void removedStripsLeaveNothingStored() {
        house.removeInUi(ATTIC);
        house.removeInUi(DESK);
        pass(1);
        assertThat(house.stored).isEmpty();
    }
}
