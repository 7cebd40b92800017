package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.Resolver;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.network.NetworkTarget;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.slf4j.event.Level;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.SubstituteLogger;

/** The ports that strips share, on real loopback sockets. */
class StreamInputsTest {
    private static final byte[] QUERY = Peer.hex("42 00 00 FB 00000000 0000");

    private final BlockingQueue<SubstituteLoggingEvent> log = new LinkedBlockingQueue<>();
    private volatile Resolver resolver = name -> {
        throw new UnknownHostException(name);
    };
    private final MemoryBudget memory = MemoryBudget.ofHeap();
    private final StreamInputs inputs =
            new StreamInputs(memory, name -> resolver.lookUp(name), new SubstituteLogger("net", log, false));
    private final Heard strip = new Heard();
    private Loopback sender;
    private int port;

    @BeforeEach
    void choosePort() throws IOException {
        sender = new Loopback();
        port = Loopback.freePort();
    }

    @AfterEach
    void close() {
        sender.close();
        inputs.close();
    }

    private StreamInputs.Subscription listen(StreamSink sink, int leds, String address, String senders) {
        return inputs.listen(
                new StreamSettings(
                        List.of(StreamInput.of(StreamCodec.DDP, port)),
                        address,
                        StreamSettings.parseSenders("senders", senders)),
                leds,
                sink);
    }

    private StreamInputs.Subscription open(int leds, String senders) throws InterruptedException {
        StreamInputs.Subscription subscription = listen(strip, leds, Loopback.HOST, senders);
        assertThat(strip.nextWarnings()).isEmpty();
        return subscription;
    }

    private static byte[] oneLed(String color) {
        return Peer.packet(0x41, 0, 0x0B, 0, Peer.hex(color));
    }

    private void assertReaches(Heard heard) throws Exception {
        sender.send(port, oneLed("010203"));
        assertThat(heard.next()).startsWith(Peer.hex("010203"));
    }

    private List<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("ledstrip-ddp-" + port))
                .toList();
    }

    @Test
    void aStreamWaitsForRoomInTheHeapAndGivesItBack() throws Exception {
        long megabyte = 1 << 20;
        long taken = 0;
        while (memory.hasRoomFor(megabyte)) {
            taken += megabyte;
            memory.hold("pictures", taken);
        }
        StreamInputs.Subscription subscription = listen(strip, 100_000, Loopback.HOST, "");
        assertThat(strip.nextWarnings()).singleElement().asString().contains("The stream would not fit");

        memory.hold("pictures", taken - 3 * megabyte);
        assertThat(strip.nextWarnings()).isEmpty();
        assertReaches(strip);

        assertThat(memory.hasRoomFor(2 * megabyte)).isFalse();
        subscription.close();
        await().until(() -> memory.hasRoomFor(2 * megabyte));
    }

    @ParameterizedTest
    @EnumSource(Peer.class)
    void eachFrameArrivesBeforeTheNextIsSent(Peer peer) throws Exception {
        open(600, "");
        for (int number = 0; number < 3; number++) {
            byte[] frame = Peer.noise(peer == Peer.XLIGHTS_SYNC ? 999 : 1440, number);
            sender.send(port, peer.packets(number, frame));
            assertThat(strip.next()).isEqualTo(Arrays.copyOf(frame, 1800));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DDP, ddp://%s, 3",
        "DDP, ddp://%s, 4",
        "SACN, sacn://%s?universe=7, 3",
        "SACN, sacn://%s?universe=7&sync=off, 4",
        "ARTNET, artnet://%s?universe=7, 4",
        "ARTNET, artnet://%s?universe=7&sync=off, 3"
    })
    void ourSenderReachesOurReceiver(StreamCodec codec, String device, int bytesPerLed) throws Exception {
        Heard heard =
                Heard.on(inputs, new StreamInput(codec, port, 7, codec == StreamCodec.DDP ? 0 : bytesPerLed), 1025);
        NetworkTarget target = ((Device.Network) Device.parse(device.formatted("127.0.0.1:" + port))).target();
        try (Strip out = target.open("test", 1025, bytesPerLed)) {
            for (int number = 0; number < 300; number++) {
                out.show(Peer.noise(1025 * bytesPerLed, number));
                heard.awaitFrame(Peer.noise(1025 * bytesPerLed, number));
            }
        }
        await().pollDelay(Duration.ZERO).until(() -> heard.ends.get() == (codec == StreamCodec.SACN ? 1 : 0));
    }

    @Test
    void anOversizedDatagramIsNotCutToFit() throws Exception {
        open(1, "");
        sender.send(port, List.of(Arrays.copyOf(oneLed("777777"), 9000), new byte[0]));
        assertReaches(strip);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "10.0.0.0/8, 127.0.0.0/31", "tv.test"})
    void onlyListedSendersAreShownOrAnswered(String senders) throws Exception {
        resolver = name -> List.of(InetAddress.getByName("::1"), InetAddress.getByName(Loopback.HOST));
        open(1, senders);
        try (Loopback stranger = new Loopback("127.0.0.2", 0)) {
            stranger.send(port, List.of(oneLed("777777"), QUERY));
            assertReaches(strip);
            assertThat(stranger.drain()).isEmpty();
        }
    }

    @Test
    void aStatusQueryIsAnsweredAndShowsNothing() throws Exception {
        open(1, "");
        sender.send(port, QUERY);
        byte[] reply = sender.receive();
        assertThat(reply).startsWith(Peer.hex("45 00 00 FB 00000000 000D"));
        assertThat(new String(reply, 10, 13, StandardCharsets.US_ASCII)).isEqualTo("{\"status\":{}}");
        assertThat(strip.frames).isEmpty();
    }

    @Test
    void xlightsLearnsTheLedCountThoughItAsksTwiceAtOnce() throws Exception {
        open(300, "");
        sender.send(port, List.of(QUERY, Peer.hex("42 00 00 FA 00000000 0000")));
        sender.receive();
        byte[] reply = sender.receive();
        assertThat(reply).startsWith(Peer.hex("45 00 00 FA 00000000"));
        assertThat((int) reply[9]).isEqualTo(reply.length - 10);
        JsonObject output = JsonParser.parseString(new String(reply, 10, reply[9], StandardCharsets.US_ASCII))
                .getAsJsonObject()
                .getAsJsonObject("config")
                .getAsJsonArray("ports")
                .get(0)
                .getAsJsonObject();
        // It takes (ts + 1) * l LEDs, and reads both only as strings.
        assertThat(List.of(output.get("ts"), output.get("l")))
                .containsExactly(new JsonPrimitive("0"), new JsonPrimitive("300"));
    }

    @Test
    void aFloodOfQueriesGetsFewRepliesAndTheStreamerStillGetsItsOwn() throws Exception {
        open(1, "");
        try (Loopback other = new Loopback("127.0.0.2", 0)) {
            long start = System.nanoTime();
            other.send(port, Collections.nCopies(200, QUERY));
            sender.send(port, List.of(oneLed("010203"), QUERY));
            assertThat(sender.receive()).startsWith(Peer.hex("45 00 00 FB"));
            int allowed = 17 + (int) TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 20;
            assertThat(other.drain()).hasSizeBetween(1, allowed);
        }
    }

    @Test
    void aStripThatThrowsCostsNoOtherAFrameAndIsLoggedOnce() throws Exception {
        listen(
                new StreamSink() {
                    @Override
                    public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
                        throw new IllegalStateException("expected by the test");
                    }

                    @Override
                    public void ended() {}

                    @Override
                    public void warnings(List<String> warnings) {}
                },
                1,
                Loopback.HOST,
                "");
        open(2, "");
        assertReaches(strip);
        assertReaches(strip);
        assertThat(log).extracting(SubstituteLoggingEvent::getLevel).containsExactly(Level.WARN);
        assertThat(threads()).singleElement().matches(Thread::isDaemon);
    }

    @Test
    void aFloodOfStraysAndStrangersShowsNothingAndLogsOneLine() throws Exception {
        open(1, Loopback.HOST);
        List<byte[]> strays = DdpReaderTest.strays().toList();
        try (Loopback stranger = new Loopback("127.0.0.2", 0)) {
            for (int round = 0; round < 100; round++) {
                stranger.send(port, Collections.nCopies(20, oneLed("777777")));
                sender.send(port, strays);
                assertReaches(strip);
            }
        }
        assertThat(log).extracting(SubstituteLoggingEvent::getLevel).containsExactly(Level.DEBUG);
    }

    @Test
    void aPortInUseIsNamedWithTheCureAndTakenOnceItIsFree() throws Exception {
        try (Loopback squatter = new Loopback(Loopback.HOST, port)) {
            listen(strip, 1, Loopback.HOST, "");
            assertThat(strip.nextWarnings())
                    .singleElement()
                    .asString()
                    .contains("UDP port " + squatter.port(), "choose another ddpPort");
        }
        assertThat(strip.nextWarnings()).isEmpty();
        assertReaches(strip);
    }

    @Test
    void twoProtocolsCannotShareAPort() throws Exception {
        open(1, "");
        inputs.listen(
                new StreamSettings(List.of(StreamInput.of(StreamCodec.WLED, port)), Loopback.HOST, List.of()),
                1,
                strip);
        assertThat(strip.nextWarnings()).singleElement().asString().contains("used for DDP", "another wledPort");
    }

    @ParameterizedTest
    @ValueSource(strings = {"203.0.113.9", "pi.test"})
    void anAddressThatIsNotOursIsNamedWithTheCure(String address) throws Exception {
        // Nothing is bound or sent: the address is only compared with those of the interfaces.
        listen(strip, 1, address, "");
        assertThat(strip.nextWarnings())
                .singleElement()
                .asString()
                .contains("'" + address + "', which is not an address of this machine", "leave it empty");
        assertThat(threads()).isEmpty();
    }

    @Test
    void aNameThatDoesNotResolveLetsNobodyInUntilItDoes() throws Exception {
        listen(strip, 1, Loopback.HOST, "tv.test");
        assertThat(strip.nextWarnings())
                .singleElement()
                .asString()
                .contains("'tv.test' does not resolve", "IP address");
        sender.send(port, oneLed("777777"));
        await().until(() -> !log.isEmpty());
        resolver = name -> List.of(InetAddress.getByName(Loopback.HOST));
        assertThat(strip.nextWarnings()).isEmpty();
        assertReaches(strip);
    }

    @Test
    void aDnsServerThatHangsHoldsUpNeitherTheCallerNorOtherSendersNorOtherStrips() throws Exception {
        Semaphore never = new Semaphore(0);
        resolver = name -> {
            never.acquireUninterruptibly();
            throw new UnknownHostException(name);
        };
        try {
            Heard waiting = new Heard();
            listen(waiting, 1, Loopback.HOST, "tv.test, 127.0.0.1");
            open(1, "");
            assertReaches(strip);
            assertThat(waiting.next()).isEqualTo(Peer.hex("010203"));
            assertThat(never.availablePermits()).isZero();
        } finally {
            never.release();
        }
    }

    @Test
    void aSaveKeepsThePortAndTheLastStripFreesIt() throws Exception {
        StreamInputs.Subscription subscription = open(1, "");
        List<Thread> first = threads();
        for (int save = 0; save < 50; save++) {
            subscription.close();
            subscription = open(1, "");
            assertReaches(strip);
        }
        assertThat(threads()).isEqualTo(first);
        subscription.close();
        sender.send(port, oneLed("777777"));
        await().until(() -> threads().isEmpty());
        assertThat(strip.frames).isEmpty();
        new Loopback(Loopback.HOST, port).close();
    }

    @Test
    void closingFreesThePortAndTheThreadEvenForAnInterruptedCaller() throws Exception {
        open(1, "");
        Thread.currentThread().interrupt();
        inputs.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(threads()).isEmpty();
        new Loopback(Loopback.HOST, port).close();
    }
}
