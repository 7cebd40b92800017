package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.jna.NativeLibrary;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.NativeMemory;
import org.openhab.binding.ledstrip.testing.UnderFakeSpidev;

/** SPI leaves nothing behind in a JVM that runs for years. */
@ExtendWith(UnderFakeSpidev.class)
class NothingLeftTest {
    private static final StripRequest LARGEST = new StripRequest("test", "spidev0.0", "sk6813", 2600);
    private static final int CYCLES = 200;

    @Test
    void openingAndClosingLeavesNoThreadDescriptorOrNativeMemory() throws Exception {
        FakeSpidev fake = FakeSpidev.inherited().record(FakeSpidev.Recording.NOTHING);
        try (DriverService driver = new DriverService(ChipCatalog::builtIn)) {
            showOnce(driver);
            Set<Thread> threads = Thread.getAllStackTraces().keySet();
            long bytes = NativeMemory.bytesInUse();
            for (int cycle = 0; cycle < CYCLES; cycle++) {
                fake.add("spidev0.0");
                showOnce(driver);
                fake.link("spidev0.0", Path.of("/dev/zero"));
                assertThatThrownBy(() -> showOnce(driver)).hasMessageContaining("is not an SPI device");
            }

            // The buffers of either kind of cycle add up to 12 MB. The JVM's compiler takes a little too.
            assertThat(NativeMemory.bytesInUse() - bytes).isLessThan(6_000_000);
            assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
            assertThat(FakeSpidev.openDescriptors(ProcessHandle.current())).isZero();
            assertThat(new File("/proc/self/fd").list()).hasSizeLessThan(CYCLES);
        }
    }

    @Test
    void aReplacedBundleCanBeUnloaded() throws Exception {
        // JNA's cleaner thread keeps the class loader that started it until nobody has used JNA for 30 seconds.
        NativeLibrary alreadyInUse = NativeLibrary.getInstance("c");
        WeakReference<ClassLoader> bundle = new WeakReference<>(useInAClassLoaderOfItsOwn());

        await().pollInSameThread().atMost(Duration.ofSeconds(30)).until(() -> {
            System.gc();
            return bundle.get() == null;
        });
        assertThat(FakeSpidev.inherited().transfers()).hasSize(1);
        Reference.reachabilityFence(alreadyInUse);
    }

    @Test
    void pi4jNeverRunsTheBoardDetectionThatLogsErrors() throws Exception {
        Bundle bundle = useInAClassLoaderOfItsOwn();

        assertThat(bundle.hasLoaded("com.pi4j.runtime.impl.DefaultRuntime")).isTrue();
        assertThat(bundle.hasLoaded("com.pi4j.boardinfo.util.BoardInfoHelper")).isFalse();
    }

    private static Bundle useInAClassLoaderOfItsOwn() throws Exception {
        try (Bundle bundle = new Bundle()) {
            ((Callable<?>) bundle.loadClass(Use.class.getName())
                            .getConstructor()
                            .newInstance())
                    .call();
            return bundle;
        }
    }

    private static void showOnce(DriverService driver) throws StripException {
        try (Strip strip = driver.open(LARGEST)) {
            strip.show(new byte[3 * strip.leds()]);
        }
    }

    /** A bundle's life, in which somebody forgets to close a strip. */
    public static final class Use implements Callable<Void> {
        @Override
        public Void call() throws StripException {
            try (DriverService driver = new DriverService(ChipCatalog::builtIn)) {
                driver.diagnose();
                driver.open(new StripRequest("test", "spidev0.0", "sk6813", 1)).show(new byte[3]);
            }
            return null;
        }
    }

    /** Loads our classes and Pi4J's anew, and shares JNA, as OSGi does. */
    private static final class Bundle extends URLClassLoader {
        Bundle() {
            super(
                    Stream.of(Use.class, DriverService.class, com.pi4j.Pi4J.class)
                            .map(type ->
                                    type.getProtectionDomain().getCodeSource().getLocation())
                            .toArray(URL[]::new),
                    NothingLeftTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.openhab.binding.") && !name.startsWith("com.pi4j.")) {
                return super.loadClass(name, resolve);
            }
            return hasLoaded(name) ? findLoadedClass(name) : findClass(name);
        }

        boolean hasLoaded(String name) {
            return findLoadedClass(name) != null;
        }
    }
}
