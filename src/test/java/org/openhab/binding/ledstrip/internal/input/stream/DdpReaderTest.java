package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** Single packets, sound and stray, and where one stream ends and the next begins. */
class DdpReaderTest {
    private static final byte[] RED_BLUE = Peer.hex("41 01 0B 01 00 00 00 00 00 06 FF 00 00 00 00 FF");
    private static final byte[] FIRST_GREEN = Peer.hex("41 00 0B 01 00000000 0003 00FF00");

    private final Assembly strip = new Assembly(2);

    @ParameterizedTest
    @CsvSource({
        "41 01 0B 01 00000000 0006 FF0000 0000FF, FF0000 0000FF",
        "41 00 00 01 00000000 0003 010203, 010203 000000",
        "41 F0 01 01 00000003 0003 010203, 000000 010203",
        "41 01 0D FF 00000002 0002 0102, 000001 020000",
        "51 01 0B 01 00000000 0003 AABBCCDD 010203, 010203 000000",
        "41 01 0B 01 00000000 0003 010203 EEEEEE, 010203 000000",
        "41 01 0B 01 00000003 0006 010203 040506, 000000 010203",
        "41 01 1B 01 00000000 0008 01020304 05060708, 01020304 05060708",
        "41 01 9B 01 00000004 0004 01020304, 00000000 01020304",
        "41 01 0A 01 00000000 0003 010203, 010203 000000",
        "41 01 1A 01 00000000 0004 01020304, 01020304 00000000",
        "41 01 1E 01 00000000 0004 01020304, 01020304 00000000"
    })
    void aPacketLandsAtItsOffset(String packet, String frame) {
        assertThat(strip.feed(Peer.hex(packet)).frames).containsExactly(Peer.hex(frame));
    }

    static Stream<byte[]> strays() {
        return Stream.concat(
                Stream.of(
                                "",
                                "41 00 0B 01 00000000 00", // short
                                "43 00 0B 01 00000000 0003 777777", // query
                                "45 00 0B 01 00000000 0003 777777", // reply
                                "49 00 0B 01 00000000 0003 777777", // from storage
                                "01 00 0B 01 00000000 0003 777777", // other versions
                                "C1 00 0B 01 00000000 0003 777777",
                                "41 00 0B 02 00000000 0003 777777", // other destinations
                                "41 00 0B FA 00000000 0003 777777",
                                "41 00 13 01 00000000 0003 777777", // HSL
                                "41 00 0C 01 00000000 0003 777777", // 16 bits
                                "41 00 0B 01 7FFFFFFF 0003 777777", // huge offsets
                                "41 00 0B 01 FFFFFFFF 0003 777777",
                                "40 00 1B 01 00000008 0004 77777777", // past the strip
                                "41 00 0B 01 00000000 0004 777777", // length past the datagram
                                "41 00 0B 01 00000000 FFFF 777777",
                                "51 00 0B 01 00000000 0003 777777", // no room for the time code
                                "40 00 0B 01 00000000 0000")
                        .map(Peer::hex),
                Stream.of(Peer.packet(0x41, 0, 0x0B, 0, new byte[1441]), Arrays.copyOf(FIRST_GREEN, 1455)));
    }

    @ParameterizedTest
    @MethodSource("strays")
    void aStrayPacketNeitherStartsAStreamNorDisturbsAFrame(byte[] stray) {
        strip.feedFrom("127.0.0.2", stray).feed(stray);
        strip.feed(Peer.hex("40 01 0B 01 00000000 0003 010203"), stray, Peer.hex("41 02 0B 01 00000003 0003 040506"));
        assertThat(strip.frames).containsExactly(Peer.hex("010203 040506"));
    }

    @ParameterizedTest
    @MethodSource("strays")
    void aStrayPacketDoesNotKeepAStreamAlive(byte[] stray) {
        strip.feed(RED_BLUE).after(2000).feed(stray).after(500).feed(FIRST_GREEN);
        assertThat(strip.frames).containsExactly(Peer.hex("FF0000 0000FF"), Peer.hex("00FF00 000000"));
    }

    @Test
    void aLonePushShowsNothingAndKeepsNothingAlive() {
        byte[] push = Peer.hex("41 00 80 01 00000000 0000");
        strip.feed(push, RED_BLUE).after(2000).feed(push).after(500).feed(FIRST_GREEN);
        assertThat(strip.frames).containsExactly(Peer.hex("FF0000 0000FF"), Peer.hex("00FF00 000000"));
    }

    @Test
    void aPushAfterAPauseDoesNotShowTheOldStreamsLastPixels() {
        strip.feed(RED_BLUE, Peer.hex("40 02 0B 01 00000000 0003 010203")).after(2500);
        assertThat(strip.feed(Peer.hex("41 00 80 01 00000000 0000")).frames).hasSize(1);
    }

    @Test
    void withinAStreamAPacketChangesOnlyItsOwnLeds() {
        assertThat(strip.feed(RED_BLUE).after(2499).feed(FIRST_GREEN).last()).isEqualTo(Peer.hex("00FF00 0000FF"));
    }

    @Test
    void aChangeOfTypeStartsFromDark() {
        strip.feed(RED_BLUE, Peer.hex("41 00 1B 01 00000000 0004 01020304"), FIRST_GREEN);
        assertThat(strip.frames)
                .containsExactly(Peer.hex("FF0000 0000FF"), Peer.hex("01020304 00000000"), Peer.hex("00FF00 000000"));
    }

    @Test
    void aSecondSenderWaitsUntilTheFirstPauses() {
        strip.feed(RED_BLUE).after(2499).feedFrom("127.0.0.2", FIRST_GREEN);
        assertThat(strip.frames).hasSize(1);
        assertThat(strip.after(1).feedFrom("127.0.0.2", FIRST_GREEN).last()).isEqualTo(Peer.hex("00FF00 000000"));
    }

    @Test
    void ofTwoSendersOnOneHostTheFirstKeepsTheStrip() {
        for (int frame = 0; frame < 10; frame++) {
            strip.feedFrom(Loopback.HOST, 1, RED_BLUE)
                    .after(8)
                    .feedFrom(Loopback.HOST, 2, FIRST_GREEN)
                    .after(8);
        }
        assertThat(strip.hex()).hasSize(10).containsOnly("ff00000000ff");
        assertThat(strip.after(2400).feedFrom(Loopback.HOST, 3, FIRST_GREEN).frames)
                .hasSize(10);
        assertThat(strip.after(100).feedFrom(Loopback.HOST, 2, FIRST_GREEN).last())
                .isEqualTo(Peer.hex("00FF00 000000"));
    }

    @Test
    void twoSlowSendersOnOneHostSettleOnTheFirst() {
        for (int frame = 0; frame < 10; frame++) {
            strip.feedFrom(Loopback.HOST, 1, RED_BLUE)
                    .after(400)
                    .feedFrom(Loopback.HOST, 2, FIRST_GREEN)
                    .after(400);
        }
        assertThat(strip.hex().subList(2, strip.frames.size())).hasSize(9).containsOnly("ff00000000ff");
    }

    @ParameterizedTest
    @CsvSource({"20, 99", "1000, 100"})
    void aSenderWithANewSocketForEachFrameIsOneSender(int millis, int shown) {
        for (int frame = 0; frame < 100; frame++) {
            // Now and then the kernel hands out the same port again.
            strip.feedFrom(Loopback.HOST, frame % 10 == 9 ? frame - 1 : frame, RED_BLUE)
                    .after(millis);
        }
        assertThat(strip.frames).hasSize(shown);
    }

    @Test
    void xlightsPushesFromAnotherSocket() {
        for (int number = 0; number < 5; number++) {
            List<byte[]> packets = Peer.XLIGHTS_SYNC.packets(number, Peer.noise(6, number));
            strip.feedFrom(Loopback.HOST, 1, packets.get(0)).feedFrom(Loopback.HOST, 2, packets.get(1));
            assertThat(strip.last()).isEqualTo(Peer.noise(6, number));
        }
    }

    @Test
    void xlightsSendsWhiteWithoutSayingSo() {
        byte[] frame = Peer.noise(400 * 4, 1);
        Assembly rgbw = new Assembly(new StreamInput(StreamCodec.DDP, 1, 0, 4), 400);
        assertThat(rgbw.feed(Peer.XLIGHTS.packets(0, frame)).frames).containsExactly(frame);
    }
}
