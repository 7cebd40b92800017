package org.openhab.binding.ledstrip.internal.output.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.input.stream.Heard;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInputs;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.net.Allocation;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.Programs;

/** What sACN and Art-Net devices send, as a plain socket receives it and as Wireshark reads it. */
class UniverseOutputsTest {
    private final Loopback receiver = new Loopback();
    private final DriverService driver = new DriverService(ChipCatalog::builtIn);

    UniverseOutputsTest() throws IOException {}

    @AfterEach
    void close() {
        driver.close();
        receiver.close();
    }

    private Strip open(String owner, String scheme, String options, int leds) throws StripException {
        return driver.open(
                new StripRequest(owner, scheme + "://127.0.0.1:" + receiver.port() + "?" + options, "ws2812b", leds));
    }

    /** One line of fields for each packet. They are read from a file, so nothing is captured. */
    private static List<String> wireshark(Path folder, int port, List<byte[]> packets, String... fields)
            throws IOException {
        ByteBuffer capture = ByteBuffer.allocate(1 << 16);
        capture.put(Peer.hex("A1B2C3D4 0002 0004 00000000 00000000 0000FFFF 000000E4"));
        for (byte[] packet : packets) {
            int size = 28 + packet.length;
            capture.putLong(0).putInt(size).putInt(size);
            capture.put(Peer.hex("4500 %04x 00000000 4011 0000 7F000001 7F000001 %04x %04x %04x 0000"
                            .formatted(size, port, port, size - 20)))
                    .put(packet);
        }
        Path file = Files.write(folder.resolve("packets.pcap"), Arrays.copyOf(capture.array(), capture.position()));
        List<String> command = new ArrayList<>(List.of(
                Programs.require("tshark").toString(),
                "-n",
                "-r",
                file.toString(),
                "--enable-heuristic",
                "acn",
                "-o",
                "acn.dmx_enable:TRUE",
                "-T",
                "fields",
                "-E",
                "separator=|",
                "-e",
                "_ws.malformed"));
        Stream.of(fields).forEach(field -> command.addAll(List.of("-e", field)));
        Finished read = Finished.run(new ProcessBuilder(command));
        assertThat(read.exit()).as(read.err()).isZero();
        return read.out().lines().toList();
    }

    @Test
    void sacnIsItsUniversesThenSyncAndEndsWithThreeGoodbyes(@TempDir Path folder) throws Exception {
        try (Strip strip = open("desk", "sacn", "universe=255&priority=120", 190)) {
            strip.show(new byte[570]);
            assertThat(strip.properties()).containsEntry("universes", "255-256");
        }
        List<byte[]> packets = receiver.drain();
        byte[] sync = packets.remove(2);
        assertThat(Arrays.copyOfRange(sync, 22, 38)).isEqualTo(Arrays.copyOfRange(packets.get(0), 22, 38));
        Arrays.fill(sync, 22, 38, (byte) 0);
        assertThat(sync).isEqualTo(Dmx.sacnSync(255, 0));
        // Wireshark 4.0 knows the sync universe as "reserved".
        assertThat(wireshark(
                        folder,
                        5568,
                        packets,
                        "acn.dmx.source_name",
                        "acn.dmx.priority",
                        "acn.dmx.reserved",
                        "acn.dmx.universe",
                        "acn.dmx.seq_number",
                        "acn.dmx.options",
                        "acn.dmx.count"))
                .hasSize(8)
                .startsWith(
                        "|openHAB desk|120|255|255|0|32|511",
                        "|openHAB desk|120|255|256|0|32|61",
                        "|openHAB desk|120|255|255|1|64|511")
                .endsWith("|openHAB desk|120|255|256|3|64|61");
    }

    @Test
    void artNetIsItsUniversesOfEvenLengthThenSyncAndAPollGetsEveryUniverse(@TempDir Path folder) throws Exception {
        open("desk", "artnet", "universe=255", 171).show(new byte[513]);
        List<byte[]> packets = receiver.drain();
        int port = Loopback.freePort();
        try (StreamInputs inputs = new StreamInputs(MemoryBudget.ofHeap())) {
            Heard.on(inputs, new StreamInput(StreamCodec.ARTNET, port, 0x11F, 3), 400);
            receiver.send(port, Dmx.ART_POLL);
            packets.addAll(List.of(receiver.receive(), receiver.receive()));
        }
        assertThat(wireshark(
                        folder,
                        6454,
                        packets,
                        "artnet.header.opcode",
                        "artnet.output.sequence",
                        "artnet.output.universe",
                        "artnet.output.length",
                        "artnet.poll_reply.ip_address",
                        "artnet.poll_reply.short_name",
                        "artnet.poll_reply.num_ports",
                        "artnet.poll_reply.swout_1_universe",
                        "artnet.poll_reply.bind_index"))
                .containsExactly(
                        "|0x5000|1|255|510|||||",
                        "|0x5000|1|256|4|||||",
                        "|0x5200||||||||",
                        "|0x2100||||127.0.0.1|LED strip|1|287|0x01",
                        "|0x2100||||127.0.0.1|LED strip|2|288|0x02");
    }

    @ParameterizedTest
    @CsvSource({"sacn, sACN", "artnet, Art-Net"})
    void aHostThatRefusesFailsTheFirstFrame(String scheme, String protocol) throws Exception {
        Strip strip = open("desk", scheme, "sync=off", 1);
        receiver.close();
        assertThatThrownBy(() -> strip.show(new byte[3])).hasMessageContainingAll("refuses", "Switch on " + protocol);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sacn", "artnet"})
    void stripsShareAReceiverButNoUniverse(String scheme) throws Exception {
        open("porch", scheme, "universe=1", 341);
        open("hall", scheme, "universe=4", 170);
        assertThatThrownBy(() -> open("desk", scheme, "universe=3", 1))
                .hasMessageContainingAll("needs universe 3", "in use by 'porch'");
    }

    @ParameterizedTest
    @CsvSource({"sacn, 63999", "artnet, 32767"})
    void aStripMustEndWithinTheProtocol(String scheme, int last) {
        assertThatThrownBy(() -> open("desk", scheme, "universe=" + last, 171))
                .hasMessageContaining("Start at " + (last - 1) + " or lower");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sacn", "artnet"})
    void aFrameAllocatesNothing(String scheme) throws Exception {
        Strip strip = open("desk", scheme, "", 1024);
        byte[] frame = new byte[3072];
        assertThat(Allocation.leastBytes(Thread.currentThread(), () -> {
                    for (int i = 0; i < 100; i++) {
                        strip.show(frame);
                    }
                }))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "' SACN://Node.Local:5568/?Universe=7 ', sacn://node.local?universe=7",
        "sacn://node, sacn://node?universe=1",
        "sacn://?universe=300, sacn://multicast?universe=300",
        "sacn://239.255.1.44?universe=300, sacn://multicast?universe=300",
        "sacn://[fd00::1]:1?sync=false&priority=0&universe=2, sacn://[fd00::1]:1?universe=2&priority=0&sync=off",
        "artnet://10.0.0.255, artnet://10.0.0.255?universe=0",
        "WLED://shelf:80/, wled://shelf",
        "wled://10.0.0.5:8080?mac=A0:B1:C2:D3:E4:F5, wled://10.0.0.5:8080?mac=a0b1c2d3e4f5"
    })
    void aDeviceIsReadAndWrittenClean(String typed, String clean) {
        assertThat(Device.parse(typed)).hasToString(clean).isEqualTo(Device.parse(clean));
    }

    @ParameterizedTest
    @CsvSource({
        "sacn://node?universe=0, from 1 to 63999",
        "artnet://node?universe=32768, from 0 to 32767",
        "sacn://node?univers=1, Did you mean 'universe'?",
        "sacn://node?universe=1&universe=2, each option once",
        "sacn://node?7, name=value",
        "sacn://node/7, sacn://host?universe=1",
        "sacn://239.255.0.1?universe=2, sacn://multicast",
        "artnet://node?priority=1, Unknown device option",
        "artnet://?universe=1, neither a host name",
        "wled://shelf?mac=12, 12 hex digits",
        "ddp://shelf?universe=1, ddp://host:port",
        "e131://node, sacn://host?universe=1"
    })
    void aWrongDeviceIsRefusedWithTheCure(String typed, String cure) {
        assertThatThrownBy(() -> Device.parse(typed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cure);
    }
}
