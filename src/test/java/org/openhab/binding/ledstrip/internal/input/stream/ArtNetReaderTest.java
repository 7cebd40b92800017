package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Tap;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** The rules of Art-Net for a node. */
class ArtNetReaderTest {
    private final Assembly lamp = new Assembly(new StreamInput(StreamCodec.ARTNET, 1, 0x123, 3), 1);

    private static byte[] dmx(int sequence, String color) {
        return Dmx.artDmx(0x123, sequence, color);
    }

    @Test
    void onlyItsOwnUniverseShowsAndOutlastsTheSlowestRepeat() {
        lamp.feed(
                Dmx.artDmx(0x23, 0, "77777700"),
                Dmx.artDmx(0x124, 0, "77777700"),
                dmx(0, "01020300"),
                dmx(0, "040506"));
        assertThat(lamp.hex()).containsExactly("010203", "040506");
        assertThat(lamp.holdNanos).isGreaterThan(4_000_000_000L);
    }

    @ParameterizedTest
    @CsvSource({
        "9, 10, 0, true",
        "9, 9, 0, true",
        "9, 8, 0, false",
        "9, 0, 0, true",
        "255, 1, 0, true",
        "2, 254, 0, false",
        "9, 1, 500, true"
    })
    void anOvertakenPacketIsDropped(int first, int second, int millis, boolean shown) {
        assertThat(lamp.feed(dmx(first, "010101")).after(millis).feed(dmx(second, "020202")).frames)
                .hasSize(shown ? 2 : 1);
    }

    @Test
    void afterAnArtSyncDataWaitsForTheNextForUpToFourSeconds() {
        lamp.feed(dmx(0, "010101"), Dmx.ART_SYNC, dmx(0, "020202"), dmx(0, "030303"))
                .feedFrom("127.0.0.2", Dmx.ART_SYNC);
        assertThat(lamp.after(100).hex()).containsExactly("010101");
        lamp.feed(Dmx.ART_SYNC).after(3999).feed(dmx(0, "040404"));
        assertThat(lamp.hex()).containsExactly("010101", "030303");
        assertThat(lamp.after(1).feed(dmx(0, "050505")).hex()).endsWith("050505");
    }

    @Test
    void aSecondSenderWaitsUntilTheFirstHasTimedOut() {
        lamp.feed(dmx(0, "010101")).after(4999).feedFrom("127.0.0.2", dmx(0, "020202"));
        assertThat(lamp.after(1).feedFrom("127.0.0.2", dmx(0, "030303")).hex()).containsExactly("010101", "030303");
    }

    @ParameterizedTest
    @CsvSource({"00 00, 3", "20 00 0011 0010, 1", "20 00 0003 0000, 0"})
    void aTargetedPollIsAnsweredOnlyForItsUniverses(String tail, int replies) {
        StreamInput input = new StreamInput(StreamCodec.ARTNET, 1, 14, 3);
        List<Tap> taps = List.of(new Tap(input, 7 * 170, new SenderFilter(List.of()), lamp.reader));
        ByteBuffer poll = ByteBuffer.wrap(Peer.hex("4172742D4E657400 0020 000E" + tail));
        assertThat(ArtPoll.replies(poll, taps, new InetSocketAddress(Loopback.HOST, 1)))
                .hasSize(replies);
    }
}
