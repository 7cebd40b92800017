package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Puts a strip into the Debian package's configuration, and starts its service. */
@Command(
        name = "setup",
        description = "Makes a strip on this machine a remote strip of an openHAB server.",
        sortOptions = false,
        footer = "%nRun it again to change the strip, or with another --id and --device to add one.")
@NonNullByDefault
final class SetupCommand implements Callable<Integer> {
    private static final Path SERVICE_FILE = Path.of("/etc/ledstrip.json");
    private static final int FIRST_PORT = 4048;

    @Spec
    private CommandSpec command;

    @Option(
            names = "--server",
            required = true,
            paramLabel = "HOST",
            description = "The openHAB server's address or name. Only it may send to the strip.")
    private String server;

    @Mixin
    private ChipAndLeds typed;

    @Option(names = "--max-current", paramLabel = "MA", description = "What the supply can give, in mA.")
    private @Nullable String maxCurrent;

    @Option(names = "--device", paramLabel = "D", description = "The default for a new strip is /dev/spidev0.0.")
    private @Nullable String device;

    @Option(names = "--id", paramLabel = "ID", description = "The strip's name, in one word. The default is strip.")
    private String id = "strip";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Changes this file in place of /etc/ledstrip.json, and starts nothing.")
    private @Nullable Path config;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (server.replace(',', ' ').isBlank()) {
            // No sender would mean every sender.
            throw new InvalidInputException("--server is empty. Give the address of the openHAB server.");
        }
        Path file = Objects.requireNonNullElse(config, SERVICE_FILE);
        if (config == null && Files.notExists(file)) {
            throw new InvalidInputException(
                    "There is no /etc/ledstrip.json. Install the Debian package, or name a file with --config.");
        }
        JsonElement before = JsonText.read(file);
        JsonElement after = withStrip(before.deepCopy());
        ServeFile.check(after, ChipCatalog.builtIn(), UserFolder.NONE);
        PrintWriter out = command.commandLine().getOut();
        try {
            ServeFileWriter.write(file, ServeFileWriter.headOf(file), before, after)
                    .lines()
                    .forEach(out::println);
        } catch (IOException failed) {
            throw new IOException("The file " + Quote.of(file) + " cannot be written. Run this with sudo.", failed);
        }
        out.println("The strip " + Quote.of(id) + " is in " + Quote.of(file) + ".");
        if (config == null) {
            systemctl("enable");
            systemctl("restart");
            out.println("Look for it in openHAB's Inbox. If it stays dark, see: journalctl -u ledstrip");
        }
        return 0;
    }

    /** A strip that is there already keeps what the options do not name. */
    private JsonElement withStrip(JsonElement json) {
        if (!json.isJsonObject()) {
            return json;
        }
        JsonObject top = json.getAsJsonObject();
        String key = ServeFile.keyIn(top, "strips");
        List<JsonElement> strips = new ArrayList<>(ServeFile.items("strips", top.get(key)));
        JsonObject strip = strips.stream()
                .filter(one -> valueOf(one, "id").map(Spelling::key).equals(Optional.of(Spelling.key(id))))
                .map(JsonElement::getAsJsonObject)
                .findFirst()
                .orElseGet(JsonObject::new);
        if (strip.isEmpty()) {
            strips.add(strip);
            ServeFile.put(strip, "id", id);
            ServeFile.put(strip, "device", "/dev/spidev0.0");
        }
        Optional.ofNullable(device).ifPresent(given -> ServeFile.put(strip, "device", given));
        ServeFile.put(strip, "chip", typed.chip);
        ServeFile.put(strip, "leds", typed.leds);
        Optional.ofNullable(maxCurrent).ifPresent(given -> ServeFile.put(strip, "maxCurrent", given));
        if (valueOf(strip, "ddpPort").orElse("0").equals("0")) {
            ServeFile.put(strip, "ddpPort", freePort(strips));
        }
        ServeFile.put(strip, "streamSenders", server);
        JsonArray all = new JsonArray();
        strips.forEach(all::add);
        top.add(key, all);
        return top;
    }

    /** Strips on one port would show one picture. */
    private static String freePort(List<JsonElement> strips) {
        Set<String> taken =
                strips.stream().flatMap(one -> valueOf(one, "ddpPort").stream()).collect(Collectors.toSet());
        return IntStream.iterate(FIRST_PORT, port -> port + 1)
                .mapToObj(String::valueOf)
                .filter(port -> !taken.contains(port))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<String> valueOf(JsonElement strip, String name) {
        return Optional.of(strip)
                .filter(JsonElement::isJsonObject)
                .map(JsonElement::getAsJsonObject)
                .map(object -> object.get(ServeFile.keyIn(object, name)))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString);
    }

    private static void systemctl(String verb) throws IOException, InterruptedException {
        Process run =
                new ProcessBuilder("systemctl", verb, "ledstrip").inheritIO().start();
        if (run.waitFor() != 0) {
            throw new IOException("The service did not start. See: systemctl status ledstrip");
        }
    }
}
