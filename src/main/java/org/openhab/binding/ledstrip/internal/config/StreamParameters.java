package org.openhab.binding.ledstrip.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Reads the parameters that make a strip or a chain listen for streams. */
@NonNullByDefault
final class StreamParameters {
    private static final int MAX_PORT = 65_535;

    /** How many bytes of a stream make one LED. */
    private enum Format {
        AUTO(0),
        RGB(3),
        RGBW(4);

        private final int bytesPerLed;

        Format(int bytesPerLed) {
            this.bytesPerLed = bytesPerLed;
        }
    }

    private final Parameters parameters;
    private final int leds;
    private final Format format;
    private final List<StreamInput> inputs = new ArrayList<>();

    private StreamParameters(Parameters parameters, int leds) {
        this.parameters = parameters;
        this.leds = leds;
        format = formatOf(parameters);
    }

    private static Format formatOf(Parameters parameters) {
        return Spelling.choose("streamFormat", parameters.text("streamFormat", "auto"), Format.class);
    }

    /** 0 unless {@code streamFormat} says. */
    static int bytesPerLed(Parameters parameters) {
        return formatOf(parameters).bytesPerLed;
    }

    /** Empty if no protocol is switched on. */
    static Optional<StreamSettings> parse(Parameters parameters, int leds, boolean stripHasWhite, String rareWhites) {
        StreamParameters reading = new StreamParameters(parameters, leds);
        reading.byPort(StreamCodec.DDP, reading.format == Format.AUTO ? rareWhites : "");
        reading.byUniverse(StreamCodec.SACN, "sacnUniverse", stripHasWhite);
        reading.byUniverse(StreamCodec.ARTNET, "artnetUniverse", stripHasWhite);
        reading.byPort(StreamCodec.WLED, "");
        return reading.inputs.isEmpty()
                ? Optional.empty()
                : Optional.of(new StreamSettings(
                        reading.inputs,
                        StreamSettings.parseAddress("streamAddress", parameters.text("streamAddress", "")),
                        StreamSettings.parseSenders("streamSenders", parameters.text("streamSenders", ""))));
    }

    /** The device, which sends universes of the strip's {@code universeSize} unless it names its own. */
    static Device sized(Device device, Parameters parameters) {
        int size = universeSize(parameters);
        return device instanceof Device.Network network
                ? new Device.Network(network.target().orUniverseSize(size))
                : device;
    }

    private static int universeSize(Parameters parameters) {
        return Universes.parseSize(parameters.text("universeSize", ""));
    }

    private void byPort(StreamCodec codec, String rareWhites) {
        int port = parameters.whole(codec.portParameter(), 0, 0, MAX_PORT);
        if (port != 0) {
            inputs.add(new StreamInput(codec, port, 0, format.bytesPerLed, Universes.AUTO, false, rareWhites));
        }
    }

    /** A universe does not say what its slots are, so by default it is taken to be meant for this strip's LEDs. */
    private void byUniverse(StreamCodec codec, String name, boolean stripHasWhite) {
        int port = parameters.whole(codec.portParameter(), codec.usualPort(), 1, MAX_PORT);
        if (parameters.has(name)) {
            int first = parameters.whole(name, 0, Universes.lowest(codec), Universes.highest(codec));
            int bytesPerLed = format != Format.AUTO ? format.bytesPerLed : stripHasWhite ? 4 : 3;
            StreamInput input = new StreamInput(
                    codec, port, first, bytesPerLed, universeSize(parameters), format == Format.AUTO && stripHasWhite);
            input.universes(leds).checkFit(name, codec);
            inputs.add(input);
        }
    }
}
