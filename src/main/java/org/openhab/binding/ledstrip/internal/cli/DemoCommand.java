package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the tour through the real engine and encoder into a virtual strip, and draws what that decoded. */
@Command(name = "demo", description = "Shows a virtual strip in the terminal. Needs no hardware.", sortOptions = false)
@NonNullByDefault
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long to run. The default is one tour of about 40 s or, with --port, until Ctrl-C.")
    private @Nullable String typedSeconds;

    @Option(names = "--panel", description = "Shows a panel of 32 x 8 in place of the strip.")
    private boolean panel;

    @Mixin
    private PreviewOptions preview;

    private final DemoGuest guest = new DemoGuest();

    @Override
    @SuppressWarnings("try") // The server only needs closing.
    public Integer call() throws IOException, InterruptedException, StripException {
        double seconds = seconds();
        preview.controlByDefault();
        Scheduler scheduler = new ThreadScheduler();
        try (DriverService driver = new DriverService(ChipCatalog::builtIn);
                Engine engine = new Engine(driver, StateStore.NONE, scheduler);
                PreviewServer server = preview.serve(new PreviewSite(engine, guest));
                DemoScreen screen = new DemoScreen(command.commandLine().getOut(), DemoScreen.isOnTerminal())) {
            Runtime.getRuntime().addShutdownHook(new Thread(screen::close, "ledstrip-shutdown"));
            play(start(engine, scheduler), screen, seconds);
        }
        return 0;
    }

    private double seconds() {
        String typed = typedSeconds;
        if (typed != null) {
            return Numbers.decimal("--seconds", typed, 0.1, 1_000_000);
        }
        return preview.isWanted() ? Double.POSITIVE_INFINITY : DemoTour.SECONDS;
    }

    private StripController start(Engine engine, Scheduler scheduler) throws InterruptedException {
        Map<String, SegmentSettings> segments = new TreeMap<>();
        DemoTour.RANGES.forEach((id, range) -> segments.put(id, SegmentSettings.parse(Map.of("range", range))));
        ServeOutput faultsOnly = new ServeOutput(
                new PrintWriter(Writer.nullWriter()), command.commandLine().getErr(), 1, scheduler);
        StripController strip = engine.strip(DemoTour.STRIP);
        strip.start(
                StripSettings.parse(panel ? DemoTour.PANEL : DemoTour.PARAMETERS, ChipCatalog.builtIn()),
                panel ? Map.of() : segments,
                faultsOnly.listenerFor(strip.id()));
        faultsOnly.announceReady();
        engine.sounds()
                .input(DemoTour.SOUND)
                .start(SoundParameters.parse(Map.of("source", "demo")), faultsOnly.ownerOf(DemoTour.SOUND));
        return strip;
    }

    private void play(StripController strip, DemoScreen screen, double seconds)
            throws InterruptedException, StripException {
        LightLines lights = new LightLines();
        lights.add(strip);
        double left = seconds;
        while (left > 0) {
            // The last tour is stretched, so that no hurried one follows it.
            double share = left < 2 * DemoTour.SECONDS ? left : DemoTour.SECONDS;
            left -= share;
            guest.allow(DemoTour.RESET).forEach(lights::carryOut);
            for (DemoTour.Step planned : panel ? DemoTour.onThePanel(share) : DemoTour.within(share)) {
                DemoTour.Step step = guest.allow(planned);
                step.lines().forEach(lights::carryOut);
                watch(strip, screen, step);
                if (System.out.checkError()) {
                    // The reader has gone, as after "| head".
                    return;
                }
            }
        }
    }

    /** Draws until the step's time is up, and at least once. */
    private static void watch(StripController strip, DemoScreen screen, DemoTour.Step step)
            throws InterruptedException, StripException {
        long endNanos = System.nanoTime() + (long) (step.seconds() * 1e9);
        do {
            TimeUnit.NANOSECONDS.sleep(Math.min(screen.framePeriod().toNanos(), endNanos - System.nanoTime()));
            StripView view = strip.view().orElseThrow();
            if (view.status() instanceof StripStatus.Offline fault) {
                throw new StripException(fault.kind(), fault.message());
            }
            screen.draw(step, view);
        } while (endNanos - System.nanoTime() > 0);
    }
}
