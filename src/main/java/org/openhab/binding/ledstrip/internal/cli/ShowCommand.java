package org.openhab.binding.ledstrip.internal.cli;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Sends one frame, exactly as typed. */
@Command(
        name = "show",
        description = "Sends one frame exactly as given, with no gamma, and exits.",
        sortOptions = false)
@NonNullByDefault
final class ShowCommand implements Callable<Integer> {
    private static final Pattern COLOR = Pattern.compile("(?:#|0[xX])?((?:\\p{XDigit}{2}){3,5})");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

    @Spec
    private CommandSpec command;

    @Mixin
    private StripOptions strip;

    @ArgGroup(multiplicity = "1")
    private Picture picture;

    /** What to show: one of the two. */
    static final class Picture {
        @Option(
                names = "--color",
                paramLabel = "RRGGBB",
                description = "One color for all; RRGGBBWW with white, RRGGBBWWCC with a warm and a cool one.")
        private @Nullable String color;

        @Option(names = "--pixels", paramLabel = "RRGGBB,...", description = "A color for each; the rest are dark.")
        private String pixels = "";
    }

    @Override
    public Integer call() throws StripException {
        Chip chip = strip.chip();
        strip.send(frame(chip, strip.leds())).ifPresent(shown -> print(shown, strip.channels()));
        return 0;
    }

    private byte[] frame(Chip type, int count) {
        String color = picture.color;
        List<byte[]> colors = color == null ? pixels(type) : Collections.nCopies(count, bytes("--color", color, type));
        if (colors.size() > count) {
            throw new InvalidInputException("--pixels has " + colors.size() + " colors, but --leds is " + count
                    + ". Give fewer colors or more LEDs.");
        }
        int channels = strip.channels();
        byte[] frame = new byte[count * channels];
        for (int led = 0; led < colors.size(); led++) {
            System.arraycopy(colors.get(led), 0, frame, led * channels, colors.get(led).length);
        }
        return frame;
    }

    private List<byte[]> pixels(Chip type) {
        return SEPARATOR
                .splitAsStream(Spelling.tidy(picture.pixels))
                .map(pixel -> bytes("A color in --pixels", pixel, type))
                .toList();
    }

    private byte[] bytes(String name, String typed, Chip type) {
        Matcher color = COLOR.matcher(Spelling.tidy(typed));
        if (!color.matches()) {
            throw new InvalidInputException(name + " is " + Quote.of(typed)
                    + ", but must be six hex digits, such as FF8000, and two more for each white LED of the chip.");
        }
        byte[] bytes = HexFormat.of().parseHex(color.group(1));
        if (bytes.length > strip.channels()) {
            throw new InvalidInputException(name + " is " + Quote.of(typed) + ", but the chip " + type.id()
                    + (type.colorOrder().whites() == 0
                            ? " has no white LED. Give six hex digits."
                            : " takes only one white here. Give six or eight hex digits."));
        }
        return bytes;
    }

    /** What a virtual strip read from the pulses, in the form of {@code --pixels}. */
    private void print(byte[] shown, int channels) {
        command.commandLine()
                .getOut()
                .println(IntStream.range(0, shown.length / channels)
                        .mapToObj(led ->
                                HexFormat.of().withUpperCase().formatHex(shown, led * channels, (led + 1) * channels))
                        .collect(Collectors.joining(",")));
    }
}
