package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;
import org.openhab.binding.ledstrip.internal.output.Device;

/** Frames as each program cuts them, read with no setting. */
class UniversePackingTest {
    private int sequence;

    private enum Sender {
        HYPERION("hyperion on tv", 512, false),
        HYPERHDR("hyperhdr on tv", 512, false),
        XLIGHTS("xLights 4711", 510, false),
        XLIGHTS_512("xLights 4711", 512, false),
        LEDFX("Desk", 510, true),
        UNKNOWN("Script", 512, false);

        private final String source;
        private final int size;
        private final boolean pads;

        Sender(String source, int size, boolean pads) {
            this.source = source;
            this.size = size;
            this.pads = pads;
        }
    }

    private static Assembly strip(int leds, int bytesPerLed, int size) {
        return new Assembly(new StreamInput(StreamCodec.SACN, 1, 1, bytesPerLed, size, bytesPerLed == 4), leds);
    }

    private byte[] shown(Assembly strip, Sender sender, int priority, byte[] frame) {
        sequence++;
        for (int at = 0; at < frame.length; at += sender.size) {
            byte[] slots = Arrays.copyOfRange(frame, at, Math.min(frame.length, at + sender.size));
            strip.feed(Dmx.sacn(1 + at / sender.size, sender.pads ? Arrays.copyOf(slots, 512) : slots)
                    .name(sender.source)
                    .source(sender.size % 10)
                    .priority(priority)
                    .sequence(sequence)
                    .bytes());
        }
        return strip.after(25).last();
    }

    @ParameterizedTest
    @EnumSource(Sender.class)
    void everyFrameIsRightFromTheFirstOn(Sender sender) {
        for (int leds : new int[] {1, 128, 170, 171, 175, 340, 341, 342, 511, 512, 600, 1024}) {
            for (String color : List.of("FF0000", "00FF00", "0000FF")) {
                Assembly strip = strip(leds, 3, Universes.AUTO);
                for (byte[] frame :
                        List.of(Peer.hex(color.repeat(leds)), new byte[leds * 3], Peer.noise(leds * 3, 1))) {
                    strip.frames.clear();
                    assertThat(shown(strip, sender, 100, frame))
                            .as("%d of %s", leds, color)
                            .isEqualTo(frame);
                    assertThat(strip.frames).hasSize(1);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "LEDFX", mode = EnumSource.Mode.EXCLUDE)
    void aStripWithWhiteTakesRgbAndRgbw(Sender sender) {
        for (int leds : new int[] {60, 128, 170, 175, 256, 340, 600}) {
            for (int bytes : new int[] {3, 4}) {
                Assembly strip = strip(leds, 4, Universes.AUTO);
                for (int number = 0; number < 3; number++) {
                    byte[] frame = Peer.noise(leds * bytes, number);
                    assertThat(shown(strip, sender, 100, frame))
                            .as("%d of %d", leds, bytes)
                            .isEqualTo(frame);
                }
            }
        }
    }

    @Test
    void aSenderThatTakesOverIsReadInItsOwnWay() {
        Assembly strip = strip(400, 3, Universes.AUTO);
        byte[] frame = Peer.noise(1200, 1);
        shown(strip, Sender.HYPERION, 100, frame);
        shown(strip, Sender.LEDFX, 150, frame);
        assertThat(shown(strip, Sender.LEDFX, 150, frame)).isEqualTo(frame);
    }

    @Test
    void aSetSizeHoldsWhateverTheLastSlotsSay() {
        byte[] slots = Peer.noise(525, 1);
        assertThat(Arrays.copyOfRange(shown(strip(175, 3, 510), Sender.HYPERION, 100, slots), 510, 523))
                .isEqualTo(Arrays.copyOfRange(slots, 512, 525));
    }

    @Test
    void theNextStripsUniverseStartsNoStream() {
        assertThat(strip(128, 4, Universes.AUTO)
                        .feed(Dmx.sacn(2, "01020304").bytes())
                        .after(25)
                        .frames)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sacn", "artnet"})
    void aStripSendsUniversesOfItsSizeAndReadsThemBack(String scheme) throws Exception {
        StreamCodec codec = "sacn".equals(scheme) ? StreamCodec.SACN : StreamCodec.ARTNET;
        byte[] blue = Peer.hex("0000FF".repeat(175));
        try (Loopback receiver = new Loopback()) {
            String device = scheme + "://" + Loopback.HOST + ":" + receiver.port() + "?universe=1";
            Device sized = StripSettings.parse(
                            Map.of("device", device, "chip", "sk6813", "leds", 175, "universeSize", 512),
                            ChipCatalog.builtIn())
                    .device();
            assertThat(sized)
                    .isEqualTo(Device.parse(device + "&universeSize=512"))
                    .isEqualTo(Device.parse(sized.toString()));
            try (Strip strip = ((Device.Network) sized).target().open("desk", 175, 3)) {
                strip.show(blue);
                List<byte[]> packets = receiver.drain();
                assertThat(packets.get(0)).endsWith(Arrays.copyOf(blue, 512));
                assertThat(new Assembly(new StreamInput(codec, 1, 1, 3), 175)
                                .feed(packets)
                                .last())
                        .isEqualTo(blue);
            }
        }
    }
}
