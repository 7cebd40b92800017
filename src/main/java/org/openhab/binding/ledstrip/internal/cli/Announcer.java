package org.openhab.binding.ledstrip.internal.cli;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** Makes strips that take DDP known by mDNS, on each network where they listen. */
@NonNullByDefault
final class Announcer implements AutoCloseable {
    /** A label has 255 bytes in the announcement's text. */
    private static final int LONGEST_NAME = 25;

    /** After a power cut, the router is often slower than the Pi. */
    private static final Duration LOOK_EVERY = Duration.ofSeconds(5);

    private final Consumer<String> complaints;
    private final Alarm nextLook;
    private final String host = firstLineOf("/etc/hostname");
    private final Map<InetAddress, JmDNS> networks = new HashMap<>();
    private final Map<String, Offer> offers = new LinkedHashMap<>();

    /** One strip, and the networks on which it is known. */
    private static final class Offer {
        private final Map<InetAddress, ServiceInfo> services = new HashMap<>();
        private final int port;
        private final String streamAddress;
        private Announcement news;
        private String told = "";

        Offer(int port, String streamAddress, Announcement news) {
            this.port = port;
            this.streamAddress = streamAddress;
            this.news = news;
        }
    }

    Announcer(Consumer<String> complaints, Scheduler scheduler) {
        this.complaints = complaints;
        this.nextLook = new Alarm(scheduler, new BackgroundTask(scheduler, this::followNetworks)::request);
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
        Offer offer =
                offers.computeIfAbsent(strip, unused -> new Offer(ddp.get().port(), stream.address(), news));
        offer.news = news;
        offer.services.values().forEach(service -> service.setText(news.text()));
        register(strip, offer);
        nextLook.setIn(LOOK_EVERY);
    }

    private synchronized void followNetworks() {
        if (!offers.isEmpty()) {
            offers.forEach(this::register);
            List.copyOf(networks.keySet()).stream()
                    .filter(address -> !isUsed(address))
                    .map(networks::remove)
                    .forEach(Announcer::leave);
            nextLook.setIn(LOOK_EVERY);
        }
    }

    private boolean isUsed(InetAddress address) {
        return offers.values().stream().anyMatch(offer -> offer.services.containsKey(address));
    }

    /** On the networks that are there now. Each trouble is told once. */
    private void register(String strip, Offer offer) {
        String trouble = "";
        try {
            List<InetAddress> addresses = addresses(offer.streamAddress);
            offer.services.keySet().retainAll(addresses);
            for (InetAddress address : addresses) {
                if (!offer.services.containsKey(address)) {
                    ServiceInfo service = ServiceInfo.create(
                            Announcement.SERVICE_TYPE,
                            "ledstrip-" + offer.news.id(),
                            offer.port,
                            0,
                            0,
                            offer.news.text());
                    networkOf(address).registerService(service);
                    offer.services.put(address, service);
                }
            }
            if (addresses.isEmpty()) {
                trouble = " is announced once it listens on an IPv4 network. Check the network and streamAddress.";
            }
        } catch (IOException fault) {
            trouble = " is not announced: " + Sockets.reason(fault) + ". Add it in openHAB by its address.";
        }
        if (!trouble.isEmpty() && !trouble.equals(offer.told)) {
            complaints.accept(strip + trouble);
        }
        offer.told = trouble;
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
        offers.clear();
        networks.values().forEach(Announcer::leave);
        networks.clear();
    }

    private static void leave(JmDNS network) {
        try {
            network.close();
        } catch (IOException gone) {
            // The announcements run out by themselves.
        }
    }
}
