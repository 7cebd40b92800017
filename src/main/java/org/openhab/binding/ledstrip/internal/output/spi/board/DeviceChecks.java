package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;

/** Why a device node does not open, and the cure on this machine. */
@NonNullByDefault
public record DeviceChecks(Machine machine, SpiBus bus) {
    public Finding opens() {
        return Finding.ok(Topic.DEVICE, bus.device() + " opens.");
    }

    public Finding missing() {
        String fact = bus.device() + " does not exist";
        if (machine.isContainer()) {
            return Finding.fault(
                    Topic.CONTAINER,
                    fact + " in this container.",
                    "Start Docker with --device " + bus.device() + ". If the host lacks it too: " + enabling());
        }
        List<String> others = machine.buses().stream()
                .map(SpiBus::device)
                .filter(device -> !device.equals(bus.device()))
                .toList();
        return others.isEmpty()
                ? Finding.fault(Topic.DEVICE, fact + ": SPI is not enabled.", enabling())
                : Finding.fault(
                        Topic.DEVICE,
                        fact + ".",
                        enabling() + " Or set device to " + String.join(" or ", others) + ".");
    }

    /** As {@link #missing}, but a board that is only laid out in a folder is judged by that folder's listing. */
    public Finding missingUnlessLaidOut() {
        SystemFiles files = machine.files();
        if (!files.isLaidOut() || !files.exists(bus.device())) {
            return missing();
        }
        return files.isWritable(bus.device()) ? Finding.ok(Topic.DEVICE, bus.device() + " exists.") : denied();
    }

    private String enabling() {
        String line = bus.number() == 0 || bus.dataPin().isEmpty() ? "dtparam=spi=on" : overlay();
        String cure = machine.addToConfigTxt(List.of(line));
        return machine.board().isEmpty() ? "Enable SPI. On a Raspberry Pi: " + cure : cure;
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
        String joining =
                machine.isContainer() ? joiningInContainer(needsRule ? Optional.empty() : usable) : joining(name);
        return Finding.fault(
                Topic.PERMISSION,
                "There is no permission to open " + bus.device() + ".",
                (needsRule ? givingToGroup(name) : "") + joining);
    }

    private String givingToGroup(String name) {
        return "No group of users may write to it. " + (machine.isContainer() ? "On the host, run" : "Run")
                + " 'sudo groupadd -f " + name + "', put the line SUBSYSTEM==\"spidev\", GROUP=\"" + name
                + "\", MODE=\"0660\" in /etc/udev/rules.d/99-spidev.rules, and reboot. ";
    }

    private static String joining(String group) {
        String user = System.getProperty("user.name", "");
        // Root needs no group, and a user with no name has none to add; openHAB's own is the one that matters.
        String member = user.matches("[\\w.-]+") && !"root".equals(user) ? user : "openhab";
        return "Run 'sudo usermod -aG " + group + " " + member + "', then restart openHAB or log in again.";
    }

    private String joiningInContainer(Optional<SystemFiles.Group> group) {
        String id = group.map(owner -> Integer.toString(owner.id())).orElse("ID");
        return "Start Docker with --device " + bus.device() + ". openHAB's image drops the groups of --group-add, so"
                + " mount a script in /etc/cont-init.d that runs 'groupadd -f -o -g " + id
                + " spidev && usermod -aG spidev openhab'. For another image, use --group-add " + id + "."
                + (group.isPresent() ? "" : " ID is what 'stat -c %g " + bus.device() + "' shows on the host.");
    }

    public Finding notSpi() {
        return Finding.fault(
                Topic.DEVICE,
                bus.device() + " is not an SPI device but some other file, and nothing was written to it.",
                machine.isContainer()
                        ? "Pass it to Docker with --device, not as a volume."
                        : "Remove it. " + enabling());
    }
}
