package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.board.FrameFit;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.TimingReport;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Waveform;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code timing}: the waveform for a chip on a board, beside the datasheet. It looks at no hardware. */
@Command(
        name = "timing",
        description = "Shows the pulses that a board would send to a chip, beside the chip's windows.")
@NonNullByDefault
final class TimingCommand implements Callable<Integer> {

    @Spec
    private CommandSpec command;

    @Mixin
    private ChipOptions chips;

    @Option(names = "--chip", required = true, paramLabel = "C", description = "A chip; 'chips' lists them.")
    private String typedChip = "";

    @Option(names = "--board", required = true, paramLabel = "B", description = "pi1, pi3, pi4 or pi5.")
    private String typedBoard = "";

    @Option(names = "--leds", paramLabel = "N", description = "The number of LEDs (default: ${DEFAULT-VALUE}).")
    private String typedLeds = "60";

    @Option(
            names = "--buffer",
            paramLabel = "BYTES",
            description = "The kernel's spidev.bufsiz (default: ${DEFAULT-VALUE}, as the manual advises).")
    private String typedBuffer = "65536";

    @Option(
            names = "--spi-clock",
            paramLabel = "MHZ",
            description = "For a chip with a clock line. The default is the chip's.")
    private String spiClock = "";

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        Chip chip = chips.catalog().get(typedChip);
        Board board = Spelling.choose("board", typedBoard, Board.class);
        int leds = Numbers.whole("--leds", typedLeds, 1, Limits.LEDS);
        int bufferBytes = Numbers.whole("--buffer", typedBuffer, 1, 1 << 24);
        Protocol best = Protocol.best(chip, board.clock(), leds, chip.spiClockFor(spiClock));
        Protocol protocol = fit(best, board, bufferBytes);
        List<String> notes =
                bufferBytes > FrameFit.DEFAULT_BUFFER_BYTES ? notesOnDefaultBuffer(protocol, board) : List.of();
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(JsonText.write(toJson(protocol, board, bufferBytes, notes)));
            return 0;
        }
        out.println("Chip        " + chip.label());
        out.println("Board       " + board.label() + ", SPI divided from "
                + board.clock().parentHertz() / 1_000_000 + " MHz");
        out.println("Buffer      spidev.bufsiz=" + bufferBytes + " is assumed");
        TimingReport.lines(protocol).forEach(out::println);
        notes.forEach(note -> out.printf("%n%s%n", note));
        return 0;
    }

    private static Protocol fit(Protocol best, Board board, int bufferBytes) {
        int longest = FrameFit.longestTransfer(bufferBytes);
        Protocol protocol = FrameFit.within(longest, best, board.clock());
        if (protocol.frameBytes() <= longest) {
            return protocol;
        }
        String cure = protocol.frameBytes() > FrameFit.UNBROKEN_BYTES
                ? "a transfer has at most " + FrameFit.UNBROKEN_BYTES
                        + " in one piece. Share the LEDs between several buses"
                : "the buffer holds " + bufferBytes + ". Raise spidev.bufsiz and --buffer";
        throw new InvalidInputException(protocol.leds() + " LEDs need " + FrameFit.bufferFor(protocol) + " bytes, but "
                + cure + ", or use at most " + protocol.mostLeds(longest) + " LEDs.");
    }

    private static List<String> notesOnDefaultBuffer(Protocol protocol, Board board) {
        String start = "With the kernel's default buffer of " + FrameFit.DEFAULT_BUFFER_BYTES + " bytes";
        Protocol other = FrameFit.within(FrameFit.DEFAULT_BUFFER_BYTES, protocol, board.clock());
        if (other.frameBytes() > FrameFit.DEFAULT_BUFFER_BYTES) {
            return List.of(start + " only " + other.mostLeds(FrameFit.DEFAULT_BUFFER_BYTES)
                    + " LEDs fit. Set spidev.bufsiz in cmdline.txt and reboot.");
        }
        return other instanceof Waveform waveform && !other.equals(protocol)
                ? List.of(start + " the patterns are " + waveform.symbols().zeroPattern() + " and "
                        + waveform.symbols().onePattern() + ", and the margin is " + Math.round(waveform.marginNanos())
                        + " ns.")
                : List.of();
    }

    private static JsonObject toJson(Protocol protocol, Board board, int bufferBytes, List<String> notes) {
        JsonArray noteArray = new JsonArray();
        notes.forEach(noteArray::add);
        JsonObject object = new JsonObject();
        object.addProperty("chip", protocol.chip().id());
        object.addProperty("board", board.id());
        object.addProperty("leds", protocol.leds());
        object.addProperty("bufferBytes", bufferBytes);
        object.addProperty("parentHertz", board.clock().parentHertz());
        object.addProperty("requestHertz", protocol.requestHertz());
        object.add("clockHertz", rounded(protocol.realHertz()));
        if (protocol instanceof Waveform waveform) {
            JsonArray pulses = new JsonArray();
            waveform.toTiming().pulses().forEach(pulse -> pulses.add(toJson(pulse)));
            object.addProperty("zeroPattern", waveform.symbols().zeroPattern());
            object.addProperty("onePattern", waveform.symbols().onePattern());
            object.add("pulses", pulses);
            object.add("marginNanos", rounded(waveform.marginNanos()));
            object.add("resetMicros", rounded(waveform.resetNanos() / 1000));
        }
        object.addProperty("frameBytes", protocol.frameBytes());
        object.add("maxFrameRate", rounded(protocol.maxFrameRate()));
        object.add("notes", noteArray);
        return object;
    }

    private static JsonObject toJson(Timing.Pulse pulse) {
        JsonObject object = new JsonObject();
        object.addProperty("name", pulse.name());
        object.add("nanos", rounded(pulse.nanos()));
        object.add("minNanos", rounded(pulse.minNanos()));
        object.add("maxNanos", Double.isFinite(pulse.maxNanos()) ? rounded(pulse.maxNanos()) : JsonNull.INSTANCE);
        object.add("marginNanos", rounded(pulse.marginNanos()));
        return object;
    }

    private static JsonElement rounded(double value) {
        return JsonText.number(Numbers.round(value, 2));
    }
}
