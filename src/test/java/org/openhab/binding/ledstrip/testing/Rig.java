package org.openhab.binding.ledstrip.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.cli.LightLines;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.store.PresetFiles;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/**
 * The strip {@code desk} in the real engine, encoder and virtual strip, on simulated time. Unless a test says otherwise
 * it has 10 LEDs of SK6813 at gamma 1 with no fade, so bytes can be worked out by hand.
 */
public final class Rig implements Subscriber {
    public static final String STRIP = "desk";

    public final SimulatedTime time = new SimulatedTime();
    public final MemoryStore store = new MemoryStore();
    /** Every frame so far, as decoded from the pulses. */
    public final List<Frame> frames = new ArrayList<>();
    /** Every report so far, as {@code <light> <channel> <state>}. */
    public final List<String> reports = new ArrayList<>();

    public final List<StripStatus> statuses = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    /** While set, the device neither opens nor takes a frame. */
    public StripException fault;

    /** A device node that is there opens, and fails only on a transfer. */
    public boolean opensDespiteFault;

    public boolean steadyClock = true;
    public int attemptsToOpen;

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Map<String, String> readings = new HashMap<>();
    private final Map<String, String> parameters =
            new HashMap<>(parse("device=virtual chip=sk6813 leds=10 gamma=1 transition=0"));
    private final Map<String, SegmentSettings> segments = new LinkedHashMap<>();
    private UserFiles user = UserFiles.NONE;
    private Engine engine = new Engine(this::open, store, time);

    /**
     * @param parameters such as {@code leds=20 transition=400}
     * @param segments such as {@code left range=0-4 mirror=true}
     */
    public static Rig started(String parameters, String... segments) {
        Rig rig = new Rig();
        Stream.of(segments).forEach(rig::define);
        return rig.configure(parameters);
    }

    private static Map<String, String> parse(String pairs) {
        return Stream.of(pairs.split(" "))
                .filter(pair -> pair.contains("="))
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
    }

    /** Adds a segment for the next start, and returns its id. */
    public String define(String segment) {
        String id = segment.split(" ")[0];
        segments.put(id, SegmentSettings.parse(parse(segment)));
        return id;
    }

    /** Changes parameters as openHAB does: stop, then start. */
    public Rig configure(String changes) {
        parameters.putAll(parse(changes));
        strip().stop();
        pass(0);
        strip().start(StripSettings.parse(parameters, ChipCatalog.builtIn()), segments, this);
        return pass(0);
    }

    /** A new engine over the same saved state, with the records so far forgotten. */
    public Rig restart(String changes) {
        engine.close();
        engine = new Engine(this::open, store, user, time);
        readings.clear();
        return forget().configure(changes);
    }

    /** Restarts with the user's folder there, and with presets that are kept in its {@code stored}. */
    public Rig in(Path folder) {
        user = new UserFiles(
                UserFolder.at(folder), new PresetFiles(folder.resolve("stored"), notices::add), notices::add);
        return restart("");
    }

    /** Restarts with presets that outlive further restarts, and need no disk. */
    public Rig keepingPresetsInMemory() {
        Map<String, PresetBook> books = new HashMap<>();
        PresetStore memory = new PresetStore() {
            @Override
            public PresetBook load(String strip, Admission admission) {
                return books.getOrDefault(strip, PresetBook.EMPTY);
            }

            @Override
            public void save(String strip, PresetBook book) {
                books.put(strip, book);
            }
        };
        user = new UserFiles(UserFolder.NONE, memory, notices::add);
        return restart("");
    }

    /** Sends one line, and returns what its action has to tell. */
    public String result(String line) {
        LightLines lights = new LightLines();
        lights.add(strip());
        return lights.carryOut(line);
    }

    /** Adds or changes a segment while the strip runs. */
    public Rig segment(String segment) {
        String id = define(segment);
        strip().putSegment(id, segments.get(id));
        return nextFrame();
    }

    public Rig removeSegment(String id) {
        segments.remove(id);
        strip().removeSegment(id);
        return nextFrame();
    }

    /** Sends lines as {@code serve} takes them, all at one moment, and lets 20 ms pass. */
    public Rig send(String... lines) {
        return queue(lines).nextFrame();
    }

    /** Sends lines and lets no time pass. */
    public Rig queue(String... lines) {
        LightLines lights = new LightLines();
        lights.add(strip());
        Stream.of(lines).forEach(lights::carryOut);
        return this;
    }

    private Rig nextFrame() {
        return pass(20);
    }

    public Rig pass(long millis) {
        time.pass(Duration.ofMillis(millis));
        return this;
    }

    /** Forgets the frames, reports and statuses so far. */
    public Rig forget() {
        frames.clear();
        reports.clear();
        statuses.clear();
        return this;
    }

    public Engine engine() {
        return engine;
    }

    public StripController strip() {
        return engine.strip(STRIP);
    }

    /** What a channel last reported, such as {@code reads("left color")}. */
    public String reads(String lightAndChannel) {
        return readings.get(lightAndChannel);
    }

    /** The last frame. */
    public Frame shown() {
        return frames.get(frames.size() - 1);
    }

    public int[] led(int led) {
        return shown().led(led);
    }

    /** See {@link Frame#letters}. */
    public String letters() {
        return shown().letters();
    }

    @Override
    public void report(String light, ChannelSpec channel, Reading reading) {
        String name = (light.equals(StripState.STRIP) ? STRIP : light) + " " + channel.id();
        readings.put(name, reading.toString());
        reports.add(name + " " + reading);
    }

    @Override
    public void status(StripStatus status) {
        statuses.add(status);
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }

    /** Whatever the device is called, a virtual strip stands in for it. */
    private Strip open(StripRequest request) throws StripException {
        attemptsToOpen++;
        if (!opensDespiteFault) {
            failIfAsked();
        }
        Strip virtual = driver.open(new StripRequest(
                request.owner(), "virtual", request.chip(), request.leds(), request.colorOrder(), "pi4"));
        return new Strip() {
            @Override
            public void show(byte[] frame) throws StripException {
                failIfAsked();
                virtual.show(frame);
                record();
            }

            @Override
            public void showWithBrightness(byte[] frame) throws StripException {
                failIfAsked();
                virtual.showWithBrightness(frame);
                record();
            }

            private void record() {
                frames.add(new Frame(
                        time.nanos(),
                        request.device(),
                        bytesPerLed(),
                        virtual.readBack().orElseThrow()));
            }

            @Override
            public int leds() {
                return virtual.leds();
            }

            @Override
            public int bytesPerLed() {
                return virtual.bytesPerLed();
            }

            @Override
            public double maxFrameRate() {
                return virtual.maxFrameRate();
            }

            @Override
            public boolean hasSteadyClock() {
                return steadyClock;
            }

            @Override
            public void close() {
                virtual.close();
            }
        };
    }

    private void failIfAsked() throws StripException {
        if (fault != null) {
            throw fault;
        }
    }
}
