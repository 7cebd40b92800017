package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** What this computer's files say about its SPI. Make a new one to see a change. */
@NonNullByDefault
public final class Machine {
    private static final Pattern NODE = Pattern.compile("spidev(0|[1-9]\\d{0,4})\\.(0|[1-9]\\d{0,2})");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,10}");
    private static final Pattern CONTROLLER = Pattern.compile("spi(\\d{1,5})");
    private static final Pattern BUSY_TICKS = Pattern.compile("cpu +(\\d{1,15}) (\\d{1,15}) (\\d{1,15}) ");

    private final SystemFiles files;
    private final Identity identity;
    private final BootFolder bootFolder;
    private final ConfigTxt config;
    private final Optional<CoreClock> coreClock;

    /** @param chosen the board that the user named, which overrides detection */
    public Machine(Path root, Optional<Board> chosen) {
        files = new SystemFiles(root);
        Identity detected = Identity.detect(files);
        identity = chosen.map(detected::as).orElse(detected);
        bootFolder = BootFolder.find(files);
        config = identity.model()
                .map(model -> bootFolder.config(model, identity.serial()))
                .orElse(ConfigTxt.EMPTY);
        coreClock = identity.model().map(model -> CoreClock.of(model, config));
    }

    /** The machine below the system property {@code ledstrip.root}, which is {@code /} outside tests. */
    public static Machine read(Optional<Board> chosen) {
        return new Machine(usualRoot(), chosen);
    }

    public static Path usualRoot() {
        return Path.of(System.getProperty("ledstrip.root", "/"));
    }

    public Optional<Board> board() {
        return identity.model().map(Model::board);
    }

    /** Such as "Raspberry Pi 4 Model B (pi4)". */
    public String name() {
        return identity.model()
                .map(model -> model.name() + " (" + model.board().id() + ")")
                .orElse("unknown");
    }

    /** The SPI clocks that it makes with its {@code config.txt}. */
    public SpiClock spiClock() {
        return coreClock.map(CoreClock::spiClock).orElse(SpiClock.EXACT);
    }

    public boolean hasSteadyClock() {
        return coreClock.map(CoreClock::isSteady).orElse(true);
    }

    /** Each bus that can drive any strip, once, by its lowest chip select. */
    public List<SpiBus> buses() {
        return allBuses().stream().filter(SpiBus::isUsable).toList();
    }

    /** As {@link #buses}, with those that cannot. */
    public List<SpiBus> allBuses() {
        Map<Integer, Integer> lowestChipSelects = new TreeMap<>();
        files.list("/dev").stream()
                .map(NODE::matcher)
                .filter(Matcher::matches)
                .forEach(node -> lowestChipSelects.merge(
                        Integer.valueOf(node.group(1)), Integer.valueOf(node.group(2)), Math::min));
        return lowestChipSelects.entrySet().stream()
                .map(lowest -> bus(lowest.getKey(), lowest.getValue()))
                .toList();
    }

    /** What is known of a bus, whether it is turned on or not. */
    public SpiBus bus(int number, int chipSelect) {
        String device = "/dev/spidev" + number + "." + chipSelect;
        boolean hasDmaChannels = files.exists("/sys/class/spi_master/spi" + number + "/of_node/dmas");
        return board().map(board -> SpiBus.on(board, number, device, hasDmaChannels, busesOnPins()))
                .orElseGet(() -> new SpiBus(number, device, Optional.empty(), SpiBus.Fitness.UNKNOWN));
    }

    /** A bus takes its DMA channels when it is turned on, whether it has a spidev or another driver. */
    private int busesOnPins() {
        return (int) Stream.concat(
                        files.list("/dev").stream().map(NODE::matcher),
                        files.list("/sys/class/spi_master").stream().map(CONTROLLER::matcher))
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .filter(number -> number != SpiBus.PI5_BOOT_FLASH)
                .distinct()
                .count();
    }

    /** How long all processors together have worked since the start, in the kernel's hundredths of a second. */
    public Duration busyTime() {
        Matcher ticks = BUSY_TICKS.matcher(files.text("/proc/stat").orElse(""));
        return ticks.lookingAt()
                ? Duration.ofMillis(10
                        * IntStream.of(1, 2, 3)
                                .mapToLong(group -> Long.parseLong(ticks.group(group)))
                                .sum())
                : Duration.ZERO;
    }

    /** The size of the kernel's buffer; unknown until its spidev module is loaded. */
    Optional<Integer> bufferBytes() {
        return files.text("/sys/module/spidev/parameters/bufsiz")
                .map(String::strip)
                .filter(WHOLE_NUMBER.asMatchPredicate())
                .map(digits -> (int) Math.min(Long.parseLong(digits), Integer.MAX_VALUE));
    }

    boolean isContainer() {
        return files.exists("/.dockerenv") || files.exists("/run/.containerenv");
    }

    boolean hasConfigTxt() {
        return bootFolder.isReadable();
    }

    /** Whether the clock that the kernel divides is known, and not only assumed. */
    boolean knowsParentClock() {
        return identity.isCertain()
                && (hasConfigTxt() || board().equals(Optional.of(Board.PI5)))
                && !hasCompositeClock();
    }

    /** Raspberry Pi has given 432, 360 and 500 MHz for a Pi 4 with composite video, by the firmware's age. */
    boolean hasCompositeClock() {
        return board().equals(Optional.of(Board.PI4)) && config.isOn("enable_tvout");
    }

    /** A cure. The file may end in a section for another board, where a line would have no effect. */
    Message addToConfigTxt(List<String> lines) {
        return Message.of(
                lines.size() == 1 ? "machine.add-line" : "machine.add-lines",
                Message.list(Message.of("word.and"), lines),
                onHost(bootFolder.path() + "config.txt"),
                bootFolder.beforeEditing());
    }

    /** A cure. */
    Message addToCommandLine(String option) {
        return Message.of(
                "machine.add-option", option, onHost(bootFolder.commandLine(config)), bootFolder.beforeEditing());
    }

    private Message onHost(String path) {
        return isContainer() ? Message.of("machine.on-host", Quote.plain(path)) : Message.joined(Quote.plain(path));
    }

    Identity identity() {
        return identity;
    }

    Optional<CoreClock> coreClock() {
        return coreClock;
    }

    SystemFiles files() {
        return files;
    }
}
