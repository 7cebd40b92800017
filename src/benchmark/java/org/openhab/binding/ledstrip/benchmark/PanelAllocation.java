package org.openhab.binding.ledstrip.benchmark;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;

/** What a steady frame of a scrolling text and of a GIF allocates on a panel of 64 × 64. */
final class PanelAllocation {
    private static final int SIDE = 64;
    private static final int WARM_UP_FRAMES = 8000;
    private static final int FRAMES = 2000;
    private static final int RUNS = 3;

    private PanelAllocation() {}

    /**
     * The JVM's count of the bytes that 2000 frames allocate on a virtual panel, after 8000 to warm up. It is the least
     * of three runs, since the JVM allocates a little on the thread whenever C2 compiles; each run has several laps of
     * the text. The text has an icon, a value and a palette. The GIF has 20 frames of 100 × 100, so each is scaled. A
     * text allocates when it is filled in again, which is when a value or the time in it changes.
     */
    static Row measure() throws IOException {
        Path folder = Path.of("target", "benchmark", "panel");
        writeGif(Files.createDirectories(folder.resolve("images")).resolve("moving.gif"));
        long text =
                bytes(folder, ChannelSpec.TEXT, "{icon:washer} The washing is done, and it is {outside:1}° outside");
        long gif = bytes(folder, ChannelSpec.IMAGE, "moving");
        return new Row(
                "Scrolling text and a GIF on 64 × 64, in a steady frame",
                "0 bytes",
                Row.text("text: %d bytes; GIF: %d bytes; each in %d frames", text, gif, FRAMES),
                text == 0 && gif == 0);
    }

    private static long bytes(Path folder, ChannelSpec channel, String command) {
        SteppedTime time = new SteppedTime();
        try (House house = new House(time, UserFolder.at(folder))) {
            StripController strip = house.start(
                    "panel", 0, Map.of("device", "virtual", "leds", SIDE * SIDE, "width", SIDE, "refreshInterval", 0));
            strip.light(StripState.STRIP).send(ChannelSpec.PALETTE, "rainbow");
            strip.light(StripState.STRIP).send(channel, command);
            play(time, WARM_UP_FRAMES);
            long frames = House.frames(strip);
            long bytes = Long.MAX_VALUE;
            for (int run = 0; run < RUNS; run++) {
                long before = Threads.ownAllocatedBytes();
                play(time, FRAMES);
                bytes = Math.min(bytes, Threads.ownAllocatedBytes() - before);
            }
            House.requireOnline(strip);
            if (House.frames(strip) - frames < (long) RUNS * FRAMES) {
                throw new IllegalStateException("The panel sent only " + (House.frames(strip) - frames) + " frames.");
            }
            return bytes;
        }
    }

    private static void play(SteppedTime time, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            time.step();
        }
    }

    /** Larger than the panel, so that each frame is scaled. */
    private static void writeGif(Path file) throws IOException {
        Files.deleteIfExists(file);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < 20; frame++) {
                BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_BYTE_INDEXED);
                for (int pixel = 0; pixel < 100 * 100; pixel++) {
                    image.setRGB(pixel % 100, pixel / 100, (pixel + frame) * 0x01050B);
                }
                writer.writeToSequence(new IIOImage(image, null, null), null);
            }
            writer.endWriteSequence();
        }
    }
}
