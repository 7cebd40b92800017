package org.openhab.binding.ledstrip.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads SPI bytes as a logic analyser and a datasheet would. It shares no code and no figure with the product, so it
 * can judge it.
 *
 * @param bytes the colour bytes in the order of the wire
 * @param marginNanos the least distance from any pulse to the edge of its window; negative outside
 */
public record Pulses(byte[] bytes, double marginNanos, double lowBeforeMicros, double lowAfterMicros) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** The parent of the SPI clock on each board, when it is held still. */
    public static final Map<String, Long> PARENT_HERTZ =
            Map.of("pi1", 250_000_000L, "pi3", 400_000_000L, "pi4", 500_000_000L, "pi5", 200_000_000L);

    /** For each sheet of a chip, as typed from it: the least and the most ns of T0H, T0L, T1H, T1L and the period. */
    private static List<double[]> sheets(String chip) {
        double[] side = {150, 450, 750, 1050, 450, 750, 450, 750, 650, 1850};
        double[] sk6812A0 = {200, 400, 800, 20_000, 600, 1000, 200, 20_000, 1200, 1850};
        double[] sk6812From620 = {200, 400, 800, ANY, 620, 1000, 200, ANY, 1200, ANY};
        return switch (chip) {
            case "sk6813", "sk6813-05" -> one(200, 400, 800, ANY, 650, 1000, 200, ANY, 1200, 1850);
            case "sk6812-side", "sk6812-wwa" -> one(side);
            case "fw1906" -> one(320, 400, 0, ANY, 640, 800, 0, ANY, 1e9 / 900e3, 1e9 / 400e3);
            case "sk6812-mini", "sk6805-mini" -> one(150, 450, 750, 1050, 750, 1050, 150, 450, 650, 1850);
            case "sk6812-ec20", "sk6805-ec20" -> one(200, 400, 800, ANY, 580, 1000, 200, ANY, 1200, ANY);
            case "sk6812" ->
                List.of(new double[] {150, 450, 750, 1050, 450, 750, 450, 750, 1100, 1400}, sk6812A0, sk6812From620);
            case "sk6812-rgbw" -> List.of(side, sk6812A0, sk6812From620);
            case "ws2811", "ws2811-cct", "ws2811-white", "ws2813b-v5", "ws2814", "ws2814a", "ws2805" ->
                one(220, 380, 580, 1000, 580, 1000, 580, 1000, 1250, ANY);
            case "ws2812b-v5", "ws2813-rgbw", "ws2818b" -> one(220, 380, 580, 1000, 580, 1000, 580, 1000, 0, ANY);
            case "ws2812b" ->
                List.of(
                        new double[] {200, 500, 750, 1050, 750, 1050, 200, 500, 1100, 1400},
                        new double[] {250, 550, 700, 1000, 650, 950, 300, 600, 650, 1850},
                        new double[] {220, 380, 750, 1600, 750, 1600, 220, 420, 650, 1850});
            case "ws2812c" -> one(220, 380, 580, 1000, 580, 1000, 220, 420, 0, ANY);
            case "ws2813" ->
                List.of(
                        new double[] {300, 450, 300, 100_000, 750, 1000, 300, 100_000, 950, 1550},
                        new double[] {220, 380, 0, ANY, 580, 1000, 0, ANY, 0, ANY}); // Only the highs of the V5.
            case "ws2815" -> one(220, 380, 580, 1600, 580, 1600, 220, 420, 0, ANY);
            case "ws2815b" -> one(220, 380, 900, 5000, 580, 840, 600, 5000, 1250, ANY);
            case "ws2818" -> one(220, 480, 750, 2000, 750, 2000, 220, 480, 0, ANY);
            case "sm16703" ->
                List.of(
                        new double[] {200, 400, 800, 20_000, 800, 1000, 200, 20_000, 1200, ANY},
                        new double[] {200, 400, 700, ANY, 700, ANY, 200, ANY, 900, 20_000});
            case "ucs1903" -> one(360, 440, 700, 1000, 720, 880, 300, 600, 1200, ANY);
            case "gs8208" -> one(250, 350, 850, 950, 850, 950, 250, 350, 1000, 1850);
            default -> throw new IllegalArgumentException("No datasheet for " + chip);
        };
    }

    private static List<double[]> one(double... sheet) {
        return List.of(sheet);
    }

    /** What all of a chip's sheets allow. */
    private static double[] windows(String chip) {
        return IntStream.range(0, 10)
                .mapToDouble(at -> {
                    DoubleStream figures = sheets(chip).stream().mapToDouble(sheet -> sheet[at]);
                    return (at % 2 == 0 ? figures.max() : figures.min()).orElseThrow();
                })
                .toArray();
    }

    /** The clock that Linux makes from a parent clock: the fastest with an even divider that is not above the request. */
    public static double realHertz(long parentHertz, long requestHertz) {
        long divider = 2;
        while (divider * requestHertz < parentHertz) {
            divider += 2;
        }
        return (double) parentHertz / divider;
    }

    /** The colour bytes in the order of the wire. Fails unless every pulse and both resets are in spec. */
    public static byte[] decode(String chip, double hertz, byte[] spi) {
        Pulses pulses = measure(chip, hertz, spi);
        assertThat(pulses.marginNanos).as("margin of %s at %s Hz", chip, hertz).isPositive();
        assertThat(pulses.lowBeforeMicros).as("reset before the frame").isGreaterThanOrEqualTo(300);
        assertThat(pulses.lowAfterMicros).as("reset after the frame").isGreaterThanOrEqualTo(300);
        return pulses.bytes;
    }

    public static Pulses measure(String chip, double hertz, byte[] spi) {
        double[] windows = windows(chip);
        String line = line(spi);
        List<Integer> bits = new ArrayList<>();
        double margin = ANY;
        for (int rise = line.indexOf('1'); rise >= 0; ) {
            int fall = line.indexOf('0', rise);
            assertThat(fall).as("the end of the last high").isPositive();
            int next = line.indexOf('1', fall);
            double high = (fall - rise) * 1e9 / hertz;
            int bit = high > (windows[1] + windows[4]) / 2 ? 1 : 0;
            bits.add(bit);
            margin = Math.min(margin, inside(windows, 2 * bit, high));
            if (next >= 0) {
                double low = (next - fall) * 1e9 / hertz;
                margin = Math.min(margin, Math.min(inside(windows, 2 * bit + 1, low), inside(windows, 4, high + low)));
            }
            rise = next;
        }
        assertThat(bits.size() % 8).as("bits after the last whole byte").isZero();
        byte[] bytes = new byte[bits.size() / 8];
        for (int i = 0; i < bits.size(); i++) {
            bytes[i / 8] = (byte) (2 * bytes[i / 8] + bits.get(i));
        }
        return new Pulses(
                bytes,
                margin,
                line.indexOf('1') * 1e6 / hertz,
                (line.length() - 1 - line.lastIndexOf('1')) * 1e6 / hertz);
    }

    private static double inside(double[] windows, int window, double nanos) {
        return Math.min(nanos - windows[2 * window], windows[2 * window + 1] - nanos);
    }

    /** The level of the line for each SPI bit, as '0' and '1'. */
    static String line(byte[] spi) {
        StringBuilder line = new StringBuilder();
        for (byte next : spi) {
            line.append(Integer.toBinaryString(0x100 | (next & 0xFF)), 1, 9);
        }
        return line.toString();
    }

    /** The SPI bytes for a line of '0' and '1', filled up with zeros. */
    public static byte[] spi(String line) {
        byte[] spi = new byte[(line.length() + 7) / 8];
        for (int i = 0; i < line.length(); i++) {
            spi[i / 8] |= (byte) ((line.charAt(i) - '0') << (7 - i % 8));
        }
        return spi;
    }

    /** The line for colour bytes, given the SPI bits that spell a 0 and a 1. */
    public static String spell(String zero, String one, byte... colorBytes) {
        return line(colorBytes).chars().mapToObj(bit -> bit == '0' ? zero : one).collect(Collectors.joining());
    }
}
