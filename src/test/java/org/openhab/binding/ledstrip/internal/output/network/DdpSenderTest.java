package org.openhab.binding.ledstrip.internal.output.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.input.stream.Heard;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInputs;
import org.openhab.binding.ledstrip.internal.net.Allocation;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/** What a plain socket receives from the sender, and what the sender makes of its answers. */
class DdpSenderTest {
    private static final byte[] RED_BLUE = Peer.hex("FF0000 0000FF");
    /** The query that xLights sends, and the header of ESPixelStick's reply. */
    private static final byte[] QUERY = Peer.hex("42 00 00 FB 00000000 0000");

    private static final byte[] REPLY = Peer.hex("45 00 00 FB 00000000 0002 7B7D");

    private final AtomicLong nanos = new AtomicLong();
    private final List<Strip> senders = new ArrayList<>();
    private Loopback receiver;
    private int port;

    @BeforeEach
    void listen() throws IOException {
        receiver = new Loopback();
        port = receiver.port();
    }

    @AfterEach
    void close() {
        receiver.close();
        senders.forEach(Strip::close);
    }

    private Strip open(int leds, int bytesPerLed) throws StripException {
        Resolver both = name -> List.of(InetAddress.getByName("::1"), InetAddress.getByName(Loopback.HOST));
        Strip sender = new DdpTarget("strip.test", port).open(leds, bytesPerLed, both, nanos::get);
        senders.add(sender);
        return sender;
    }

    private void showLater(Strip sender) throws StripException {
        nanos.addAndGet(ReceiverWatch.QUERY_NANOS);
        sender.show(RED_BLUE);
    }

    /** Shows a frame to a receiver that answers the query after it. */
    private void showAnswered(Strip sender) throws Exception {
        showLater(sender);
        receiver.receivePixels();
        assertThat(receiver.receive()).isEqualTo(QUERY);
        receiver.reply(REPLY);
    }

    private static void assertFault(ThrowingCallable call, String... phrases) {
        assertThatExceptionOfType(StripException.class)
                .isThrownBy(call)
                .withMessageContainingAll(phrases)
                .extracting(StripException::kind)
                .isEqualTo(StripException.Kind.COMMUNICATION);
    }

    @Test
    void redThenBlueIsOnePacket() throws Exception {
        open(2, 3).show(RED_BLUE);
        assertThat(receiver.receive()).isEqualTo(Peer.hex("41 01 0B 01 00 00 00 00 00 06 FF 00 00 00 00 FF"));
    }

    @ParameterizedTest
    @CsvSource({"480, 3, 11, 1", "481, 3, 11, 2", "1024, 3, 11, 3", "720, 4, 27, 2"})
    void framesAreCutAndCountedAsXlightsDoesIt(int leds, int bytesPerLed, byte type, String packets) throws Exception {
        Strip sender = open(leds, bytesPerLed);
        for (int number = 0; number < 17; number++) {
            byte[] frame = Peer.noise(leds * bytesPerLed, number);
            sender.show(frame);
            for (byte[] expected : Peer.XLIGHTS.packets(number, frame)) {
                expected[2] = type;
                assertThat(receiver.receivePixels()).isEqualTo(expected);
            }
        }
        assertThat(sender.properties()).isEqualTo(Map.of("receiver", "127.0.0.1:" + port, "packetsPerFrame", packets));
    }

    @Test
    void aStripIsRefreshedWithinASecondAndALongOneIsSlowed() throws Exception {
        assertThat(open(1024, 3).keepAlive().orElseThrow()).isLessThan(Duration.ofSeconds(1));
        assertThat(open(1024, 3).maxFrameRate()).isEqualTo(240);
        assertThat(open(Limits.LEDS, 4).maxFrameRate()).isBetween(30.0, 40.0);
    }

    @Test
    void aHostThatDoesNotResolveIsNamed() {
        Resolver none = name -> {
            throw new UnknownHostException(name);
        };
        assertFault(
                () -> DdpTarget.parse("ddp://wlde.test").open(2, 3, none, nanos::get),
                "'wlde.test' does not resolve",
                "IP address");
    }

    @Test
    void aHostThatRefusesFailsTheFirstFrameOfEveryAttempt() throws Exception {
        receiver.close();
        for (int attempt = 0; attempt < 3; attempt++) {
            Strip sender = open(2, 3);
            assertFault(() -> sender.show(RED_BLUE), "refuses", "UDP port " + port, "Switch on DDP");
        }
    }

    @Test
    void aReceiverThatQuitsIsAFault() throws Exception {
        Strip sender = open(2, 3);
        sender.show(RED_BLUE);
        receiver.close();
        await().untilAsserted(() -> assertFault(() -> sender.show(RED_BLUE), "refuses"));
    }

    @Test
    void aSilentReceiverIsAskedOnceAndIsNoFault() throws Exception {
        Strip sender = open(2, 3);
        showLater(sender);
        receiver.receivePixels();
        assertThat(receiver.receive()).isEqualTo(QUERY);
        for (int i = 0; i < 3 * ReceiverWatch.MAX_UNANSWERED; i++) {
            receiver.reply(QUERY);
            showLater(sender);
            assertThat(receiver.receive()).endsWith(RED_BLUE);
        }
    }

    @Test
    void aReceiverThatStopsAnsweringIsAFaultUntilItAnswersAgain() throws Exception {
        fallSilent();
        Strip retry = open(2, 3);
        assertFault(() -> retry.show(RED_BLUE), "has stopped answering");

        receiver.close();
        try (StreamInputs back = new StreamInputs(MemoryBudget.ofHeap())) {
            Heard.on(back, StreamInput.of(StreamCodec.DDP, port), 2);
            await().untilAsserted(() ->
                    assertThatCode(() -> open(2, 3).show(RED_BLUE)).doesNotThrowAnyException());
        }
    }

    @Test
    void afterARefusalASilentReceiverMayTakeThePlaceOfOneThatAnswered() throws Exception {
        fallSilent();
        receiver.close();
        assertFault(() -> open(2, 3).show(RED_BLUE), "refuses");
        receiver = new Loopback(Loopback.HOST, port);
        open(2, 3).show(RED_BLUE);
        assertThat(receiver.receive()).endsWith(RED_BLUE);
    }

    private void fallSilent() throws Exception {
        Strip sender = open(2, 3);
        for (int i = 0; i < 2 * ReceiverWatch.MAX_UNANSWERED; i++) {
            showAnswered(sender);
        }
        for (int i = 0; i < ReceiverWatch.MAX_UNANSWERED; i++) {
            showLater(sender);
        }
        assertFault(() -> showLater(sender), "has stopped answering", "power");
    }

    @Test
    void aFrameAllocatesNothing() throws Exception {
        Strip sender = open(1024, 3);
        byte[] frame = new byte[3072];
        sender.show(frame);
        assertThat(Allocation.leastBytes(Thread.currentThread(), () -> {
                    for (int i = 0; i < 200; i++) {
                        nanos.addAndGet(ReceiverWatch.QUERY_NANOS / 10);
                        sender.show(frame);
                    }
                }))
                .isZero();
    }

    @Test
    void closingTwiceIsHarmlessAndEndsTheStrip() throws Exception {
        Strip sender = open(2, 3);
        sender.close();
        sender.close();
        assertFault(() -> sender.show(RED_BLUE), "Cannot send to ddp://strip.test");
    }

    @Test
    void wrongSizesAreRefused() {
        assertThatThrownBy(() -> open(0, 3)).hasMessageContaining("not 0 of 3");
        assertThatThrownBy(() -> open(2, 5)).hasMessageContaining("not 2 of 5");
        assertThatThrownBy(() -> open(3, 3).show(RED_BLUE)).hasMessageContaining("9 bytes, not 6");
    }
}
