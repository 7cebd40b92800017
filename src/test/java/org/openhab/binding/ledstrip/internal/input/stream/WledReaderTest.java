package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** WLED's UDP realtime. */
class WledReaderTest {
    private final Assembly strip = new Assembly(StreamInput.of(StreamCodec.WLED, 1), 3);

    /** The packets are what LedFx's builders made of the colours 010203, 040506 and 070809. */
    @ParameterizedTest
    @CsvSource({
        "010201040506, 000000 040506 000000",
        "0202010203040506070809, 010203 040506 070809",
        "0302010203000405060007080900, 01020300 04050600 07080900",
        "04020001010203040506, 000000 010203 040506"
    })
    void ledFxIsShownInEachOfItsModes(String packet, String frame) {
        assertThat(strip.feed(Peer.hex(packet)).after(20).frames).containsExactly(Peer.hex(frame));
        assertThat(strip.holdNanos).isEqualTo(2_000_000_000L);
    }

    @Test
    void dnrgbwStartsAtItsLed() {
        assertThat(strip.feed(Peer.hex("05 01 0002 01020304 77777777"))
                        .after(20)
                        .hex())
                .containsExactly("00000000" + "00000000" + "01020304");
    }

    /** HyperHDR sends up to 490 LEDs as DRGB and more as DNRGB of 489 each, all with the time-out 255. */
    @ParameterizedTest
    @ValueSource(ints = {1, 490, 491, 978, 2000})
    void framesCutAsHyperHdrCutsThemShowOnceWholeAndForGood(int leds) {
        Assembly tv = new Assembly(StreamInput.of(StreamCodec.WLED, 1), leds);
        for (int number = 0; number < 3; number++) {
            String frame = HexFormat.of().formatHex(Peer.noise(leds * 3, number));
            for (int led = 0; led < leds; led += leds <= 490 ? leds : 489) {
                tv.feed(Peer.hex(
                        leds <= 490
                                ? "02FF" + frame
                                : "04FF%04x".formatted(led) + frame.substring(led * 6, Math.min(leds, led + 489) * 6)));
            }
            assertThat(tv.hex()).hasSize(number + 1).endsWith(frame);
        }
        assertThat(tv.holdNanos).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aPacketChangesOnlyItsOwnLedsWhileThePictureStays() {
        strip.feed(Peer.hex("01 0A 00 010101"))
                .after(9999)
                .feed(Peer.hex("01 01 02 030303 09 777777"))
                .after(1000)
                .feed(Peer.hex("01 01 01 020202"));
        assertThat(strip.hex()).containsExactly("010101000000000000", "010101000000030303", "000000020202000000");
    }

    @Test
    void aTimeOutOfZeroFromTheSendersHostEndsTheStream() {
        strip.feed(Peer.hex("02 FF 010203")).after(60_000).feedFrom("127.0.0.2", Peer.hex("02 00"));
        assertThat(strip.ends).isZero();
        strip.feedFrom(Loopback.HOST, 9, Peer.hex("02 00 777777"));
        assertThat(strip.ends).isOne();
        assertThat(strip.frames).hasSize(1);
    }

    @Test
    void aPictureThatStaysForGoodGivesWayToTheNextSender() {
        strip.feed(Peer.hex("02 FF 010101")).after(2499).feedFrom("127.0.0.2", Peer.hex("02 01 020202"));
        assertThat(strip.after(1)
                        .feedFrom("127.0.0.2", Peer.hex("02 01 030303"))
                        .hex())
                .containsExactly("010101000000000000", "030303000000000000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"00 01 777777", "06 01 777777", "7B 22 6F 6E 22", "02", "02 05", "04 05 00", "04 05 FFFF 777777"
            })
    void stateSyncJsonAndScrapsShowNothing(String packet) {
        assertThat(strip.feed(Peer.hex(packet)).after(100).frames).isEmpty();
    }
}
