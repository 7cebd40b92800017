package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.light.HeapUse;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.model.day.Place;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The engine without openHAB: commands on stdin, states on stdout. */
@Command(
        name = "serve",
        description = "Runs the strips in a file, with commands from stdin.",
        sortOptions = false,
        footer = {
            "%nIt prints 'ready', then each state change as <light> <channel> <state>.",
            "It reads lines such as:",
            "  left color 120,100,50",
            "  desk color-temperature-abs 2700 K",
            "  desk fadeTo OFF 5000",
            "  desk overlay night 0-9 \"2700 K 5%%\" 120",
            "The line 'quit' ends it; the end of stdin does not."
        })
@NonNullByDefault
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--config",
            required = true,
            paramLabel = "FILE",
            description = "The strips, segments and chains, as JSON.")
    private Path config;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description =
                    "Where the lights' state is kept between runs, with the presets beside it. The default for strips.json is strips.state.json; 'none' keeps nothing.")
    private @Nullable Path state;

    @Option(
            names = "--location",
            paramLabel = "LAT,LON",
            description = "Where the lights are, such as 52.5,13.4, for sunrise and sunset.")
    private @Nullable String location;

    @Option(
            names = "--announce",
            description = "Makes each strip that takes DDP known by mDNS, so that it appears in openHAB's Inbox.")
    private boolean announce;

    @Mixin
    private PreviewOptions preview;

    @Mixin
    private ChipOptions chips;

    @Override
    public Integer call() throws IOException, InterruptedException {
        ServeFile file = ServeFile.read(config, chips.catalog(), chips.userFolder());
        Optional<Place> place = Optional.ofNullable(location).map(Place::parse);
        Scheduler scheduler = new ThreadScheduler();
        ServeOutput output = new ServeOutput(
                command.commandLine().getOut(),
                command.commandLine().getErr(),
                file.strips().size() + file.chains().size() + file.sounds().size(),
                scheduler);
        try (ServeState kept = ServeState.open(config, state, output::complain);
                DriverService driver = new DriverService(chips::catalog);
                Engine engine = new Engine(
                        driver,
                        kept.lights(),
                        new UserFiles(chips.userFolder(), kept.presets(), output::complain),
                        scheduler)) {
            engine.sky().usePlace(() -> place);
            // A service is ended by a signal, and must save its state then too.
            Runtime.getRuntime().addShutdownHook(new Thread(engine::close, "ledstrip-shutdown"));
            run(file, engine, output, scheduler);
        }
        return 0;
    }

    @SuppressWarnings("try") // The server only needs closing.
    private void run(ServeFile file, Engine engine, ServeOutput output, Scheduler scheduler)
            throws IOException, InterruptedException {
        LightLines lights = new LightLines();
        ServedStrips strips = new ServedStrips(config, chips, engine, output, lights);
        try (Announcer announcer = new Announcer(output::complain, scheduler);
                PreviewServer server = preview.serve(new PreviewSite(engine, strips))) {
            chips.chipFolder()
                    .ifPresent(folder -> engine.whenChanged(
                            folder, () -> strips.takeNewChips(chips.readAgain(folder, output::complain))));
            load(file, engine);
            file.strips().forEach(strips::start);
            file.chains().forEach((id, settings) -> {
                Chain chain = engine.chain(id);
                chain.start(settings, output.listenerFor(id));
                lights.add(chain);
            });
            engine.strips().stream()
                    .flatMap(strip -> strip.chains().stream())
                    .filter(id -> !file.chains().containsKey(id))
                    .collect(Collectors.toSet())
                    .forEach(engine::removeChain);
            file.motions().forEach((id, settings) -> {
                Light light = lights.light(settings.light());
                Motion motion = engine.motions().start(id, settings, () -> light, output.listenerForMotion(id));
                motion.awaitReports();
                lights.add(motion);
            });
            file.sounds().forEach((id, settings) -> {
                SoundInput sound = engine.sounds().input(id);
                sound.start(settings, output.ownerOf(id));
                lights.add(sound);
            });
            if (announce) {
                Runtime.getRuntime().addShutdownHook(new Thread(announcer::close, "ledstrip-goodbye"));
                strips.announceWith(announcer);
            }
            output.announceReady();
            obeyUntilQuit(new InputLines(System.in), lights, output);
        }
    }

    /** The strips and sounds have the first claim on the heap, then the presets, and then the user's files. */
    private static void load(ServeFile file, Engine engine) {
        for (ServeFile.Entry entry : file.strips()) {
            long bytes =
                    HeapUse.ofStrip(entry.settings().leds(), entry.segments().values());
            engine.memory().take(entry.id(), bytes, "The strip " + Quote.of(entry.id()));
        }
        file.sounds().keySet().forEach(engine.sounds()::reserve);
        engine.load(
                file.strips().stream().map(ServeFile.Entry::id).toList(),
                file.chains().keySet());
    }

    private static void obeyUntilQuit(InputLines input, LightLines lights, ServeOutput output)
            throws IOException, InterruptedException {
        while (true) {
            try {
                String line = input.next().orElse(null);
                if (line == null) {
                    // As a service it has no stdin, and runs on for its effects and streams.
                    Thread.currentThread().join();
                } else if (line.equalsIgnoreCase("quit")) {
                    return;
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    lights.carryOut(line).lines().forEach(output::complain);
                }
            } catch (InvalidInputException wrong) {
                output.complain("Line " + input.number() + ": " + wrong.getMessage());
            }
        }
    }
}
