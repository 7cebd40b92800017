package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * The folder that the firmware starts from.
 *
 * @param path where it is, or where it usually is if it cannot be read
 */
@NonNullByDefault
record BootFolder(SystemFiles files, String path, boolean isReadable) {
    /** LibreELEC's, which it mounts read-only. */
    private static final String FLASH = "/flash/";
    /** Beside one of the others, a config.txt in /boot only says that the file has moved. */
    private static final List<String> PLACES = List.of("/boot/firmware/", FLASH, "/boot/efi/", "/boot/");

    static BootFolder find(SystemFiles files) {
        Optional<String> found = PLACES.stream()
                .filter(place -> files.text(place + "config.txt").isPresent())
                .findFirst();
        return new BootFolder(files, found.orElse(PLACES.get(0)), found.isPresent());
    }

    ConfigTxt config(Model model, String serial) {
        return ConfigTxt.parse(name -> files.text(path + name), model, serial);
    }

    /** The file that holds the kernel's command line. The firmware ignores a prefix that leads nowhere. */
    String commandLine(ConfigTxt config) {
        String name = config.word("cmdline").filter(word -> !word.isEmpty()).orElse("cmdline.txt");
        if (name.startsWith("/")) {
            return path + name.substring(1);
        }
        String prefix = config.word("os_prefix").orElse(config.isOn("upstream_kernel") ? "upstream/" : "");
        String prefixed = path + prefix.replaceFirst("^/", "") + name;
        return files.exists(prefixed) || !files.exists(path + name) ? prefixed : path + name;
    }

    /** What must come before a change to one of its files; empty, or a sentence with a space before it. */
    Message beforeEditing() {
        return FLASH.equals(path) ? Message.of("boot-folder.first-run-mount") : Message.NONE;
    }
}
