package org.openhab.binding.ledstrip.internal.output.spi.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.testing.Pulses;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.Sigrok;

class EncoderTest {
    private static final byte[] FRAME = HexFormat.of().parseHex("ff0000" + "00ff00" + "0000ff" + "123456");

    @Test
    void anyFrameOnAnyChipAndBoardDecodesBackWithEveryPulseInItsWindow() {
        Set<String> cases = new HashSet<>();
        Seeded.forAll(400, random -> {
            Chip chip = Seeded.oneOf(random, Strips.oneWireChips().toArray(Chip[]::new));
            String board = Strips.BOARDS.get(random.nextInt(4));
            List<String> letters =
                    new ArrayList<>(List.of(chip.colorOrder().toString().split("")));
            Collections.shuffle(letters, random);
            ColorOrder order = new ColorOrder(String.join("", letters));
            Waveform waveform = inAnyBuffer(random, chip, Strips.clock(board), 1 + random.nextInt(40));
            cases.add(waveform.symbols().bits() + " bits, " + order.channels() + " colours");
            byte[] frame = new byte[waveform.leds() * order.channels()];
            random.nextBytes(frame);
            boolean isSingle = letters.equals(List.of("W", "W", "W"));
            IntStream.range(0, frame.length)
                    .filter(at -> isSingle && at % 3 > 0)
                    .forEach(at -> frame[at] = 0);

            byte[] spi = throughAnyBuffer(random, new Encoder(waveform, order), frame, waveform.frameBytes());

            String inFrame = letters.contains("R") ? "RGBWC" : letters.contains("A") ? "WCA" : "WCX";
            int outputs = isSingle ? 1 : letters.size();
            byte[] expected = new byte[isSingle ? (waveform.leds() + 2) / 3 * 3 : waveform.leds() * outputs];
            for (int i = 0; i < waveform.leds() * outputs; i++) {
                int channel = inFrame.indexOf(letters.get(i % outputs));
                expected[i] = channel < 0 ? 0 : frame[i / outputs * order.channels() + channel];
            }
            double hertz = Pulses.realHertz(Pulses.PARENT_HERTZ.get(board), waveform.requestHertz());
            assertThat(Pulses.decode(chip.id(), hertz, spi)).isEqualTo(expected);
            PulseDecoder chain = new PulseDecoder(waveform, order);
            chain.read(spi);
            byte[] shown = new byte[frame.length];
            chain.copyShown(shown);
            assertThat(shown).isEqualTo(frame);
        });
        assertThat(cases)
                .contains(
                        "3 bits, 3 colours",
                        "4 bits, 3 colours",
                        "8 bits, 3 colours",
                        "4 bits, 4 colours",
                        "4 bits, 5 colours");
    }

    private static Waveform inAnyBuffer(Random random, Chip chip, SpiClock clock, int leds) throws Exception {
        try {
            return WaveformSolver.solve(chip, clock, leds, random.nextInt(2000));
        } catch (FrameTooLargeException refusal) {
            return WaveformSolver.solve(chip, clock, leds, refusal.bytesNeeded());
        }
    }

    /** The buffer is heap or native, of either byte order, and starts dirty, as does the encoder. */
    private static byte[] throughAnyBuffer(Random random, Encoder encoder, byte[] frame, int size) {
        byte[] spi = new byte[size];
        random.nextBytes(spi);
        ByteBuffer buffer = random.nextBoolean() ? ByteBuffer.allocate(size) : ByteBuffer.allocateDirect(size);
        buffer.order(Seeded.oneOf(random, ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN));
        encoder.encode(Arrays.copyOf(spi, frame.length), buffer);
        buffer.put(0, spi);
        encoder.encode(frame, buffer);
        buffer.get(spi);
        return spi;
    }

    @ParameterizedTest
    @CsvSource({"sk6813, pi4, 4096", "sk6813, pi5, 300", "sk6812-mini, pi1, 230", "ws2812b, pi3, 4096"})
    void sigrokReadsTheSameColours(String chip, String board, int buffer) throws Exception {
        Waveform waveform = WaveformSolver.solve(Strips.chip(chip), Strips.clock(board), 4, buffer);
        assertThat(Sigrok.colors(waveform.realHertz(), Strips.encode(waveform, FRAME)))
                .containsExactly("ff0000", "00ff00", "0000ff", "123456");
    }

    @Test
    void aLineThatRestsHighIsResetBeforeTheFirstLed() {
        Waveform waveform = WaveformSolver.solve(Strips.chip("sk6813"), Strips.clock("pi4"), 2);
        Pulses dark = Pulses.measure("sk6813", waveform.realHertz(), Strips.encode(waveform, new byte[6]));
        assertThat(dark.lowBeforeMicros()).isBetween(300.0, 302.0);
        assertThat(dark.bytes()).isEqualTo(new byte[6]);
    }

    @Test
    void aFrameOrAnOrderOfTheWrongLengthIsRefused() {
        Waveform waveform = WaveformSolver.solve(Strips.chip("sk6813"), Strips.clock("pi4"), 3);
        assertThatThrownBy(() -> Strips.encode(waveform, FRAME))
                .hasMessage("The frame has 12 bytes, but 3 LEDs take 9.");
        assertThatThrownBy(() -> new Encoder(waveform, new ColorOrder("GRBW")))
                .hasMessageContainingAll("GRBW", "sk6813");
    }
}
