package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.HOST;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.OTHER_HOST;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.internal.output.network.WledMock;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.UID;

/** WLED controllers as JmDNS, which openHAB uses, finds them. */
@ExtendWith(InNetworkNamespace.class)
class WledDiscoveryTest {
    private static final String UID = "ledstrip:strip:wled-" + WledMock.MAC;

    private final List<Thing> things = new ArrayList<>();
    private final WledDiscovery discovery = new WledDiscovery(Partial.of(ThingRegistry.class, new Object() {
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

    private void onlyStrip(String uid, Map<String, Object> parameters) {
        things.clear();
        things.add(new HouseThing(uid, null, parameters).thing);
    }

    /** One method, since an announcement takes seconds. */
    @Test
    void aControllerIsOfferedFilledInAndItsStripFollowsItsAddress() throws Exception {
        try (WledMock wled = new WledMock(HOST, 80)) {
            JmDNS.create(InetAddress.getByName(HOST), "wled-d3e4f5")
                    .registerService(ServiceInfo.create(
                            discovery.getServiceType(), "wled-d3e4f5", 80, 0, 0, Map.of("mac", WledMock.MAC)));
            JmDNS browser = JmDNS.create(InetAddress.getByName(OTHER_HOST), "openhab");
            ServiceInfo service = await().atMost(Duration.ofSeconds(60))
                    .until(
                            () -> browser.list(discovery.getServiceType(), 1000),
                            found -> found.length == 1 && found[0].hasData())[0];
            String device = "wled://" + HOST + "?mac=" + WledMock.MAC;

            DiscoveryResult offer = discovery.createResult(service);
            assertThat(offer.getThingUID()).hasToString(UID).isEqualTo(discovery.getThingUID(service));
            assertThat(offer.getLabel()).isEqualTo("Küche");
            assertThat(offer.getProperties())
                    .isEqualTo(
                            Map.of("device", device, "chip", "sk6812-rgbw", "leds", 300, "macAddress", WledMock.MAC));

            onlyStrip("ledstrip:strip:mine", Map.of("device", "wled://10.77.0.9?mac=" + WledMock.MAC, "leds", 100));
            assertThat(discovery.createResult(service).getThingUID()).hasToString("ledstrip:strip:mine");
            assertThat(discovery.createResult(service).getProperties()).isEqualTo(Map.of("device", device));
            onlyStrip(UID, Map.of("device", "network", "address", "wled://10.77.0.9?mac=" + WledMock.MAC));
            assertThat(discovery.createResult(service).getProperties()).isEqualTo(Map.of("address", device));

            onlyStrip(UID, Map.of("device", "virtual"));
            assertThat(discovery.createResult(service).getThingUID()).hasToString(UID + "-2");
            for (String own : List.of("ddp://" + HOST, "wled://kitchen.test?mac=" + WledMock.MAC)) {
                onlyStrip("ledstrip:strip:mine", Map.of("device", own));
                assertThat(discovery.createResult(service)).as(own).isNull();
            }

            things.clear();
            wled.serves(WledMock.INFO.replace("Küche", "WLED").replace("\"lc\":3", "\"lc\":1"));
            assertThat(discovery.createResult(service).getLabel()).isEqualTo("WLED d3e4f5");
            assertThat(discovery.createResult(service).getProperties()).containsEntry("chip", "ws2812b");
            wled.serves(WledMock.INFO.replace("\"lc\"", "\"matrix\":{\"w\":16,\"h\":8},\"lc\""));
            assertThat(discovery.createResult(service).getProperties())
                    .containsAllEntriesOf(Map.of("leds", 128, "width", 16, "wiring", "rows"));

            for (String lie : List.of(WledMock.INFO.replace(WledMock.MAC, "001122334455"), "<html>")) {
                wled.serves(lie);
                assertThat(discovery.createResult(service)).isNull();
            }
        }
    }
}
