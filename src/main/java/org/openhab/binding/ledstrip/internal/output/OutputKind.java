package org.openhab.binding.ledstrip.internal.output;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.network.ArtNetTarget;
import org.openhab.binding.ledstrip.internal.output.network.DdpTarget;
import org.openhab.binding.ledstrip.internal.output.network.SacnTarget;
import org.openhab.binding.ledstrip.internal.output.network.WledTarget;
import org.openhab.binding.ledstrip.internal.output.serial.SerialTarget;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The kinds of device, and how each is written. A new output is a line here, and the class that it names. */
@NonNullByDefault
enum OutputKind {
    SPI("/dev/spidev0.0", "(?:/?dev/)?spidev ?\\d{1,5}[.,]\\d{1,3}", Device.Spi::read),
    VIRTUAL("virtual", "virtual", text -> new Device.Virtual()),
    SERIAL("awa:/dev/ttyACM0", SerialTarget.SPELLING, text -> new Device.Serial(SerialTarget.parse(text))),
    DDP("ddp://host", "ddp:.*", text -> new Device.Network(DdpTarget.parse(text))),
    WLED("wled://host", "wled:.*", text -> new Device.Network(WledTarget.parse(text))),
    SACN("sacn://host?universe=1", "sacn:.*", text -> new Device.Network(SacnTarget.parse(text))),
    ARTNET("artnet://host?universe=0", "artnet:.*", text -> new Device.Network(ArtNetTarget.parse(text)));

    private final String example;
    private final Pattern spelling;

    @SuppressWarnings("ImmutableEnumChecker") // No reader has state.
    private final Function<String, Device> reader;

    OutputKind(String example, String spelling, Function<String, Device> reader) {
        this.reader = reader;
        this.example = example;
        this.spelling = Pattern.compile(spelling, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    static Device parse(String typed) {
        String text = Spelling.tidy(typed);
        for (OutputKind kind : values()) {
            if (kind.spelling.matcher(text).matches()) {
                return kind.reader.apply(text);
            }
        }
        List<String> examples = Stream.of(values()).map(kind -> kind.example).toList();
        throw new InvalidInputException(Message.of(
                "output-kind.device-must",
                Quote.of(typed),
                Message.of("output-kind.spi-device", examples.get(0)),
                examples.get(1),
                Message.list(Message.of("word.or"), examples.subList(2, examples.size())),
                Spelling.suggestion(typed, List.of("/dev/spidev0.0", VIRTUAL.example))));
    }
}
