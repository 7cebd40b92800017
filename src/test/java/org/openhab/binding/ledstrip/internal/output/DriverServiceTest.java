package org.openhab.binding.ledstrip.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;

class DriverServiceTest {
    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private DatagramSocket receiver;
    private String ddp;

    @BeforeEach
    void listen() throws IOException {
        receiver = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
        receiver.setSoTimeout(60_000);
        ddp = "ddp://127.0.0.1:" + receiver.getLocalPort();
    }

    @AfterEach
    void close() {
        driver.close();
        receiver.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/tmp/strip, sk6813, 3, '', auto, '/tmp/strip'",
        "virtual, sk6831, 3, '', auto, Did you mean 'sk6813'",
        "virtual, sk6813, 0, '', auto, 'leds is 0, but must be from 1 to 16384'",
        "virtual, sk6813, 2147483647, '', auto, must be from 1 to 16384",
        "virtual, sk6813, 3, RGX, auto, colorOrder is",
        "virtual, sk6813, 3, '', pi9, Unknown board"
    })
    void aWrongRequestIsRefusedAsOne(String device, String chip, int leds, String order, String board, String words) {
        StripException refusal = catchThrowableOfType(
                StripException.class, () -> driver.open(new StripRequest("test", device, chip, leds, order, board)));

        assertThat(refusal).hasMessageContaining(words);
        assertThat(refusal.kind()).isEqualTo(StripException.Kind.REQUEST);
    }

    @Test
    void eachVirtualStripIsItsOwn() throws StripException {
        Strip first = driver.open(new StripRequest("a", " Virtual", "SK6812 mini", 1, "rgb", "Pi5"));
        Strip second = open("b", "virtual");
        first.show(new byte[] {1, 2, 3});

        assertThat(first.readBack().orElseThrow()).containsExactly(1, 2, 3);
        assertThat(second.readBack().orElseThrow()).containsExactly(0, 0, 0);
        assertThat(first.properties())
                .containsOnlyKeys("board", "spiClock", "timingMargin", "maxFrameRate")
                .containsEntry("board", "simulated Raspberry Pi 5");
    }

    @Test
    void aDdpReceiverHasOneOwnerWhoIsNamed() throws Exception {
        Strip first = open("porch", ddp);
        first.show(new byte[] {1, 2, 3});
        DatagramPacket packet = new DatagramPacket(new byte[13], 13);
        receiver.receive(packet);
        assertThat(packet.getData()).endsWith(1, 2, 3);
        assertThat(first.keepAlive()).isPresent();

        assertThatThrownBy(() -> open("hall", ddp.toUpperCase(Locale.ROOT))).hasMessageContaining("in use by 'porch'");
        first.close();
        assertThat(driver.ownerOf(Device.parse(ddp))).isEmpty();
    }

    @Test
    void ofManyWhoAskAtOnceOneGetsTheWire() throws Exception {
        CountDownLatch ready = new CountDownLatch(8);
        Callable<Boolean> attempt = () -> {
            ready.countDown();
            ready.await();
            return catchThrowableOfType(StripException.class, () -> open("racer", ddp)) == null;
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            assertThat(threads.invokeAll(Collections.nCopies(8, attempt)))
                    .extracting(Future::get)
                    .containsOnlyOnce(true);
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void closingTheServiceClosesWhatOthersLeftOpen() throws StripException {
        Strip forgotten = open("other bundle", "virtual");
        driver.close();

        assertThatThrownBy(() -> forgotten.show(new byte[3])).hasMessageContaining("closed");
        assertThatThrownBy(() -> open("late", "virtual")).hasMessageContaining("has stopped");
    }

    private Strip open(String owner, String device) throws StripException {
        return driver.open(new StripRequest(owner, device, "sk6813", 1));
    }
}
