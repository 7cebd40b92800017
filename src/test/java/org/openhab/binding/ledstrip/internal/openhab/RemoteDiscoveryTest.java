package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.HOST;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.OTHER_HOST;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingUID;

/** A real {@code serve}, as JmDNS, which openHAB uses, finds it. */
@ExtendWith(InNetworkNamespace.class)
class RemoteDiscoveryTest {
    private final List<Thing> things = new ArrayList<>();
    private final RemoteDiscovery discovery = new RemoteDiscovery(Partial.of(ThingRegistry.class, new Object() {
        Collection<Thing> getAll() {
            return things;
        }

        Thing get(ThingUID uid) {
            return things.stream()
                    .filter(thing -> thing.getUID().equals(uid))
                    .findFirst()
                    .orElse(null);
        }
    }));

    /** Returns the file of its complaints. */
    private static Path serve() throws IOException {
        Path config = Files.createTempFile("strips", ".json");
        Path err = Files.createTempFile("serve", ".err");
        Files.writeString(config, """
                {"strips": [
                  {"id": "porch", "device": "virtual", "chip": "ws2805", "leds": 32, "width": 8, "warmLedKelvin": 3000, "ddpPort": 4049},
                  {"id": "desk", "device": "virtual", "chip": "ws2812b", "leds": 10}]}""");
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.openhab.binding.ledstrip.internal.cli.Main",
                        "serve",
                        "--announce",
                        "--state",
                        "none",
                        "--config",
                        config.toString())
                .redirectError(err.toFile())
                .start();
        config.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
        return err;
    }

    private ServiceInfo found() throws IOException {
        JmDNS browser = JmDNS.create(InetAddress.getByName(OTHER_HOST), "openhab");
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> browser.list(discovery.getServiceType(), 1000),
                        found -> found.length == 1 && found[0].hasData())[0];
    }

    @Test
    void aPiThatStartsBeforeItsNetworkIsOfferedOnceThatIsUp() throws Exception {
        ip("address flush dev lan0");
        Path err = serve();
        await().atMost(Duration.ofSeconds(60)).until(() -> Files.readString(err).contains("porch is announced once"));
        ip("address add " + OTHER_HOST + "/24 dev lan0");
        assertThat(discovery.createResult(found()).getProperties())
                .containsEntry("device", "ddp://" + OTHER_HOST + ":4049");
    }

    private static void ip(String arguments) {
        assertThat(Finished.run(new ProcessBuilder("sh", "-c", "ip " + arguments))
                        .exit())
                .isZero();
    }

    @Test
    void onlyAStripThatTakesDdpIsOfferedAndNotOnceItIsAThing() throws Exception {
        serve();
        ServiceInfo service = found();

        DiscoveryResult offer = discovery.createResult(service);
        String device = "ddp://" + service.getInet4Addresses()[0].getHostAddress() + ":4049";
        assertThat(device).containsAnyOf(HOST, OTHER_HOST);
        assertThat(offer.getLabel()).startsWith("porch");
        assertThat(offer.getThingUID()).isEqualTo(discovery.getThingUID(service));
        assertThat(offer.getProperties())
                .isEqualTo(Map.of(
                        "device",
                        device,
                        "chip",
                        "ws2805",
                        "leds",
                        32,
                        "width",
                        8,
                        "wiring",
                        "rows",
                        "warmLedKelvin",
                        3000));

        things.add(new HouseThing("ledstrip:strip:mine", null, Map.of("device", device)).thing);
        assertThat(discovery.createResult(service)).isNull();
    }
}
