package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Streams cut as real programs cut them, on good networks and bad. */
class RealSendersTest {
    private static final int[] LENGTHS = {1, 60, 479, 480, 481, 600, 960, 1024, 7300};

    private static byte[] frame(int leds, int number) {
        return Peer.noise(leds * 3, number);
    }

    @ParameterizedTest
    @EnumSource(Peer.class)
    void everyFrameShowsOnceAndWholeWhateverTheTwoLengths(Peer peer) {
        for (int sent : LENGTHS) {
            for (int leds : LENGTHS) {
                Assembly strip = new Assembly(leds);
                for (int number = 0; number < 18; number++) {
                    strip.after(16).feed(peer.packets(number, frame(sent, number)));
                    // Only the first frame of a short stream with no push has to wait for the second.
                    boolean waits = number == 0 && peer == Peer.OLD_LEDFX && sent % 480 == 0 && sent < leds;
                    assertThat(strip.frames.size())
                            .as("%d LEDs to %d", sent, leds)
                            .isEqualTo(waits ? 0 : number + 1);
                }
                for (int number = 0; number < 18; number++) {
                    assertThat(Arrays.mismatch(strip.frames.get(number), Arrays.copyOf(frame(sent, number), leds * 3)))
                            .as("%d LEDs to %d, frame %d", sent, leds, number)
                            .isEqualTo(-1);
                }
            }
        }
    }

    @Test
    void silenceEndsAFirstFrameWithNoPush() {
        Assembly strip = new Assembly(600).feed(Peer.OLD_LEDFX.packets(0, frame(480, 0)));
        assertThat(strip.after(249).frames).isEmpty();
        assertThat(strip.after(1).after(1000).frames).containsExactly(Arrays.copyOf(frame(480, 0), 1800));
    }

    @Test
    void aSyncedFrameWaitsForItsPush() {
        Assembly strip = new Assembly(60).feed(Peer.XLIGHTS_SYNC.packets(0, frame(60, 0)));
        List<byte[]> second = Peer.XLIGHTS_SYNC.packets(1, frame(60, 1));
        assertThat(strip.feed(second.get(0)).frames).hasSize(1);
        assertThat(strip.feed(second.get(1)).frames).containsExactly(frame(60, 0), frame(60, 1));
    }

    @Test
    void aSenderThatStopsPushingIsShownWithoutDelayAfterTwoFrames() {
        Assembly strip = new Assembly(480).feed(Peer.LEDFX.packets(0, frame(480, 0)));
        for (int number = 1; number <= 3; number++) {
            strip.feed(Peer.OLD_LEDFX.packets(number, frame(480, number)));
        }
        assertThat(strip.frames).containsExactly(frame(480, 0), frame(480, 1), frame(480, 2), frame(480, 3));
    }

    @Test
    void aFrameWhosePushIsLostShowsWhenTheNextBegins() {
        Assembly strip = new Assembly(960).feed(Peer.XLIGHTS.packets(0, frame(1024, 0)));
        strip.feed(Peer.XLIGHTS.packets(1, frame(1024, 1)).subList(0, 2));
        strip.feed(Peer.XLIGHTS.packets(2, frame(1024, 2)));
        assertThat(strip.frames).containsExactly(frame(960, 0), frame(960, 1), frame(960, 2));
    }

    @Test
    void theLedsOfALostPacketKeepTheirColour() {
        Assembly strip = new Assembly(600).feed(Peer.WLED.packets(0, frame(600, 0)));
        strip.feed(Peer.WLED.packets(1, frame(600, 1)).get(1));
        byte[] mixed = frame(600, 1);
        System.arraycopy(frame(600, 0), 0, mixed, 0, 1440);
        assertThat(strip.last()).isEqualTo(mixed);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEDFX", "HYPERION", "XLIGHTS", "XLIGHTS_SYNC"})
    void packetsThatSwapPlacesBeforeThePushStillMakeOneFrame(Peer peer) {
        Assembly strip = new Assembly(1024);
        for (int number = 0; number < 20; number++) {
            List<byte[]> packets = peer.packets(number, frame(1024, number));
            Collections.swap(packets, 0, 1);
            assertThat(strip.after(16).feed(packets).frames).hasSize(number + 1);
            assertThat(strip.last()).isEqualTo(frame(1024, number));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEDFX", "XLIGHTS"})
    void anOvertakenFrameIsNotShownAfterANewerOne(Peer peer) {
        for (int late = 0; late < 16; late++) {
            Assembly strip = new Assembly(600).feed(peer.packets(late + 1, frame(600, 1)));
            strip.after(5).feed(peer.packets(late, frame(600, 0)));
            assertThat(strip.frames).containsExactly(frame(600, 1));
        }
    }

    @Test
    void aSenderThatStartsCountingAgainIsNotLate() {
        Assembly strip = new Assembly(60).feed(Peer.XLIGHTS.packets(2, frame(60, 0)));
        strip.after(50).feed(Peer.XLIGHTS.packets(0, frame(60, 1)));
        assertThat(strip.last()).isEqualTo(frame(60, 1));
    }

    @Test
    void aStreamIsRightAgainSoonAfterItsNetworkIs() {
        Seeded.forAll(300, random -> {
            Peer peer = Seeded.oneOf(random, Peer.values());
            int sent = Seeded.oneOf(random, 60, 480, 600, 960, 2400);
            int leds = Seeded.oneOf(random, 60, 480, 600, 960, 2400);
            List<byte[]> rough = new ArrayList<>();
            for (int number = 0; number < 6; number++) {
                for (byte[] packet : peer.packets(number, frame(sent, number))) {
                    for (int copies = Seeded.oneOf(random, 0, 1, 1, 1, 2); copies > 0; copies--) {
                        rough.add(Math.max(0, rough.size() - random.nextInt(3)), packet);
                    }
                }
            }
            Assembly strip = new Assembly(leds).feed(rough);
            for (int number = 6; number < 10; number++) {
                strip.after(16).feed(peer.packets(number, frame(sent, number)));
            }
            strip.frames.clear();
            strip.after(16).feed(peer.packets(10, frame(sent, 10)));
            assertThat(strip.frames).containsExactly(Arrays.copyOf(frame(sent, 10), leds * 3));
        });
    }
}
