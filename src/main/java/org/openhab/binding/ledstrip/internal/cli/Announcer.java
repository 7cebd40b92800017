package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.Announcement;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** Makes strips that take DDP known by mDNS, on each network where they listen. */
@NonNullByDefault
final class Announcer implements AutoCloseable {
    /** A label has 255 bytes in the announcement's text. */
    private static final int LONGEST_NAME = 25;

    private final Consumer<String> complaints;
    private final String host = firstLineOf("/etc/hostname");
    private final Map<InetAddress, JmDNS> networks = new HashMap<>();
    private final Map<String, List<ServiceInfo>> announced = new HashMap<>();

    Announcer(Consumer<String> complaints) {
        this.complaints = complaints;
    }

    /** A strip that is known already gets its new length. A failure leaves it running. */
    synchronized void announce(String strip, StripSettings settings, Layout layout) {
        StreamSettings stream = settings.stream().orElse(new StreamSettings(List.of(), "", List.of()));
        Optional<StreamInput> ddp = stream.inputs().stream()
                .filter(input -> input.codec() == StreamCodec.DDP)
                .findFirst();
        if (ddp.isEmpty()) {
            complaints.accept(strip + " is not announced, since it takes no DDP. Give it a ddpPort, such as 4048.");
            return;
        }
        String label = shortened(strip) + (host.isEmpty() ? "" : " on " + shortened(host));
        Announcement news = Announcement.of(idOf(strip), label, settings, layout);
        List<ServiceInfo> known = announced.get(strip);
        if (known != null) {
            known.forEach(service -> service.setText(news.text()));
            return;
        }
        try {
            List<ServiceInfo> services = new ArrayList<>();
            for (InetAddress address : addresses(stream.address())) {
                ServiceInfo service = ServiceInfo.create(
                        Announcement.SERVICE_TYPE,
                        "ledstrip-" + news.id(),
                        ddp.get().port(),
                        0,
                        0,
                        news.text());
                networkOf(address).registerService(service);
                services.add(service);
            }
            announced.put(strip, services);
            if (services.isEmpty()) {
                complaints.accept(
                        strip
                                + " is not announced, since it listens on no IPv4 network. Check the network and streamAddress.");
            }
        } catch (IOException fault) {
            complaints.accept(
                    strip + " is not announced: " + Sockets.reason(fault) + ". Add it in openHAB by its address.");
        }
    }

    private JmDNS networkOf(InetAddress address) throws IOException {
        JmDNS network = networks.get(address);
        if (network == null) {
            // Not the machine's own name, which its own mDNS service defends.
            network = JmDNS.create(address, "ledstrip-" + idOf(address.getHostAddress()));
            networks.put(address, network);
        }
        return network;
    }

    private static List<InetAddress> addresses(String streamAddress) throws IOException {
        List<InetAddress> only = streamAddress.isEmpty() ? List.of() : List.of(InetAddress.getAllByName(streamAddress));
        boolean isEverywhere = only.stream().allMatch(InetAddress::isAnyLocalAddress);
        List<InetAddress> addresses = new ArrayList<>();
        for (NetworkInterface network : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            if (network.isUp() && network.supportsMulticast() && !network.isLoopback()) {
                network.inetAddresses()
                        .filter(address -> address instanceof Inet4Address && (isEverywhere || only.contains(address)))
                        .limit(1)
                        .forEach(addresses::add);
            }
        }
        return addresses;
    }

    /** Two Pis often have the same name. The machine's own id is only given away as a hash. */
    private String idOf(String name) {
        byte[] seed =
                String.join("\n", firstLineOf("/etc/machine-id"), host, name).getBytes(StandardCharsets.UTF_8);
        return UUID.nameUUIDFromBytes(seed).toString().substring(24);
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    private static String firstLineOf(String file) {
        try {
            return Files.readString(Path.of(file))
                    .lines()
                    .findFirst()
                    .orElse("")
                    .strip();
        } catch (IOException none) {
            return "";
        }
    }

    /** Says goodbye, which takes the strips out of the Inbox. */
    @Override
    public synchronized void close() {
        for (JmDNS network : networks.values()) {
            try {
                network.close();
            } catch (IOException gone) {
                // The announcements run out by themselves.
            }
        }
        networks.clear();
    }
}
