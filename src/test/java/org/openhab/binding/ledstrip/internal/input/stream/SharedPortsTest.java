package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.BROADCAST;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.HOST;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.OTHER_HOST;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.output.network.ArtNetTarget;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;

/** sACN and Art-Net on their usual ports, beside other programs that use them. */
@ExtendWith(InNetworkNamespace.class)
class SharedPortsTest {
    private static final String RED = "FF0000";

    private final StreamInputs inputs = new StreamInputs(MemoryBudget.ofHeap());

    private Heard listen(StreamCodec codec, String address) {
        Heard heard = new Heard();
        inputs.listen(
                new StreamSettings(List.of(new StreamInput(codec, codec.usualPort(), 1, 3)), address, List.of()),
                1,
                heard);
        return heard;
    }

    private static DatagramChannel otherProgram(String address, int port) throws IOException {
        return DatagramChannel.open(StandardProtocolFamily.INET)
                .setOption(StandardSocketOptions.SO_REUSEADDR, true)
                .setOption(StandardSocketOptions.SO_BROADCAST, true)
                .bind(new InetSocketAddress(address, port));
    }

    private static Strip artNetTo(String host) throws StripException {
        return ArtNetTarget.parse("artnet://" + host + "?universe=9").open("test", 1, 3);
    }

    @Test
    void aSenderThatSharesThePortDoesNotTakeItsOwnPackets() throws Exception {
        Heard strip = listen(StreamCodec.SACN, "");
        assertThat(strip.nextWarnings()).isEmpty();
        try (DatagramChannel ledFx = otherProgram("0.0.0.0", 5568)) {
            int sequence = 0;
            for (String host : List.of(HOST, Loopback.HOST)) {
                ledFx.send(
                        ByteBuffer.wrap(Dmx.sacn(1, RED).sequence(++sequence).bytes()),
                        new InetSocketAddress(host, 5568));
                assertThat(strip.next()).isEqualTo(Peer.hex(RED));
            }
        }
    }

    @Test
    void aSecondReceiverOnOurAddressIsAWarningUntilItGoes() throws Exception {
        DatagramChannel rival = otherProgram(HOST, 5568);
        Heard strip = listen(StreamCodec.SACN, HOST);
        assertThat(strip.nextWarnings()).singleElement().asString().contains("Another program also listens");
        rival.close();
        assertThat(strip.nextWarnings()).isEmpty();
        assertThat(listen(StreamCodec.SACN, "").nextWarnings())
                .singleElement()
                .asString()
                .contains("the same address");
    }

    @Test
    void artNetForEverybodyComesInFromTheNetworkOfOurAddressOnly() throws Exception {
        Heard strip = listen(StreamCodec.ARTNET, HOST);
        assertThat(strip.nextWarnings()).isEmpty();
        try (DatagramChannel stranger = otherProgram(Loopback.HOST, 0);
                DatagramChannel fpp = otherProgram(OTHER_HOST, 6454)) {
            InetSocketAddress everybody = new InetSocketAddress("255.255.255.255", 6454);
            stranger.send(ByteBuffer.wrap(Dmx.artDmx(1, 0, "00FF00")), everybody);
            fpp.send(ByteBuffer.wrap(Dmx.artDmx(1, 0, RED)), everybody);
            assertThat(strip.next()).isEqualTo(Peer.hex(RED));
        }
    }

    @Test
    void artNetLeavesFromItsOwnPortWhileAStripListensThere() throws Exception {
        try (Strip out = artNetTo(BROADCAST);
                DatagramChannel node = otherProgram(BROADCAST, 6454)) {
            Heard strip = listen(StreamCodec.ARTNET, "");
            assertThat(strip.nextWarnings()).isEmpty();
            out.show(Peer.hex(RED));
            assertThat(node.receive(ByteBuffer.allocate(600))).isEqualTo(new InetSocketAddress(HOST, 6454));
            node.send(ByteBuffer.wrap(Dmx.artDmx(1, 0, RED)), new InetSocketAddress(HOST, 6454));
            assertThat(strip.next()).isEqualTo(Peer.hex(RED));
        }
    }
}
