package org.openhab.binding.ledstrip.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.cli.LightLines;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.store.PresetFiles;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;

/** Several virtual strips and the chain {@code all} on simulated time, with {@code serve} lines in and decoded LEDs out. */
public final class ChainRig {
    public static final String CHAIN = "all";

    public final SimulatedTime time = new SimulatedTime();
    public final MemoryStore store = new MemoryStore();
    public final Map<String, List<Frame>> frames = new HashMap<>();
    /** The strips whose devices neither open nor take a frame. */
    public final Set<String> broken = new HashSet<>();

    public final List<String> reports = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public Motion.Status motionStatus;
    public StripStatus status = new StripStatus.Unknown();

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Map<String, String> readings = new HashMap<>();
    private final Map<String, Map<String, String>> strips = new LinkedHashMap<>();
    private final Map<String, Map<String, SegmentSettings>> segments = new HashMap<>();
    private ChainSettings chain;
    private UserFiles user = UserFiles.NONE;
    private Engine engine = new Engine(this::open, store, time);

    /**
     * @param chain such as {@code strips=a,b reversed=b}
     * @param strips such as {@code a leds=4}
     */
    public static ChainRig started(String chain, String... strips) {
        ChainRig rig = new ChainRig();
        Stream.of(strips).forEach(rig::strip);
        return rig.chain(chain);
    }

    private static Map<String, String> pairs(String line) {
        Map<String, String> pairs = new HashMap<>();
        Stream.of(line.split(" "))
                .map(pair -> pair.split("="))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> pairs.put(pair[0], pair[1]));
        return pairs;
    }

    /** Adds a strip, or changes its parameters. */
    public ChainRig strip(String line) {
        String id = line.split(" ")[0];
        Map<String, String> parameters =
                strips.computeIfAbsent(id, unused -> pairs("device=virtual chip=sk6813 gamma=1 transition=0"));
        parameters.putAll(pairs(line));
        engine.strip(id)
                .start(
                        StripSettings.parse(parameters, ChipCatalog.builtIn()),
                        segments.getOrDefault(id, Map.of()),
                        listener(id));
        return pass(20);
    }

    public ChainRig segment(String strip, String id, String range) {
        segments.computeIfAbsent(strip, unused -> new HashMap<>())
                .put(id, SegmentSettings.parse(pairs("range=" + range)));
        return strip(strip);
    }

    public ChainRig chain(String parameters) {
        chain = ChainSettings.parse(pairs(parameters), id -> id);
        engine.chain(CHAIN).start(chain, listener(CHAIN));
        return pass(20);
    }

    /** @param line such as {@code m light=a hold=5}; an underscore in a value stands for a space */
    public ChainRig motion(String line) {
        Map<String, String> parameters = pairs(line);
        parameters.replaceAll((name, value) -> value.replace('_', ' '));
        MotionSettings settings = MotionSettings.parse(parameters);
        LightLines lights = new LightLines();
        engine.strips().forEach(lights::add);
        lights.add(engine.chain(CHAIN));
        engine.motions()
                .start(line.split(" ")[0], settings, () -> lights.light(settings.light()), next -> motionStatus = next);
        return pass(20);
    }

    /** A new engine over the same saved state. The chain starts first, and the strips one by one. */
    public ChainRig restart() {
        engine.close();
        engine = new Engine(this::open, store, user, time);
        frames.clear();
        reports.clear();
        engine.chain(CHAIN).start(chain, listener(CHAIN));
        strips.keySet().forEach(id -> strip(id).pass(130));
        return this;
    }

    /** Restarts with the user's folder there, and with presets that are kept in its {@code stored}. */
    public ChainRig in(Path folder) {
        user = new UserFiles(
                UserFolder.at(folder), new PresetFiles(folder.resolve("stored"), notices::add), notices::add);
        return restart();
    }

    /** Sends lines, all at one moment, and lets 20 ms pass. */
    public ChainRig send(String... lines) {
        LightLines lights = new LightLines();
        engine.strips().forEach(lights::add);
        lights.add(engine.chain(CHAIN));
        engine.motions().all().forEach(lights::add);
        Stream.of(lines).forEach(lights::carryOut);
        return pass(20);
    }

    public ChainRig pass(long millis) {
        time.pass(Duration.ofMillis(millis));
        return this;
    }

    public Engine engine() {
        return engine;
    }

    public String reads(String lightAndChannel) {
        return readings.get(lightAndChannel);
    }

    public Frame shown(String strip) {
        return frames.get(strip).get(frames.get(strip).size() - 1);
    }

    /** Each strip's {@link Frame#letters} from its first LED, with a space between strips. */
    public String letters() {
        return strips.keySet().stream().map(id -> shown(id).letters()).collect(Collectors.joining(" "));
    }

    /** Red, green and blue of every LED in the chain's order. */
    public List<Integer> picture() {
        List<Integer> picture = new ArrayList<>();
        for (String id : chain.strips()) {
            int leds = Integer.parseInt(strips.get(id).get("leds"));
            for (int led = 0; led < leds; led++) {
                IntStream.of(shown(id).led(chain.reversed().contains(id) ? leds - 1 - led : led))
                        .forEach(picture::add);
            }
        }
        return picture;
    }

    private Subscriber listener(String id) {
        return new Subscriber() {
            @Override
            public void report(String light, ChannelSpec channel, Reading reading) {
                String name = (light.isEmpty() ? id : light) + " " + channel.id();
                readings.put(name, reading.toString());
                reports.add(name + " " + reading);
            }

            @Override
            public void status(StripStatus next) {
                status = id.equals(CHAIN) ? next : status;
            }

            @Override
            public void notice(String message) {
                notices.add(id + ": " + message);
            }
        };
    }

    private void failIfBroken(String id) throws StripException {
        if (broken.contains(id)) {
            throw new StripException(StripException.Kind.COMMUNICATION, "The cable is out.");
        }
    }

    private Strip open(StripRequest request) throws StripException {
        String id = request.owner();
        failIfBroken(id);
        Strip virtual = driver.open(
                new StripRequest(id, "virtual", request.chip(), request.leds(), request.colorOrder(), "pi4"));
        return (Strip) java.lang.reflect.Proxy.newProxyInstance(
                Strip.class.getClassLoader(), new Class<?>[] {Strip.class}, (proxy, method, arguments) -> {
                    if (!method.getName().startsWith("show")) {
                        return method.invoke(virtual, arguments);
                    }
                    failIfBroken(id);
                    method.invoke(virtual, arguments);
                    frames.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(new Frame(
                                    time.nanos(),
                                    request.device(),
                                    virtual.bytesPerLed(),
                                    virtual.readBack().orElseThrow()));
                    return null;
                });
    }
}
