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

    private enum Program {
        HYPERION("hyperion on tv", 512, false),
        HYPERHDR("hyperhdr on tv", 512, false),
        XLIGHTS("xLights 4711", 510, false),
        XLIGHTS_512("xLights 4711", 512, false),
        LEDFX("Desk", 510, true),
        /** These two use LedFx's library as it does. */
        PYTHON("default source name", 512, true),
        NAMED_PYTHON("Stairs", 512, true),
        UNKNOWN("Script", 512, false);

        private final String source;
        private final int size;
        private final boolean pads;

        Program(String source, int size, boolean pads) {
            this.source = source;
            this.size = size;
            this.pads = pads;
        }
    }

    private static Assembly strip(int leds, int bytesPerLed, int size) {
        return new Assembly(new StreamInput(StreamCodec.SACN, 1, 1, bytesPerLed, size, bytesPerLed == 4), leds);
    }

    private byte[] shown(Assembly strip, Program sender, int priority, byte[] frame) {
        sequence++;
        for (int at = 0; at < frame.length; at += sender.size) {
            byte[] slots = Arrays.copyOfRange(frame, at, Math.min(frame.length, at + sender.size));
            strip.feed(Dmx.sacn(1 + at / sender.size, sender.pads ? Arrays.copyOf(slots, 512) : slots)
                    .name(sender.source)
                    .source(sender.size % 10)
                    .sync(sender.pads ? 63_999 : 0)
                    .priority(priority)
                    .sequence(sequence)
                    .bytes());
        }
        return strip.after(25).last();
    }

    @ParameterizedTest
    @EnumSource(names = ".*PYTHON", mode = EnumSource.Mode.MATCH_NONE)
    void everyFrameIsRightFromTheFirstOn(Program sender) {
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
    @EnumSource(names = "LEDFX|.*PYTHON", mode = EnumSource.Mode.MATCH_NONE)
    void aStripWithWhiteTakesRgbAndRgbw(Program sender) {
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

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void soItDoesWhereRgbFillsItsLastUniverse(int bytes) {
        byte[] frame = Peer.noise(512 * bytes, 1);

        assertThat(shown(strip(512, 4, Universes.AUTO), Program.HYPERHDR, 100, frame))
                .isEqualTo(frame);
    }

    /** One colour on the first LEDs, and the rest dark. */
    private static byte[] bar(String color, int lit, int leds) {
        return Arrays.copyOf(Peer.hex(color.repeat(lit)), leds * color.length() / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 60, 128, 150, 170, 171, 300, 600})
    void ledFxIsRgbOnAStripWithWhite(int leds) {
        for (String color : List.of("FF0000", "0000FF", "808080", "FF8000")) {
            Assembly strip = strip(leds, 4, Universes.AUTO);
            strip.feed(Dmx.sacn(1, new byte[512]).name("Desk").bytes());
            for (byte[] frame : List.of(
                    bar(color, 1, leds), bar(color, 5, leds), Peer.noise(leds * 3, 1), bar(color, leds, leds))) {
                assertThat(shown(strip, Program.LEDFX, 100, frame)).as(color).isEqualTo(frame);
            }
        }
    }

    @Test
    void anotherDeviceOfLedFxInTheNextUniverseChangesNothing() {
        Assembly strip = strip(150, 4, Universes.AUTO);
        byte[] frame = Peer.noise(450, 1);
        shown(strip, Program.LEDFX, 100, frame);

        strip.feed(Dmx.sacn(2, Peer.noise(512, 2)).source(9).sync(63_999).bytes());

        assertThat(shown(strip, Program.LEDFX, 100, frame)).isEqualTo(frame);
    }

    @ParameterizedTest
    @EnumSource(names = {"PYTHON", "NAMED_PYTHON"})
    void aScriptWithLedFxsLibraryStaysRgbw(Program script) {
        for (int leds : new int[] {20, 60, 128, 150, 175, 256, 600}) {
            for (byte[] frame : List.of(
                    bar("000000FF", 3, leds),
                    bar("FF000000", leds / 2, leds),
                    bar("FF8000C0", leds / 2, leds),
                    bar("FFFFFFFF", leds, leds),
                    Peer.noise(leds * 4, 1))) {
                assertThat(shown(strip(leds, 4, Universes.AUTO), script, 100, frame))
                        .as("%d LEDs", leds)
                        .isEqualTo(frame);
            }
        }
    }

    @Test
    void aScriptThatOnceWentPastAnRgbFrameOrHasNoNameIsRgbwWhateverItShows() {
        byte[] oneLed = bar("FFFFFFFF", 1, 60);
        Assembly strip = strip(60, 4, Universes.AUTO);
        shown(strip, Program.NAMED_PYTHON, 100, Peer.noise(240, 1));

        assertThat(shown(strip, Program.NAMED_PYTHON, 100, oneLed)).isEqualTo(oneLed);
        assertThat(shown(strip(60, 4, Universes.AUTO), Program.PYTHON, 100, oneLed))
                .isEqualTo(oneLed);
    }

    @Test
    void aSenderThatTakesOverIsReadInItsOwnWay() {
        Assembly strip = strip(400, 3, Universes.AUTO);
        byte[] frame = Peer.noise(1200, 1);
        shown(strip, Program.HYPERION, 100, frame);
        shown(strip, Program.LEDFX, 150, frame);
        assertThat(shown(strip, Program.LEDFX, 150, frame)).isEqualTo(frame);
    }

    @Test
    void aSetSizeHoldsWhateverTheLastSlotsSay() {
        byte[] slots = Peer.noise(525, 1);
        assertThat(Arrays.copyOfRange(shown(strip(175, 3, 510), Program.HYPERION, 100, slots), 510, 523))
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
