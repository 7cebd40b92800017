package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;
import static org.openhab.binding.ledstrip.internal.openhab.House.LEFT;
import static org.openhab.binding.ledstrip.internal.openhab.House.RIGHT;

import java.io.File;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.NativeMemory;
import org.openhab.binding.ledstrip.testing.Pulses;
import org.openhab.binding.ledstrip.testing.Sigrok;
import org.openhab.binding.ledstrip.testing.UnderFakeSpidev;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.StateOption;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** The built jar in a real OSGi framework, with the real Pi4J and JNA above a fake spidev. */
@ExtendWith(UnderFakeSpidev.class)
class BundleIT implements AutoCloseable {
    private static final String SPI0 = "spidev0.0";
    private static final String ONLINE = "ONLINE NONE";
    private static final String GRB_RED = "00ff00";
    private static final String GRB_GREEN = "ff0000";
    private static final String GRB_BLUE = "0000ff";
    private static final String GRB_DARK = "000000";

    private final House house = new House();
    private FakeSpidev fake;
    private Osgi osgi;

    private void start(String parameters) throws Exception {
        fake = FakeSpidev.inherited();
        osgi = new Osgi(house);
        house.addStrip(DESK, "device=" + SPI0 + " " + House.PLAIN + " " + parameters);
        awaitStatus(DESK, ONLINE);
    }

    @Override
    public void close() throws BundleException, InterruptedException {
        if (osgi != null) {
            fake.add(SPI0);
            osgi.close();
        }
    }

    private static void soon(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofSeconds(60))
                .untilAsserted(assertion);
    }

    private void awaitStatus(String uid, String start) {
        soon(() -> assertThat(house.status(uid)).startsWith(start));
    }

    private static double hertz(FakeSpidev.Transfer transfer) {
        return Pulses.realHertz(Pulses.PARENT_HERTZ.get("pi4"), transfer.speedHertz());
    }

    /** Each transfer's bytes in the order of the wire; it fails if a pulse is outside the datasheet's window. */
    private List<String> frames(String device) {
        return fake.transfers(device).stream()
                .map(transfer -> HexFormat.of().formatHex(Pulses.decode("sk6813", hertz(transfer), transfer.bytes())))
                .toList();
    }

    private void awaitFrame(String grb) {
        soon(() -> assertThat(frames(SPI0)).endsWith(grb));
    }

    @Test
    void aColourCommandIsOneTransferThatSigrokReadsToo() throws Exception {
        start("");
        fake.forgetTransfers();
        house.color(DESK, "20,100,60");

        // 60 % of 255 is 153, and at a hue of 20 degrees green is a third of red.
        awaitFrame("339900".repeat(10));
        osgi.binding.stop();
        assertThat(fake.transfers()).hasSize(1);
        FakeSpidev.Transfer transfer = fake.transfers().get(0);
        assertThat(Sigrok.colors(hertz(transfer), transfer.bytes())).hasSize(10).containsOnly("993300");
        assertThat(house.properties(DESK)).containsEntry("dataPin", "GPIO 10, header pin 19");
    }

    @Test
    void everyServiceButThePreviewIsThereWithoutTheWebBundles() throws Exception {
        start("");
        assertThat(osgi.service(ConsoleCommandExtension.class).getCommand()).isEqualTo("ledstrip");
        assertThat(osgi.service(ConfigOptionProvider.class)).isNotNull();
        assertThat(osgi.service(DiscoveryService.class)).isNotNull();
        assertThat(osgi.binding.getRegisteredServices())
                .noneMatch(service -> service.toString().contains("Servlet"));
    }

    @Test
    void aBoardThatNeedsACureIsOnlineWithTheCure() throws Exception {
        UnderFakeSpidev.board().configTxt("dtparam=spi=on");
        start("");
        assertThat(house.status(DESK)).startsWith(ONLINE + " Warning. ").contains("core_freq_min=500");
    }

    @Test
    @SuppressWarnings("unchecked")
    void anotherBundleDrivesAStripAndEachIsRefusedTheOthersWire() throws Exception {
        UnderFakeSpidev.board().devices("spidev4.0");
        start("");
        fake.add("spidev0.1", "spidev4.0");
        osgi.installNeighbor();
        BiFunction<String, byte[], String> neighbor = osgi.service(BiFunction.class);

        assertThat(neighbor.apply("/dev/spidev4.0", new byte[] {1, 2, 3})).isEqualTo("shown");
        assertThat(frames("spidev4.0")).containsExactly("020103");
        assertThat(neighbor.apply("/dev/spidev0.1", new byte[3])).contains("in use by '" + DESK + "'");

        house.save(DESK, "device=spidev4.0");
        awaitStatus(DESK, "OFFLINE CONFIGURATION_ERROR");
        assertThat(house.status(DESK)).contains("in use by 'the neighbor'");
    }

    @Test
    void aTypoNeitherGivesUpTheBusNorKeepsTheLedsLitAfterRemoval() throws Exception {
        String second = "ledstrip:strip:second";
        start("");
        house.color(DESK, "120,100,100");
        awaitFrame(GRB_GREEN.repeat(10));
        house.save(DESK, "chip=foo");
        house.addStrip(second, "device=" + SPI0 + " " + House.PLAIN);
        awaitStatus(second, "OFFLINE");
        assertThat(house.status(second)).contains("in use by 'The desk'");
        house.disable(second);

        house.removeInUi(DESK);
        awaitFrame("000000".repeat(10));
    }

    @Test
    void anotherBundlesEffectComesAndGoesWithIt() throws Exception {
        start("");
        Supplier<List<StateOption>> options = () -> osgi.service(DynamicStateDescriptionProvider.class)
                .getStateDescription(
                        ChannelBuilder.create(new ChannelUID(new ThingUID(DESK), "effect"))
                                .build(),
                        null,
                        null)
                .getOptions();
        house.color(DESK, "0,100,100");

        Bundle neighbor = osgi.installNeighbor();
        assertThat(options.get()).extracting(StateOption::getLabel).contains("All Green");
        house.command(DESK, "effect", new StringType("all-green"));
        awaitFrame(GRB_GREEN.repeat(10));

        neighbor.uninstall();
        assertThat(options.get()).extracting(StateOption::getLabel).doesNotContain("All Green");
        soon(() -> assertThat(house.state(DESK, "effect")).isEqualTo("StringType none"));
        awaitFrame(GRB_RED.repeat(10));
    }

    @Test
    void eachFaultTakesTheThingsOfflineAndTheLastCommandShowsAfterIt() throws Exception {
        start("");
        house.addSegment(LEFT, "range=0-4");
        survive(() -> fake.vanish(SPI0), "OFFLINE", "/dev/spidev0.0");
        survive(() -> fake.fail(SPI0), "OFFLINE COMMUNICATION_ERROR", "EIO");
        survive(() -> fake.deny(SPI0), "OFFLINE CONFIGURATION_ERROR", "spi");
        survive(() -> fake.hang(SPI0), "OFFLINE COMMUNICATION_ERROR", "hangs");
    }

    private void survive(Runnable fault, String status, String cause) {
        fault.run();
        house.color(DESK, "0,100,100");
        soon(() -> assertThat(house.status(DESK)).startsWith(status).contains(cause));
        awaitStatus(LEFT, "OFFLINE BRIDGE_OFFLINE");
        house.color(LEFT, "240,100,100");
        soon(() -> assertThat(house.state(LEFT, "color")).isEqualTo("HSBType 240,100,100"));

        fake.forgetTransfers().add(SPI0);
        awaitFrame(GRB_BLUE.repeat(5) + GRB_RED.repeat(5));
        awaitStatus(DESK, ONLINE);
        awaitStatus(LEFT, ONLINE);
    }

    @Test
    void disposingAndStoppingDoNotWaitForATransferThatHangs() throws Exception {
        start("");
        fake.forgetTransfers().hang(SPI0);
        house.color(DESK, "0,100,100");
        soon(() -> assertThat(fake.isHanging(SPI0)).isTrue());

        house.disable(DESK);
        osgi.binding.stop();
        assertThat(fake.isHanging(SPI0)).isTrue();

        // Memory that is freed is overwritten, so this frame shows that its buffer outlived the bundle's stop.
        fake.add(SPI0);
        awaitFrame(GRB_RED.repeat(10));
        awaitNothingLeft();
    }

    @Test
    void noSaveOrRestartOfAThingSendsAnyOtherPicture() throws Exception {
        String picture = lightTwoSegments("transition=100");
        house.save(LEFT, "transition=50");
        house.disable(RIGHT);
        house.enable(RIGHT);
        house.save(DESK, "frameRate=50");
        awaitStatus(RIGHT, ONLINE);
        house.disable(DESK);
        house.enable(DESK);
        awaitStatus(RIGHT, ONLINE);
        osgi.binding.stop();

        assertThat(frames(SPI0)).isNotEmpty().containsOnly(picture);
    }

    private String lightTwoSegments(String parameters) throws Exception {
        start("");
        house.addSegment(LEFT, "range=0-3");
        house.addSegment(RIGHT, "range=6-9");
        house.color(LEFT, "0,100,100");
        house.color(RIGHT, "240,100,100");
        String picture = GRB_RED.repeat(4) + GRB_DARK.repeat(2) + GRB_BLUE.repeat(4);
        awaitFrame(picture);
        house.save(DESK, parameters);
        awaitStatus(DESK, ONLINE);
        fake.forgetTransfers();
        return picture;
    }

    @Test
    void aStripRemovedInTheUiGoesDarkAndFreesItsWire() throws Exception {
        lightTwoSegments("");
        house.removeInUi(DESK);
        awaitFrame(GRB_DARK.repeat(10));
        soon(() ->
                assertThat(FakeSpidev.openDescriptors(ProcessHandle.current())).isZero());
    }

    @Test
    void commandsFromManyThreadsWhileThingsAreSavedEndInTheLastState() throws Exception {
        lightTwoSegments("");
        AtomicBoolean saving = new AtomicBoolean(true);
        List<CompletableFuture<Void>> senders = Stream.of(DESK, DESK, LEFT, RIGHT)
                .map(uid -> CompletableFuture.runAsync(
                        () -> {
                            for (int hue = 0; saving.get(); hue++) {
                                house.color(uid, hue % 360 + ",100,100");
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();
        CompletableFuture.runAsync(
                        () -> {
                            for (int save = 1; save <= 100; save++) {
                                house.save(DESK, "frameRate=" + save);
                                house.save(LEFT, "range=0-" + save % 10);
                            }
                        },
                        work -> new Thread(work).start())
                .whenComplete((done, fault) -> saving.set(false))
                .get(2, TimeUnit.MINUTES);
        for (CompletableFuture<Void> sender : senders) {
            sender.get(2, TimeUnit.MINUTES);
        }

        house.color(DESK, "120,100,40");
        awaitFrame("660000".repeat(10));
        Stream.of(DESK, LEFT, RIGHT)
                .forEach(uid -> soon(() -> assertThat(house.state(uid, "color")).isEqualTo("HSBType 120,100,40")));
    }

    @Test
    void twoHundredCyclesOfAThingLeaveNoThreadDescriptorOrNativeMemory() throws Exception {
        start("leds=2600");
        fake.record(FakeSpidev.Recording.NOTHING);
        house.addSegment(LEFT, "range=0-4");
        long bytes = NativeMemory.bytesInUse();
        int descriptors = descriptors();

        for (int cycle = 0; cycle < 200; cycle++) {
            house.color(LEFT, cycle + ",100,100");
            house.save(DESK, "frameRate=" + (cycle + 1));
            awaitStatus(LEFT, ONLINE);
            house.disable(DESK);
            house.enable(DESK);
            awaitStatus(LEFT, ONLINE);
        }
        soon(() -> assertThat(house.state(LEFT, "color")).isEqualTo("HSBType 199,100,100"));
        house.disable(DESK);

        // One task goes on looking at the user's folder.
        soon(() -> assertThat(ourThreads())
                .isSubsetOf("ledstrip-housekeeping", "ledstrip-task")
                .doesNotHaveDuplicates());
        assertThat(descriptors()).isLessThan(descriptors + 10);
        // The 400 buffers add up to 25 MB. The JVM's compiler takes a little too.
        assertThat(NativeMemory.bytesInUse() - bytes).isLessThan(10_000_000);
        osgi.binding.stop();
        awaitNothingLeft();
    }

    @Test
    void twentyUpdatesKeepThePictureAndLeaveNoClassLoader() throws Exception {
        String picture = lightTwoSegments("transition=400");
        int descriptors = descriptors();
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

        for (int update = 0; update < 20; update++) {
            osgi.updateBinding();
            awaitStatus(RIGHT, ONLINE);
            loaders.add(
                    new WeakReference<>(osgi.binding.adapt(BundleWiring.class).getClassLoader()));
        }
        osgi.updateBinding();
        awaitStatus(RIGHT, ONLINE);

        assertThat(frames(SPI0)).hasSizeGreaterThan(20).containsOnly(picture);
        // The very first loader is not among these: JNA's own thread may remember who started it.
        soon(() -> {
            System.gc();
            assertThat(loaders).allMatch(loader -> loader.get() == null);
        });
        assertThat(descriptors()).isLessThan(descriptors + 10);
        osgi.binding.stop();
        awaitNothingLeft();
    }

    private void awaitNothingLeft() {
        soon(() -> assertThat(ourThreads()).isEmpty());
        assertThat(FakeSpidev.openDescriptors(ProcessHandle.current())).isZero();
        assertThat(house.listeners).isEmpty();
    }

    private static List<String> ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.matches("(?i).*(ledstrip|pi4j).*"))
                .toList();
    }

    private static int descriptors() {
        return new File("/proc/self/fd").list().length;
    }
}
