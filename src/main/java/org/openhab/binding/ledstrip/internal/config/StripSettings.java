package org.openhab.binding.ledstrip.internal.config;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.render.pixel.Calibration;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * A strip's checked parameters, from a thing or from a {@code serve} file alike.
 *
 * @param spiClockHertz for a chip with a clock line; 0 for its default
 * @param hints parameters that the strip works without, but should have
 * @param refreshInterval zero for never
 * @param sound the id of the sound that it follows; empty for the only one
 * @param stream which streams the strip listens for, if any
 */
@NonNullByDefault
public record StripSettings(
        Device device,
        Chip chip,
        int leds,
        LayoutSettings layout,
        ColorOrder colorOrder,
        String board,
        int spiClockHertz,
        Calibration calibration,
        Match match,
        List<Message> hints,
        Duration transition,
        double frameRate,
        Duration refreshInterval,
        PowerSettings power,
        Startup startup,
        Optional<DayCurve> dayCurve,
        LiveMode liveMode,
        String sound,
        ShowSettings show,
        Optional<StreamSettings> stream) {
    public static final Duration LONGEST_TIME = Duration.ofHours(24);

    public static final List<String> PARAMETERS = Parameters.ofLightWith(
            "device",
            "chip",
            "leds",
            "colorOrder",
            "board",
            "spiClock",
            "gamma",
            "whiteBalance",
            "match",
            "whiteLedKelvin",
            "warmLedKelvin",
            "frameRate",
            "refreshInterval",
            "maxCurrent",
            "voltage",
            "supplyHold",
            "supplyDelay",
            "startup");

    /** Names that are gone, with those that took their place. */
    public static final Map<String, String> RENAMED =
            Map.of("ddpAddress", "streamAddress", "ddpSenders", "streamSenders");

    /** The nearest known name would be {@code ddpPort} or none, which is no cure. */
    public static void refuseRenamed(Collection<String> names) {
        RENAMED.forEach((before, now) -> {
            if (Spelling.find(before, names).isPresent()) {
                throw new InvalidInputException(
                        Message.of("strip-settings.parameter-now-called", before, Quote.of(now)));
            }
        });
    }

    /** @throws InvalidInputException naming the first parameter that is wrong */
    public static StripSettings parse(Map<String, ?> typed, ChipCatalog chips) {
        refuseRenamed(typed.keySet());
        Parameters parameters = new Parameters(typed, PARAMETERS);
        Device device =
                StreamParameters.sized(Device.parse(parameters.required("device", "/dev/spidev0.0")), parameters);
        Chip chip = chips.get(parameters.required("chip", "sk6813"));
        int leds = Numbers.whole("leds", parameters.required("leds", "60"), 1, Limits.LEDS);
        return new StripSettings(
                device,
                chip,
                leds,
                LayoutSettings.parse(parameters),
                chip.orderFor(parameters.text("colorOrder", "")),
                Board.parse(parameters.text("board", "auto")).map(Spelling::id).orElse("auto"),
                chip.spiClockFor(parameters.text("spiClock", "")),
                calibration(parameters, chip),
                parameters.match().orElse(Match.NONE),
                WhiteParameters.hints(parameters, chip),
                parameters.millis("transition", 400),
                parameters.decimal("frameRate", 60, 1, 10_000),
                parameters.seconds("refreshInterval", 2),
                PowerSettings.parse(parameters, device, chip, leds),
                startup(parameters.text("startup", "restore")),
                parameters.dayCurve(),
                Spelling.choose("liveMode", parameters.text("liveMode", "override"), LiveMode.class),
                parameters.text("sound", ""),
                ShowSettings.parse(parameters),
                StreamParameters.parse(
                        parameters, leds, hasWhite(chip), device.format(chip).rareWhites()));
    }

    /** YAML turns a bare {@code on} or {@code off} into a boolean before we see it. */
    private static Startup startup(String typed) {
        return switch (typed) {
            case "true" -> Startup.ON;
            case "false" -> Startup.OFF;
            default -> Spelling.choose("startup", typed, Startup.class);
        };
    }

    private static Calibration calibration(Parameters parameters, Chip chip) {
        String balance = parameters.text("whiteBalance", "100,100,100");
        double[] shares = Stream.of(balance.split(balance.contains(";") ? "[;%\\s]+" : "[,%\\s]+"))
                .mapToDouble(percent ->
                        Numbers.decimal(Message.of("strip-settings.part-whitebalance"), percent, 0, 100) / 100)
                .toArray();
        // 1,0.8,0.7 is meant as fractions, and would leave the strip all but dark.
        if (shares.length != 3 || Arrays.stream(shares).allMatch(share -> share <= 0.01)) {
            throw new InvalidInputException(Message.of("strip-settings.whitebalance-must-three", Quote.of(balance)));
        }
        Whites whites = WhiteParameters.parse(parameters, chip);
        return new Calibration(
                parameters.decimal("gamma", chip.gamma(), Chip.LEAST_GAMMA, Chip.MOST_GAMMA),
                shares[0],
                shares[1],
                shares[2],
                whites.kelvin(),
                whites.warmKelvin());
    }

    public Gamut gamut() {
        return Gamut.of(colorOrder, calibration);
    }

    private static boolean hasWhite(Chip chip) {
        return chip.colorOrder().channels() > 3;
    }

    /** Whether its LEDs have a white beside their colours. */
    public boolean hasWhite() {
        return hasWhite(chip);
    }

    public PixelFormat format() {
        return device.format(chip);
    }

    /** Whether sending a frame takes its time on the wire. A packet is only handed to the kernel. */
    public boolean waitsForWire() {
        return device.waitsForWire();
    }

    public StripRequest request(String owner) {
        return new StripRequest(owner, device.toString(), chip.id(), leds, colorOrder.toString(), board);
    }
}
