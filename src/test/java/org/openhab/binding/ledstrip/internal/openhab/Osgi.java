package org.openhab.binding.ledstrip.internal.openhab;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.service.ReadyMarker;
import org.openhab.core.service.ReadyService;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.util.tracker.ServiceTracker;

/**
 * The built jar in Equinox with Felix's Declarative Services, beside the Gson, Jackson and JNA bundles. openHAB's packages come
 * from the class path and its services from a {@link House}. There are no web packages, so the preview stays out.
 */
final class Osgi implements AutoCloseable {
    static final Path JAR = Path.of(System.getenv("LEDSTRIP_BUNDLE"));
    private static final String SHARED =
            "org.slf4j;version=2.0.12,org.osgi.service.component;org.osgi.service.component.runtime;org.osgi.service.component.runtime.dto;version=1.5.1,org.osgi.util.promise;version=1.2.0,";

    final Bundle binding;

    private final Framework framework;
    private final BundleContext context;

    Osgi(House house) throws Exception {
        this(house, equinox(), JAR);
    }

    private static Framework equinox() throws IOException, BundleException {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        Files.createTempDirectory(JAR.getParent(), "osgi").toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        SHARED + openHabPackages()));
        framework.start();
        return framework;
    }

    /** In a framework that runs already, and has {@link #openHabPackages}. */
    Osgi(House house, Framework framework, Path jar) throws Exception {
        this.framework = framework;
        context = framework.getBundleContext();
        context.registerService(StorageService.class, house.storage(), null);
        context.registerService(ThingRegistry.class, house.registry(), null);
        context.registerService(TranslationProvider.class, house.translations(), null);
        context.registerService(
                ReadyService.class,
                Partial.of(ReadyService.class, new Object() {
                    boolean isReady(ReadyMarker marker) {
                        return true;
                    }
                }),
                null);
        context.registerService(ManagedThingProvider.class, new ManagedThingProvider(new House().storage()), null);
        giveThingsTo(house);
        for (Class<?> library : List.of(
                Gson.class,
                com.fasterxml.jackson.core.JsonFactory.class,
                com.sun.jna.Native.class,
                org.apache.felix.scr.info.ScrInfo.class)) {
            install(framework, library);
        }
        binding = context.installBundle(jar.toUri().toString());
        binding.start();
    }

    /** Starts the jar of the class path that has this class. */
    static void install(Framework framework, Class<?> library) throws BundleException {
        framework
                .getBundleContext()
                .installBundle(library.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())
                .start();
    }

    static String openHabPackages() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            return Stream.of(jar.getManifest()
                            .getMainAttributes()
                            .getValue(Constants.IMPORT_PACKAGE)
                            .split(","))
                    .filter(clause -> clause.startsWith("org.openhab.core") && !clause.contains("optional"))
                    .collect(Collectors.joining(","));
        }
    }

    private void giveThingsTo(House house) {
        new ServiceTracker<ThingHandlerFactory, ThingHandlerFactory>(context, ThingHandlerFactory.class, null) {
            @Override
            public ThingHandlerFactory addingService(ServiceReference<ThingHandlerFactory> reference) {
                ThingHandlerFactory factory = super.addingService(reference);
                house.plug(factory::registerHandler, factory::unregisterHandler);
                return factory;
            }

            @Override
            public void removedService(ServiceReference<ThingHandlerFactory> reference, ThingHandlerFactory factory) {
                house.unplug();
                super.removedService(reference, factory);
            }
        }.open();
    }

    <T> T service(Class<T> type) {
        return context.getService(Objects.requireNonNull(context.getServiceReference(type), type.getName()));
    }

    /** As when the jar in {@code addons/} is replaced. */
    void updateBinding() throws BundleException, InterruptedException {
        binding.stop();
        binding.update();
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> refreshed.countDown());
        refreshed.await();
        binding.start();
    }

    Bundle installNeighbor() throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        Constants.BUNDLE_MANIFESTVERSION,
                        "2",
                        Constants.BUNDLE_SYMBOLICNAME,
                        "neighbor",
                        Constants.BUNDLE_ACTIVATOR,
                        NeighborBundle.class.getName(),
                        Constants.IMPORT_PACKAGE,
                        "org.osgi.framework,org.openhab.binding.ledstrip.driver,org.openhab.binding.ledstrip.effect")
                .forEach(manifest.getMainAttributes()::putValue);
        String file = NeighborBundle.class.getName().replace('.', '/') + ".class";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                InputStream type = getClass().getResourceAsStream("/" + file)) {
            jar.putNextEntry(new JarEntry(file));
            type.transferTo(jar);
        }
        Bundle neighbor = context.installBundle("neighbor", new ByteArrayInputStream(bytes.toByteArray()));
        neighbor.start();
        return neighbor;
    }

    @Override
    public void close() throws BundleException, InterruptedException {
        binding.stop();
        framework.stop();
        framework.waitForStop(0);
    }
}
