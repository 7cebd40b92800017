package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Why a device node does not open, and the cure on this machine. */
@NonNullByDefault
public record DeviceChecks(Machine machine, SpiBus bus) {
    public Finding opens() {
        return Finding.ok(Topic.DEVICE, bus.device() + " opens.");
    }

    public Finding missing() {
        Message fact = Message.of("device-checks.does-not-exist", bus.device());
        if (machine.isContainer()) {
            return Finding.fault(
                    Topic.CONTAINER,
                    Message.of("device-checks.container", fact),
                    Message.of("device-checks.start-docker-device", bus.device(), enabling()));
        }
        List<String> others = machine.buses().stream()
                .map(SpiBus::device)
                .filter(device -> !device.equals(bus.device()))
                .toList();
        return others.isEmpty()
                ? Finding.fault(Topic.DEVICE, Message.of("device-checks.spi-not-enabled", fact), enabling())
                : Finding.fault(
                        Topic.DEVICE,
                        Message.joined(fact, "."),
                        Message.of(
                                "device-checks.set-device", enabling(), Message.list(Message.of("word.or"), others)));
    }

    /** As {@link #missing}, but a board that is only laid out in a folder is judged by that folder's listing. */
    public Finding missingUnlessLaidOut() {
        SystemFiles files = machine.files();
        if (!files.isLaidOut() || !files.exists(bus.device())) {
            return missing();
        }
        return files.isWritable(bus.device()) ? Finding.ok(Topic.DEVICE, bus.device() + " exists.") : denied();
    }

    private Message enabling() {
        String line = bus.number() == 0 || bus.dataPin().isEmpty() ? "dtparam=spi=on" : overlay();
        Message cure = machine.addToConfigTxt(List.of(line));
        return machine.board().isEmpty() ? Message.of("device-checks.enable-spi-raspberry", cure) : cure;
    }

    private String overlay() {
        boolean isPi5Only = machine.board().equals(Optional.of(Board.PI5)) && bus.number() > 1;
        return "dtoverlay=spi" + bus.number() + (isPi5Only ? "-1cs-pi5" : "-1cs");
    }

    public Finding denied() {
        Optional<SystemFiles.Group> group = machine.files().groupOf(bus.device());
        // Nobody should be told to join root's group.
        Optional<SystemFiles.Group> usable = group.filter(owner -> owner.id() != 0);
        String name = usable.map(SystemFiles.Group::name)
                .filter(known -> !known.isEmpty())
                .orElse("spi");
        boolean needsRule = group.isPresent()
                && usable.filter(owner -> owner.mayWrite()
                                && (machine.isContainer() || !owner.name().isEmpty()))
                        .isEmpty();
        Message joining =
                machine.isContainer() ? joiningInContainer(needsRule ? Optional.empty() : usable) : joining(name);
        return Finding.fault(
                Topic.PERMISSION,
                Message.of("device-checks.no-permission-open", bus.device()),
                Message.joined(needsRule ? givingToGroup(name) : "", joining));
    }

    private Message givingToGroup(String name) {
        return Message.of(
                "device-checks.no-group-users",
                machine.isContainer() ? Message.of("device-checks.host-run") : Message.of("device-checks.run"),
                name);
    }

    private static Message joining(String group) {
        String user = System.getProperty("user.name", "");
        // Root needs no group, and a user with no name has none to add; openHAB's own is the one that matters.
        String member = user.matches("[\\w.-]+") && !"root".equals(user) ? user : "openhab";
        return Message.of("device-checks.run-sudo-usermod", group, member);
    }

    private Message joiningInContainer(Optional<SystemFiles.Group> group) {
        String id = group.map(owner -> Integer.toString(owner.id())).orElse("ID");
        return Message.of(
                "device-checks.start-docker-device-openhab",
                bus.device(),
                id,
                group.isPresent() ? "" : Message.of("device-checks.id-what-stat", bus.device()));
    }

    public Finding notSpi() {
        return Finding.fault(
                Topic.DEVICE,
                Message.of("device-checks.not-spi-device", bus.device()),
                machine.isContainer()
                        ? Message.of("device-checks.pass-docker-device")
                        : Message.of("device-checks.remove", enabling()));
    }
}
