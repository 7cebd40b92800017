package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.output.Device;

/** Packets that other people's programs made: we show them, and we send the same. Each file names its source. */
class RecordedSendersTest {
    private static final int FRAMES = 3;
    private static final String SACN = "python-sacn-sync.txt";

    private static List<byte[]> recorded(String name) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/recorded", name)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Peer::hex)
                .toList();
    }

    private static byte[] frame(int leds, int number) {
        byte[] frame = new byte[leds * 3];
        for (int at = 0; at < frame.length; at++) {
            frame[at] = (byte) ((at + 50 * number) % 251);
        }
        return frame;
    }

    private static List<byte[]> sentBy(String scheme, String options, int leds) throws Exception {
        try (Loopback receiver = new Loopback()) {
            Device device = Device.parse(scheme + "://" + Loopback.HOST + ":" + receiver.port() + options);
            try (Strip strip = ((Device.Network) device).target().open("desk", leds, 3)) {
                for (int number = 0; number < FRAMES; number++) {
                    strip.show(frame(leds, number));
                }
                return receiver.drain();
            }
        }
    }

    /** The other tests cut their frames with {@link Peer}, so it must do as the real program does. */
    @ParameterizedTest
    @CsvSource({"ledfx-ddp.txt, LEDFX, 500", "ledfx-2024-ddp.txt, OLD_LEDFX, 480"})
    void ledFxIsShownFrameByFrame(String file, Peer model, int leds) throws IOException {
        List<byte[]> packets = recorded(file);
        int each = packets.size() / FRAMES;
        Assembly strip = new Assembly(leds);
        for (int number = 0; number < FRAMES; number++) {
            List<byte[]> ofFrame = packets.subList(number * each, (number + 1) * each);
            assertThat(strip.after(16).feed(ofFrame).frames).hasSize(number + 1);
            assertThat(strip.last()).isEqualTo(frame(leds, number));
            assertThat(model.packets(number, frame(leds, number))).containsExactlyElementsOf(ofFrame);
        }
    }

    @Test
    void ourDdpIsLedFxsButForTheSequenceNumber() throws Exception {
        List<byte[]> theirs = recorded("ledfx-ddp.txt");
        List<byte[]> ours = sentBy("ddp", "", 500).stream()
                .filter(packet -> packet[3] == theirs.get(0)[3])
                .toList();
        ours.forEach(packet -> packet[1] = 0);
        theirs.forEach(packet -> packet[1] = 0);
        assertThat(ours).containsExactlyElementsOf(theirs);
    }

    @Test
    void sacnWaitsForTheSyncFromTheSecondFrameOn() throws IOException {
        List<byte[]> packets = recorded(SACN);
        Assembly strip = new Assembly(new StreamInput(StreamCodec.SACN, 1, 7, 3), 200).feed(packets.subList(0, 3));
        for (int number = 1; number < FRAMES; number++) {
            strip.after(16).feed(packets.subList(3 * number, 3 * number + 2));
            assertThat(strip.last()).isEqualTo(frame(200, number - 1));
            assertThat(strip.feed(packets.get(3 * number + 2)).last()).isEqualTo(frame(200, number));
        }
    }

    @Test
    void ourSacnSyncsAsTheLibraryDoes() throws Exception {
        List<byte[]> theirs = recorded(SACN);
        List<byte[]> ours = sentBy("sacn", "?universe=7", 200);
        assertThat(ours).hasSameSizeAs(theirs);
        for (int index = 0; index < ours.size(); index++) {
            byte[] packet = ours.get(index);
            Arrays.fill(packet, 22, 38, (byte) 0);
            // Of a data packet: the name, priority, sync universe and sequence. The library pads its slots to 512.
            int from = index % 3 == 2 ? 0 : 44;
            int to = index % 3 == 2 ? packet.length : 112;
            assertThat(Arrays.copyOfRange(packet, from, to)).isEqualTo(Arrays.copyOfRange(theirs.get(index), from, to));
        }
    }
}
