package org.openhab.binding.ledstrip.internal.library.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.render.display.Icons;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.binding.ledstrip.testing.Rig;

class PicturesTest {
    private static final int[] COLORS = {0, 0xFF0000, 0x00FF00, 0x0000FF};

    @TempDir
    Path folder;

    private Path file(String name) throws IOException {
        return Files.createDirectories(folder.resolve("images")).resolve(name);
    }

    private Picture decode(byte[] bytes) throws IOException {
        return PictureDecoder.decode(Files.write(folder.resolve("any"), bytes), pixels -> {});
    }

    private Rig panel() {
        return Rig.started("leds=8 width=4 refreshInterval=0").in(folder);
    }

    /** Red on the left, and blue on the right. */
    private static byte[] halves(String format, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height)
                .forEach(at -> image.setRGB(at % width, at / width, at % width < width / 2 ? 0xFF0000 : 0x0000FF));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** A GIF of 4 × 2 by the specification, in which colour 0 is clear. Each frame is left, top, disposal, centiseconds, and one row. */
    private static byte[] gif(int[]... frames) {
        ByteBuffer out = ByteBuffer.allocate(100 * frames.length + 100).order(ByteOrder.LITTLE_ENDIAN);
        out.put("GIF89a".getBytes(StandardCharsets.US_ASCII)).put(HexFormat.of().parseHex("04000200810000"));
        IntStream.of(COLORS)
                .forEach(rgb ->
                        out.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb));
        for (int[] frame : frames) {
            out.put(HexFormat.of().parseHex("21f904"))
                    .put((byte) (frame[2] << 2 | 1))
                    .putShort((short) frame[3])
                    .putShort((short) 0);
            out.put((byte) ',')
                    .putShort((short) frame[0])
                    .putShort((short) frame[1])
                    .putShort((short) (frame.length - 4))
                    .putShort((short) 1)
                    .put((byte) 0);
            // With a smallest code size of 7, every code is one byte: clear, the pixels, and the end.
            out.put((byte) 7).put((byte) (frame.length - 2)).put((byte) 0x80);
            IntStream.of(frame).skip(4).forEach(color -> out.put((byte) color));
            out.put((byte) 0x81).put((byte) 0);
        }
        return Arrays.copyOf(out.put((byte) ';').array(), out.position());
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aPictureIsScaledToFit(String format) throws IOException {
        Files.write(file("Flag." + format), halves(format, 1280, 640));
        Rig rig = panel().send("desk image Flag." + format);
        assertThat(rig.led(0)[0]).isGreaterThan(250);
        assertThat(rig.led(1)[2]).isLessThan(30);
        assertThat(rig.led(4)[2]).isGreaterThan(250);
        assertThat(rig.reads("desk image")).isEqualTo("flag");
        assertThat(rig.restart("").frames.get(0).led(7)[0]).isGreaterThan(250);
    }

    @Test
    void itKeepsItsProportionsOverTheBackgroundAndFollowsItsFile() throws IOException {
        Files.write(file("flag.png"), halves("png", 6, 6));
        Rig rig = panel().send("desk image flag", "desk background 120,100,100");
        assertThat(Panel.of(rig)).isEqualTo("GRBG\nGRBG\n");
        Files.write(file("flag.png"), halves("png", 2, 1));
        assertThat(Panel.of(rig.pass(3000))).isEqualTo("RRBB\nRRBB\n");
        assertThat(rig.send("desk color red").letters()).isEqualTo("RRRRRRRR");
        assertThat(rig.reads("desk image")).isEqualTo("none");
    }

    @Test
    void aGreyPictureKeepsItsGrey() throws IOException {
        BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setPixels(0, 0, 2, 1, new int[] {100, 100});
        ImageIO.write(grey, "png", file("grey.png").toFile());
        assertThat(panel().send("desk image grey").led(0)).containsExactly(100, 100, 100);
    }

    @Test
    void aGifPlaysItsFramesWithTheirPlacesDisposalsAndTimes() throws IOException {
        Files.write(
                file("a.gif"),
                gif(
                        new int[] {0, 0, 1, 20, 1, 1, 1, 1},
                        new int[] {1, 0, 3, 0, 2, 0, 2},
                        new int[] {2, 0, 2, 30, 3},
                        new int[] {0, 1, 1, 10, 3}));
        Rig rig = panel().forget().send("desk image a").pass(1000);
        assertThat(rig.frames.stream()
                        .map(frame -> Panel.rows(frame.letters(), 4).replace('\n', ' ')
                                + (frame.nanos() - rig.frames.get(0).nanos() + 25_000_000) / 100_000_000))
                .startsWith("RRRR .... 0", "RGRG .... 2", "RRBR .... 3", "RR.R B... 6", "RRRR .... 7");
    }

    /** Each pixel by its strongest colour, in rows. */
    private String letters(byte[] bytes, int columns, int rows) throws IOException {
        Raster raster = decode(bytes).frameAt(0).scaledTo(columns, rows);
        return IntStream.range(0, columns * rows)
                .map(at -> raster.get(at % columns, at / columns) & 0x808080)
                .mapToObj(high ->
                        Map.of(0x800000, "R", 0x008000, "G", 0x000080, "B").getOrDefault(high, "."))
                .collect(Collectors.joining());
    }

    private static byte[] jpegWith(String segment, byte[] jpeg) {
        return HexFormat.of().parseHex("ffd8" + segment + HexFormat.of().formatHex(jpeg, 2, jpeg.length));
    }

    /** Stored as red and green above blue and black. */
    @ParameterizedTest
    @CsvSource({"1, RGB.", "2, GR.B", "3, .BGR", "4, B.RG", "5, RBG.", "6, BR.G", "7, .GBR", "8, G.RB", "9, RGB."})
    void aPhotoStandsAsTheCameraWasHeld(int orientation, String upright) throws IOException {
        BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 64 * 32)
                .forEach(at -> image.setRGB(at % 64, at / 64, COLORS[(1 + at % 64 / 32 + at / 1024 * 2) % 4]));
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", stored);
        byte[] photo = jpegWith(
                "ffe100224578696600004d4d002a000000080001011200030000000100%02x000000000000".formatted(orientation),
                stored.toByteArray());

        assertThat(letters(photo, 2, 2)).isEqualTo(upright);
        assertThat(decode(photo).columnsAt(8)).isEqualTo(orientation >= 5 && orientation <= 8 ? 4 : 16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aPanoramaKeepsItsProportions(String format) throws IOException {
        byte[] panorama = halves(format, 9000, 9);

        assertThat(letters(panorama, 2, 1)).isEqualTo("RB");
        assertThat(decode(panorama).rowsAt(4000)).isEqualTo(4);
    }

    @Test
    void aCmykJpegHasItsInksAndItsBlack() throws IOException {
        WritableRaster inks = WritableRaster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 1, 1, 4, null);
        inks.setPixel(0, 0, new int[] {255, 128, 0, 128});
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(inks, null, null));
        }

        assertThat(decode(jpegWith("ffee000e41646f626500640000000000", bytes.toByteArray()))
                        .frameAt(0)
                        .get(0, 0))
                .isEqualTo(0xFF804000);
    }

    @Test
    void aGifWithFewInterlacedRowsOrTwoClearCodesKeepsItsOrder() throws IOException {
        String start = "474946383961" + "01000300810000" + "000000ff000000ff000000ff" + "2c0000000001000300";

        assertThat(letters(HexFormat.of().parseHex(start + "40" + "0705" + "8001030281" + "003b"), 1, 3))
                .isEqualTo("RGB");
        assertThat(letters(HexFormat.of().parseHex(start + "00" + "0707" + "80018080020381" + "003b"), 1, 3))
                .isEqualTo("RGB");
    }

    @Test
    void aGifInTilesIsOneStillPicture() throws IOException {
        byte[] tiles = gif(new int[] {0, 0, 1, 0, 1, 1, 1, 1}, new int[] {0, 1, 1, 0, 3, 3, 3, 3});

        assertThat(letters(tiles, 1, 2)).isEqualTo("RB");
        assertThat(decode(tiles).changesAfter(0)).isInfinite();
    }

    @Test
    void aUsersPictureIsAnIconToo() throws IOException {
        Files.write(file("flag.png"), halves("png", 8, 8));
        assertThat(Panel.of(Panel.red().in(folder).send("desk text {icon:flag}")))
                .isEqualTo("............RRRRBBBB............\n".repeat(8));
    }

    @Test
    void everyIconIsItsOwnPictureAndLooksTheSameInAText() {
        assertThat(Icons.ALL.keySet().stream().map(icon -> {
                    String rows = Panel.showing("{icon:" + icon + "}");
                    assertThat(Panel.of(Panel.red().send("desk image " + icon))).isEqualTo(rows);
                    return rows;
                }))
                .hasSizeGreaterThan(20)
                .doesNotHaveDuplicates();
    }

    @Test
    void anOversizedOrDamagedFileIsRefusedWithItsCause() throws IOException {
        byte[] huge = halves("png", 2, 2);
        ByteBuffer.wrap(huge).putInt(16, 60_000).putInt(20, 60_000);
        assertThatThrownBy(() -> decode(huge)).hasMessageContaining("a checksum is wrong");
        CRC32 sum = new CRC32();
        sum.update(huge, 12, 17);
        ByteBuffer.wrap(huge).putInt(29, (int) sum.getValue());
        assertThatThrownBy(() -> decode(huge)).hasMessageContaining("is 60000 × 60000 pixels, but the limit is 32768");

        assertThatThrownBy(() -> decode(
                        gif(Collections.nCopies(1001, new int[] {0, 0, 0, 0, 1}).toArray(int[][]::new))))
                .hasMessageContaining("1000 frames");
        for (String format : List.of("png", "gif", "jpeg")) {
            byte[] whole = halves(format, 16, 16);
            IntStream.range(0, whole.length)
                    .forEach(length -> assertThatThrownBy(() -> decode(Arrays.copyOf(whole, length)))
                            .isInstanceOf(InvalidInputException.class));
        }
    }

    @Test
    void aBadFileIsNamedAndTheOthersLoad() throws IOException {
        Files.writeString(file("page.png"), "<html>");
        try (RandomAccessFile big = new RandomAccessFile(file("big.gif").toFile(), "rw")) {
            big.setLength(Limits.IMAGE_BYTES + 1);
        }
        Files.write(file("flag.png"), halves("png", 2, 1));
        Rig rig = panel().send("desk image flag");
        assertThatThrownBy(() -> rig.send("desk image page"))
                .hasMessageContaining("page.png' is not a PNG, JPEG or GIF");
        assertThatThrownBy(() -> rig.send("desk image big")).hasMessageContaining("larger than the limit");
        assertThatThrownBy(() -> rig.send("desk image ../flag")).hasMessageContaining("Unknown image");
        assertThat(Panel.of(rig)).isEqualTo("RRBB\nRRBB\n");
    }

    @Test
    void aFileWithAnyByteChangedLoadsOrIsRefused() throws IOException {
        Random random = new Random(6);
        int refused = 0;
        List<byte[]> files =
                List.of(halves("jpeg", 16, 16), halves("gif", 16, 16), gif(new int[] {0, 0, 3, 5, 1, 2}, new int[] {
                    1, 1, 2, 5, 3
                }));
        for (int round = 0; round < 300; round++) {
            byte[] bytes = files.get(round % 3).clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                assertThat(decode(bytes).pixels()).isPositive();
            } catch (InvalidInputException named) {
                refused++;
            }
        }
        assertThat(refused).isBetween(30, 270);
    }
}
