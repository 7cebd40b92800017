package org.openhab.binding.ledstrip.internal.openhab;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.config.Gamut;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.store.PresetFiles;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.core.OpenHAB;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.service.ReadyMarker;
import org.openhab.core.service.ReadyService;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What outlives handlers: the engine, the driver service, the chips and the saved states. */
@Component(
        service = {BindingServices.class, StripDriver.class},
        immediate = true)
@NonNullByDefault
public final class BindingServices implements StripDriver {
    /** At this start level openHAB has read its things, from the UI's storage and from files. */
    private static final ReadyMarker MODELS_LOADED = new ReadyMarker("startlevel", "20");

    private final Logger logger = LoggerFactory.getLogger(BindingServices.class);
    private final Path chipFolder = Path.of(OpenHAB.getConfigFolder(), ThingTypes.BINDING, "chips");
    private final ChipFolder chips = new ChipFolder(chipFolder);
    private final Set<Consumer<ChipCatalog>> chipUsers = ConcurrentHashMap.newKeySet();
    private final DriverService driver = new DriverService(chips);
    private final Scheduler scheduler;
    private final Engine engine;
    private final StepOrder order;
    private final OurThings things;
    private final Texts texts;
    private final MissingThings missingThings;
    private final Runnable stopWatching;
    private final Optional<OlderJars> olderJars;

    @Activate
    public BindingServices(
            BundleContext context,
            @Reference StorageService storage,
            @Reference ThingRegistry registry,
            @Reference TranslationProvider translations,
            @Reference ReadyService ready) {
        this(
                Optional.of(new OlderJars(context)),
                storage,
                registry,
                translations,
                () -> ready.isReady(MODELS_LOADED)
                        && context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() != Bundle.STOPPING,
                new ThreadScheduler());
    }

    /** @param olderJars empty outside OSGi */
    BindingServices(
            Optional<OlderJars> olderJars,
            StorageService storage,
            ThingRegistry registry,
            TranslationProvider translations,
            BooleanSupplier thingsAreLoaded,
            Scheduler scheduler) {
        StoredStates stored = new StoredStates(storage);
        this.olderJars = olderJars;
        this.scheduler = scheduler;
        this.order = new StepOrder(scheduler);
        this.things = new OurThings(registry);
        this.engine = new Engine(
                new WireOwners(driver, chips, stored, things, thingsAreLoaded), stored, userFiles(), scheduler);
        engine.whenChanged(chipFolder, () -> {
            ChipCatalog now = chips.get();
            chipUsers.forEach(user -> user.accept(now));
        });
        this.texts = new Texts(translations);
        this.missingThings = new MissingThings(engine, stored, things, scheduler, thingsAreLoaded);
        this.stopWatching = things.watch(missingThings::check);
        missingThings.check();
        olderJars.ifPresent(jars -> jars.whenChanged(this::showStatuses));
    }

    private void showStatuses() {
        for (Thing strip : things.strips()) {
            if (strip.getHandler() instanceof StripHandler handler) {
                handler.showStatus(false);
            }
        }
    }

    /** What to do about older jars of this binding. */
    List<Message> jarWarnings() {
        return olderJars.map(OlderJars::warnings).orElse(List.of());
    }

    /** Presets have files of their own, since openHAB's storage writes late and does not tell of a full disk. */
    private UserFiles userFiles() {
        Consumer<String> warn = message -> logger.warn("{}", message);
        return new UserFiles(
                UserFolder.at(Path.of(OpenHAB.getConfigFolder(), ThingTypes.BINDING)),
                new PresetFiles(Path.of(OpenHAB.getUserDataFolder(), ThingTypes.BINDING, "presets"), warn),
                warn);
    }

    @Deactivate
    public void deactivate() {
        olderJars.ifPresent(OlderJars::close);
        stopWatching.run();
        engine.close();
        driver.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addEffect(Effect effect) {
        try {
            engine.effects().add(effect);
        } catch (InvalidInputException refused) {
            logger.warn("{}", refused.getMessage());
        }
    }

    public void removeEffect(Effect effect) {
        engine.effects().remove(effect);
    }

    @Override
    public Strip open(StripRequest request) throws StripException {
        return driver.open(request);
    }

    @Override
    public Strip open(StripRequest request, int spiClockHertz) throws StripException {
        return driver.open(request, spiClockHertz);
    }

    /** @throws InvalidInputException naming the first parameter that is wrong */
    /** What a strip, a segment or a chain can show; empty while one of its strips is missing or set up wrongly. */
    Optional<Gamut> gamutOf(Thing light) {
        Set<String> strips = light.getHandler() instanceof LightHandler handler ? handler.strips() : Set.of();
        try {
            List<Gamut> each = strips.stream()
                    .flatMap(id -> things().find(id).stream())
                    .map(strip -> settingsOf(strip).gamut())
                    .toList();
            return each.size() < strips.size()
                    ? Optional.empty()
                    : each.stream().reduce(Gamut::with);
        } catch (InvalidInputException wrong) {
            return Optional.empty();
        }
    }

    StripSettings settingsOf(Thing strip) {
        return StripSettings.parse(StripForm.of(strip).parameters(), chips());
    }

    /** The task may wait, such as for a file; so may an alarm's. */
    void later(Duration delay, Runnable task) {
        scheduler.after(delay.toNanos(), () -> scheduler.apart(task));
    }

    Alarm alarm(Runnable task) {
        return new Alarm(scheduler, new BackgroundTask(scheduler, task)::request);
    }

    long nanos() {
        return scheduler.nanos();
    }

    StepOrder order() {
        return order;
    }

    Engine engine() {
        return engine;
    }

    DriverService driver() {
        return driver;
    }

    /** Those in it are told when a chip file changes. */
    Set<Consumer<ChipCatalog>> chipUsers() {
        return chipUsers;
    }

    ChipCatalog chips() {
        return chips.get();
    }

    OurThings things() {
        return things;
    }

    Texts texts() {
        return texts;
    }

    Statuses statuses() {
        return new Statuses(texts, wording());
    }

    Wording wording() {
        return new Wording(things);
    }

    MissingThings missingThings() {
        return missingThings;
    }
}
