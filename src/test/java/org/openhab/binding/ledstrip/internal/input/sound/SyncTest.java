package org.openhab.binding.ledstrip.internal.input.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;

/** WLED's sound sync in both directions, in a network of its own. */
@ExtendWith(InNetworkNamespace.class)
class SyncTest {
    private static ByteBuffer packet(int length, String header) {
        return ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header.getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] version2(int band) {
        return packet(44, "00002")
                .putFloat(8, 180)
                .putFloat(12, 170)
                .put(18 + band, (byte) 230)
                .putFloat(40, 440)
                .array();
    }

    private static byte[] version1(int band) {
        return packet(88, "00001")
                .putInt(40, 170)
                .putInt(44, 180)
                .put(53 + band, (byte) 230)
                .putDouble(80, 440)
                .array();
    }

    private static void sendUntil(String host, int port, byte[] bytes, Callable<Boolean> condition) throws IOException {
        try (DatagramSocket sender = new DatagramSocket()) {
            Owned.soon(() -> {
                sender.send(new DatagramPacket(bytes, bytes.length, InetAddress.getByName(host), port));
                return condition.call();
            });
        }
    }

    private static boolean hearsOnly(Owned sound, int band) {
        Sound heard = sound.input.heardNow();
        return heard.band(band / 15f) > 0.9f
                && heard.band((band + 1) / 15f) < 0.01f
                && heard.volume() > 0.9f
                && Math.abs(Analysis.hertzOf(heard.pitch()) - 440) < 1;
    }

    @Test
    void bothVersionsAreHeardOnTheGroupAndBadPacketsHarmNothing() throws IOException {
        try (Owned sound = new Owned("source=wled").awaitStatus("ONLINE ");
                Owned direct = new Owned("source=wled://127.0.0.1:12000").awaitStatus("ONLINE ")) {
            sendUntil("239.0.0.1", 11_988, version2(3), () -> hearsOnly(sound, 3));
            sendUntil("239.0.0.1", 11_988, version1(9), () -> hearsOnly(sound, 9));
            assertThat(direct.input.heardNow().presence()).isZero();
            for (byte[] bad : List.of(
                    new byte[0],
                    new byte[1400],
                    packet(44, "00001").array(),
                    packet(44, "00002").putFloat(8, Float.NaN).array())) {
                sendUntil(
                        "127.0.0.1",
                        12_000,
                        bad,
                        () -> direct.input.status().message().contains("not WLED's sound sync"));
            }
            assertThat(direct.input.heardNow().presence()).isZero();
            sendUntil("127.0.0.1", 12_000, version2(5), () -> hearsOnly(direct, 5));
        }
    }

    @Test
    void theGroupIsAlsoHeardOnANetworkThatComesUpLater() throws IOException {
        try (Owned sound = new Owned("source=wled").awaitStatus("ONLINE ")) {
            String wifi = "ip link add name wifi0 type veth peer name air0 && ip link set dev air0 up"
                    + " && ip link set dev wifi0 up && ip address add 10.78.0.1/24 dev wifi0"
                    + " && ip route add 239.0.0.1 dev wifi0";
            assertThat(Finished.run(new ProcessBuilder("sh", "-c", wifi)).exit())
                    .isZero();
            sendUntil("239.0.0.1", 11_988, version2(3), () -> hearsOnly(sound, 3));
        }
    }

    @Test
    void aPortThatIsTakenIsAFaultUntilItIsFree() throws IOException {
        DatagramSocket other = new DatagramSocket(12_000, InetAddress.getLoopbackAddress());
        try (Owned sound = new Owned("source=wled://127.0.0.1:12000")) {
            sound.awaitStatus("OFFLINE Cannot listen on .* the port must be free.");
            other.close();
            sound.awaitStatus("ONLINE ");
        }
    }

    @Test
    void nothingIsSentUnlessSendIsSetAndWhatIsSentKeepsItsBeat() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[200], 200);
        try (MulticastSocket wled = new MulticastSocket(11_988)) {
            wled.joinGroup(new InetSocketAddress("239.0.0.1", 0), NetworkInterface.getByName("lan0"));
            wled.setSoTimeout(1000);
            // One at a time, since a slow machine cannot make the demo's music twice over.
            for (String parameters : List.of("source=demo", "source=demo send=false")) {
                try (Owned quiet = new Owned(parameters.split(" "))) {
                    Owned.soon(() -> quiet.input.heardNow().presence() > 0);
                    assertThatThrownBy(() -> wled.receive(packet)).isInstanceOf(SocketTimeoutException.class);
                }
            }
            try (Owned feeding = new Owned("source=demo", "send=wled");
                    Owned fed = new Owned("source=wled")) {
                wled.setSoTimeout(30_000);
                wled.receive(packet);
                assertThat(packet.getLength()).isEqualTo(44);
                assertThat(new String(packet.getData(), 0, 8, StandardCharsets.US_ASCII))
                        .isEqualTo("00002\0\0\0");
                Owned.soon(() -> Math.abs(fed.input.heardNow().tempo()
                                        - feeding.input.heardNow().tempo())
                                < 2
                        && fed.input.heardNow().tempo() > 0);
            }
        }
    }
}
