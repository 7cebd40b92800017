package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.BoardLayout;

/** Each cure must work on the machine that it is given for. */
class DeviceChecksTest {
    @TempDir
    Path root;

    @Test
    void theLineThatTurnsSpiOnWorksInAFileThatEndsInAnotherBoardsSection() {
        BoardLayout.pi3(root).configTxt("[pi4]", "arm_boost=1");

        assertThat(checks().missing().cure()).contains("dtparam=spi=on at the end", "directly below a line [all]");
    }

    @Test
    void theGroupToJoinIsTheDevicesOwn() throws IOException {
        int id = ownedByAGroup(BoardLayout.pi4(root), "rw-rw----");
        new BoardLayout(root).write("etc/group", "root:x:0:\nspi:x:" + (id + 1) + ":\ndialout:x:" + id + ":pi\n");

        assertThat(checks().denied().cure()).startsWith("Run 'sudo usermod -aG dialout ");
    }

    @Test
    void aDeviceThatNoGroupMayWriteNeedsARuleFirst() throws IOException {
        int id = ownedByAGroup(BoardLayout.pi4(root), "rw-------");
        new BoardLayout(root).write("etc/group", "dialout:x:" + id + ":\n");

        assertThat(checks().denied().cure())
                .containsSubsequence("GROUP=\"dialout\", MODE=\"0660\"", "/etc/udev/rules.d/", "usermod -aG dialout");
    }

    @Test
    void openHabsImageGetsAScriptWithTheGroupsId() throws IOException {
        int id = ownedByAGroup(BoardLayout.pi4(root).inDocker(), "rw-rw----");

        assertThat(checks().denied().cure())
                .contains("/etc/cont-init.d", "groupadd -f -o -g " + id + " spidev && usermod -aG spidev openhab")
                .doesNotContain("udev");
    }

    /** Gives the device a mode and a group that is not root's, and returns the group's id. */
    private int ownedByAGroup(BoardLayout layout, String mode) throws IOException {
        Path device = layout.root().resolve("dev/spidev0.0");
        Files.setPosixFilePermissions(device, PosixFilePermissions.fromString(mode));
        if (Files.getAttribute(device, "unix:gid").equals(0)) {
            Files.setAttribute(device, "unix:gid", 4711);
        }
        return (Integer) Files.getAttribute(device, "unix:gid");
    }

    private DeviceChecks checks() {
        Machine machine = new Machine(root, Optional.empty());
        return new DeviceChecks(machine, machine.bus(0, 0));
    }
}
