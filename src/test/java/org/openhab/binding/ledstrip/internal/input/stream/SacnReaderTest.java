package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** The rules of ANSI E1.31 for a receiver. */
class SacnReaderTest {
    private static final int PREVIEW = 0x80;
    private static final int TERMINATED = 0x40;
    private static final int FORCE_SYNC = 0x20;

    private final Assembly lamp = strip(1);
    private int sequence;

    private static Assembly strip(int leds) {
        return new Assembly(new StreamInput(StreamCodec.SACN, 1, 1, 3), leds);
    }

    private Assembly send(Assembly to, Dmx packet) {
        return to.feed(packet.sequence(++sequence).bytes());
    }

    private Assembly send(Dmx packet) {
        return send(lamp, packet);
    }

    private static Dmx grey(int level) {
        return Dmx.sacn(1, "%02x".formatted(level).repeat(3));
    }

    private List<Integer> levels() {
        return lamp.frames.stream().map(frame -> (int) frame[0]).toList();
    }

    /** One universe of a frame, padded with two slots that belong to no LED. */
    private static Dmx part(byte[] frame, int universe) {
        byte[] slots = Arrays.copyOfRange(frame, (universe - 1) * 510, (universe - 1) * 510 + 512);
        Arrays.fill(slots, 510, 512, (byte) 0);
        return Dmx.sacn(universe, slots);
    }

    @ParameterizedTest
    @ValueSource(strings = {"123", "321", "132", "213", "01234"})
    void aFrameShowsOnceAndWholeInAnyOrderOfUniverses(String order) {
        Assembly strip = strip(400);
        for (int number = 0; number < 5; number++) {
            byte[] frame = Peer.noise(1200, number);
            order.chars()
                    .map(digit -> digit - '0')
                    .forEach(universe ->
                            send(strip, universe % 4 == 0 ? Dmx.sacn(universe, "777777") : part(frame, universe)));
            assertThat(strip.frames).hasSize(number + 1).last().isEqualTo(frame);
            strip.after(16);
        }
        assertThat(strip.holdNanos).isEqualTo(2_500_000_000L);
    }

    @Test
    void aStreamThatIsJoinedInTheMiddleOfAFrameFallsIntoStep() {
        Assembly strip = strip(400);
        for (int number = 0; number < 3; number++) {
            for (int universe = number == 0 ? 2 : 1; universe <= 3; universe++) {
                send(strip, part(Peer.noise(1200, number), universe));
            }
            strip.after(10);
        }
        assertThat(strip.frames.subList(1, 3)).containsExactly(Peer.noise(1200, 1), Peer.noise(1200, 2));
    }

    @Test
    void aShortStreamWaitsOnlyForItsFirstFrameAndTheRestIsDark() {
        Assembly strip = strip(400);
        assertThat(send(strip, Dmx.sacn(1, "010203")).after(19).frames).isEmpty();
        assertThat(strip.after(1).frames).containsExactly(Arrays.copyOf(Peer.hex("010203"), 1200));
        assertThat(send(strip, Dmx.sacn(1, "040506")).frames).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"100, 101, true", "100, 100, false", "100, 81, false", "100, 80, true", "255, 0, true", "5, 250, false"
    })
    void aCopyAndAnOvertakenPacketAreDropped(int first, int second, boolean shown) {
        lamp.feed(grey(1).sequence(first).bytes(), grey(2).sequence(second).bytes());
        assertThat(lamp.frames).hasSize(shown ? 2 : 1);
    }

    @Test
    void previewDataOtherStartCodesAndImpossiblePrioritiesAreNotShown() {
        send(grey(1).options(PREVIEW));
        send(grey(2).set(125, 0xDD));
        send(grey(3).priority(201));
        send(grey(4).priority(0));
        assertThat(levels()).containsExactly(4);
    }

    @Test
    void theHighestPriorityWinsAndAmongEqualsTheFirst() {
        send(grey(1).source(1));
        send(grey(2).source(2));
        send(grey(3).source(3).priority(101));
        send(grey(4).source(1));
        send(grey(5).source(3).priority(50));
        send(grey(6).source(1));
        assertThat(levels()).containsExactly(1, 3, 5, 6);
    }

    @Test
    void aSilentSourceGivesWayAfterTwoAndAHalfSecondsAndItsFrameStaysUntilThen() {
        send(grey(1).source(1).priority(200));
        for (int second = 0; second < 3; second++) {
            send(lamp.after(900), grey(2).source(2));
        }
        assertThat(levels()).containsExactly(1, 1, 1, 2);
    }

    @Test
    void terminationEndsTheStreamOnceAndItsLevelsAreNotShown() {
        send(grey(1));
        send(grey(2).source(9).options(TERMINATED));
        assertThat(lamp.ends).isZero();
        for (int copy = 0; copy < 3; copy++) {
            send(grey(3).options(TERMINATED));
        }
        assertThat(lamp.ends).isOne();
        assertThat(levels()).containsExactly(1);
    }

    @Test
    void terminationHandsOverAtOnceIfAnotherSourceIsWaiting() {
        send(grey(1).source(1));
        send(grey(2).source(2).priority(150));
        send(grey(2).source(2).priority(150).options(TERMINATED));
        send(grey(3).source(1));
        assertThat(lamp.ends).isZero();
        send(grey(3).source(1).options(TERMINATED));
        assertThat(levels()).containsExactly(1, 2, 3);
        assertThat(lamp.ends).isOne();
    }

    @Test
    void dataWaitsForSyncOnlyOnceSyncHasBeenSeen() {
        send(grey(1).sync(7)).feed(Dmx.sacnSync(7, 1));
        send(grey(2).sync(7));
        send(grey(3).sync(7)).after(100).feed(Dmx.sacnSync(8, 2), Dmx.sacnSync(7, 1));
        assertThat(levels()).containsExactly(1);
        lamp.feed(Dmx.sacnSync(7, 2));
        send(grey(4));
        assertThat(levels()).containsExactly(1, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, FORCE_SYNC})
    void whenSyncIsLostThePictureGoesOn(int options) {
        send(grey(1).sync(7)).feed(Dmx.sacnSync(7, 1));
        for (int second = 0; second < 4; second++) {
            send(lamp.after(900), grey(2).sync(7).options(options));
        }
        assertThat(levels()).startsWith(1, 1, 1, 2).endsWith(2, 2);
        send(grey(3).sync(7)).feed(Dmx.sacnSync(7, 2));
        assertThat(levels()).endsWith(3);
    }
}
