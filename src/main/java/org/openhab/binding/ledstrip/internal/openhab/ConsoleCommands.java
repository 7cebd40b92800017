package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.DiagnosisJson;
import org.openhab.binding.ledstrip.internal.output.spi.wire.TimingReport;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Release;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.core.io.console.Console;
import org.openhab.core.io.console.ConsoleCommandCompleter;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code openhab:ledstrip} in the console. */
@Component(service = ConsoleCommandExtension.class)
@NonNullByDefault
public final class ConsoleCommands implements ConsoleCommandExtension, ConsoleCommandCompleter {
    private static final List<String> SUBCOMMANDS = List.of("list", "doctor", "timing", "test", "version");
    private static final String MEASURE = "--measure";
    private static final String JSON = "--json";
    private static final List<String> DOCTOR_OPTIONS = List.of(MEASURE, JSON);
    private static final int TEST_SECONDS = 30;
    private static final int MOST_TEST_SECONDS = 3600;

    private final BindingServices services;

    @Activate
    public ConsoleCommands(@Reference BindingServices services) {
        this.services = services;
    }

    @Override
    public String getCommand() {
        return ThingTypes.BINDING;
    }

    @Override
    public String getDescription() {
        return "Check and test LED strips.";
    }

    @Override
    public List<String> getUsages() {
        return List.of(
                "ledstrip list - lists the strips, their segments and the chains",
                "ledstrip doctor [<strip>] [--measure] [--json] - checks this machine, or what one strip needs, and gives the cures; --measure times the SPI clock",
                "ledstrip timing <strip> - shows each pulse beside the chip's window",
                "ledstrip test <strip> [<seconds>] - shows a pattern that tells the color order and the LED count",
                "ledstrip version - tells which release of the binding runs");
    }

    @Override
    public void execute(String[] args, Console console) {
        try {
            List<String> lines =
                    args.length == 0 ? List.of() : answer(Spelling.choose("command", args[0], SUBCOMMANDS), args);
            if (lines.isEmpty()) {
                getUsages().forEach(console::printUsage);
            }
            lines.forEach(console::println);
        } catch (InvalidInputException wrong) {
            console.println(wrong.getMessage());
        }
    }

    /** Empty if the arguments do not fit the command. */
    private List<String> answer(String command, String[] args) {
        return switch (command + "/" + (args.length - 1)) {
            case "list/0" -> list();
            case "doctor/0", "doctor/1", "doctor/2", "doctor/3" ->
                doctor(List.of(args).subList(1, args.length));
            case "timing/1" -> timing(strip(args[1]));
            case "test/1" -> test(strip(args[1]), TEST_SECONDS);
            case "test/2" -> test(strip(args[1]), Numbers.whole("seconds", args[2], 1, MOST_TEST_SECONDS));
            case "version/0" ->
                Stream.concat(
                                Stream.of("ledstrip " + Release.VERSION),
                                services.jarWarnings().stream().map(Message::toString))
                        .toList();
            default -> List.of();
        };
    }

    private List<String> list() {
        List<String> lines = new ArrayList<>();
        for (Thing strip : services.things().strips()) {
            lines.add(describe(strip, "device", "chip", "leds"));
            services.things().segmentsOf(strip).forEach(segment -> lines.add("  " + describe(segment, "range")));
        }
        services.things().chains().forEach(chain -> lines.add(describe(chain, "strips")));
        return lines.isEmpty() ? List.of("There are no strips. Add one from the Inbox.") : lines;
    }

    private String describe(Thing thing, String... parameters) {
        String id = OurThings.idOf(thing);
        Map<String, Object> values = OurThings.parametersOf(thing);
        ThingStatusInfo status = thing.getStatusInfo();
        return id + " " + Quote.of(services.things().labelOf(id))
                + Stream.of(parameters)
                        .map(name -> " " + name + "=" + Quote.plain(Objects.toString(values.get(name), "")))
                        .collect(Collectors.joining())
                + " " + status.getStatus().name()
                + Statuses.plainDescription(status).map(words -> ": " + words).orElse("");
    }

    private List<String> doctor(List<String> words) {
        List<String> options = words.stream()
                .filter(word -> word.startsWith("-"))
                .map(word -> Spelling.choose("option", word, DOCTOR_OPTIONS))
                .toList();
        List<String> names =
                words.stream().filter(word -> !word.startsWith("-")).toList();
        if (names.size() > 1) {
            return List.of();
        }
        boolean measure = options.contains(MEASURE);
        Diagnosis diagnosis =
                names.isEmpty() ? services.driver().diagnose(measure) : diagnose(strip(names.get(0)), measure);
        return options.contains(JSON) ? DiagnosisJson.write(diagnosis).lines().toList() : withChipProblems(diagnosis);
    }

    private Diagnosis diagnose(Thing strip, boolean measure) {
        StripSettings settings = services.settingsOf(strip);
        return services.driver().diagnose(settings.request(OurThings.idOf(strip)), settings.spiClockHertz(), measure);
    }

    private List<String> withChipProblems(Diagnosis diagnosis) {
        return Stream.concat(
                        diagnosis.report().stream(),
                        services.chips().problems().stream().map(problem -> "A chip file did not load: " + problem))
                .toList();
    }

    private List<String> timing(Thing strip) {
        StripStatus.Online online = online(strip);
        return online.timing()
                .map(timing -> TimingReport.lines(timing, online.maxFrameRate()))
                .orElseGet(() -> List.of(
                        !online.properties().containsKey("spiClock")
                                ? "The pulses of this strip are made by its controller."
                                : "This chip has a clock line, at "
                                        + online.properties().get("spiClock") + ", so no pulse has a window to meet."));
    }

    private static List<String> test(Thing strip, int seconds) {
        online(strip);
        return handlerOf(strip).light().testPattern(Duration.ofSeconds(seconds));
    }

    private static StripStatus.Online online(Thing strip) {
        if (handlerOf(strip).status() instanceof StripStatus.Online online) {
            return online;
        }
        throw notOnline(strip);
    }

    private static StripHandler handlerOf(Thing strip) {
        if (strip.getHandler() instanceof StripHandler handler) {
            return handler;
        }
        throw notOnline(strip);
    }

    private static InvalidInputException notOnline(Thing strip) {
        ThingStatusInfo status = strip.getStatusInfo();
        return new InvalidInputException(
                OurThings.idOf(strip) + " is " + status.getStatus().name() + ". "
                        + Statuses.plainDescription(status).orElse("Enable it, and try again."));
    }

    /** By its UID, or by the UID's last part. */
    private Thing strip(String typed) {
        Map<String, Thing> strips = new LinkedHashMap<>();
        services.things()
                .strips()
                .forEach(strip -> strips.put(
                        typed.contains(":")
                                ? OurThings.idOf(strip)
                                : strip.getUID().getId(),
                        strip));
        return Objects.requireNonNull(strips.get(Spelling.choose("strip", typed, strips.keySet())));
    }

    @Override
    public ConsoleCommandCompleter getCompleter() {
        return this;
    }

    @Override
    public boolean complete(String[] args, int index, int cursor, List<String> candidates) {
        String typed = index >= 0 && index < args.length ? args[index].substring(0, cursor) : "";
        List<String> words = List.of();
        if (index <= 0) {
            words = SUBCOMMANDS;
        } else if (!List.of("list", "version").contains(args[0])
                && Stream.of(args).limit(index).skip(1).allMatch(DOCTOR_OPTIONS::contains)) {
            words = services.things().strips().stream()
                    .map(strip -> OurThings.idOf(strip).startsWith(typed)
                            ? OurThings.idOf(strip)
                            : strip.getUID().getId())
                    .toList();
        }
        if (index > 0 && args[0].equals("doctor")) {
            words = Stream.concat(words.stream(), DOCTOR_OPTIONS.stream()).toList();
        }
        words.stream().filter(word -> word.startsWith(typed)).forEach(word -> candidates.add(word + " "));
        return !candidates.isEmpty();
    }
}
