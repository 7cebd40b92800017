package org.openhab.binding.ledstrip.internal.output.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.net.Allocation;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.PseudoTerminal;
import org.openhab.binding.ledstrip.testing.Rig;

class SerialStripTest {
    private static final HexFormat HEX = HexFormat.of();

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final PseudoTerminal board = new PseudoTerminal();

    @TempDir
    Path folder;

    @AfterEach
    void unplug() {
        driver.close();
        board.close();
        System.clearProperty("ledstrip.root");
    }

    private Strip open(String device, int leds) throws StripException {
        return driver.open(new StripRequest("desk", device, "ws2812b", leds));
    }

    /** HyperSerialPico's and WLED's parsers read these packets as these frames. */
    @ParameterizedTest
    @CsvSource({
        "adalight, ws2812b, '', 0a0d11130304, 4164610001540a0d11130304",
        "tpm2, ws2812b, '', 0a0d11130304, c9da00060a0d1113030436",
        "awa, ws2812b, '', ff0102, 417761000055ff0102030400",
        "awa, ws2812b, '', 3e0000, 4177610000553e00003ebaaa",
        "awa, sk6812-rgbw, '', 01020304, 415761000055010203040a140c",
        "adalight, sk6812-rgbw, '', 010203, 416461000055010203",
        "adalight, sk6812-wwa, '', 010203, 416461000055010203",
        "adalight, ws2811-white, '', 010000020000, 416461000055020100",
        "adalight, ws2812b, RGB, 010203, 416461000055020103"
    })
    void aFrameArrivesByteForByte(String protocol, String chip, String order, String frame, String packet)
            throws StripException {
        int leds = frame.length() / 6;
        try (Strip strip =
                driver.open(new StripRequest("desk", protocol + ":" + board.path(), chip, leds, order, "auto"))) {
            strip.show(HEX.parseHex(frame));
        }
        assertThat(HEX.formatHex(board.await(packet.length() / 2))).isEqualTo(packet);
        assertThat(board.take(1)).isEmpty();
    }

    @Test
    void wledReadsEveryLedOfATpm2Frame() {
        for (int leds = 1; leds <= 2000; leds++) {
            byte[] packet = SerialProtocol.TPM2.packet(leds, 3);
            assertThat((packet[2] & 0xFF) * 256 / 3 + (packet[3] & 0xFF) / 3).isBetween(leds, leds + 1);
            assertThat(packet).hasSize(5 + ((packet[2] & 0xFF) << 8 | packet[3] & 0xFF));
        }
    }

    @Test
    void framesLeaveNoFasterThanTheLineCarriesThemAndAllocateNothing() throws Exception {
        try (Strip strip = open("awa:" + board.path() + "?baud=250000", 10)) {
            byte[] frame = new byte[30];
            assertThat(board.baud()).isEqualTo(250_000);
            assertThat(strip.maxFrameRate()).isEqualTo(25_000.0 / 39);
            long start = System.nanoTime();
            assertThat(Allocation.leastBytes(Thread.currentThread(), () -> {
                        for (int count = 0; count < 10; count++) {
                            strip.show(frame);
                        }
                    }))
                    .isZero();
            assertThat((System.nanoTime() - start) / 1e9).isGreaterThan(48 / strip.maxFrameRate());
        }
    }

    @Test
    void aBoardThatRestartsOnOpeningGetsTimeToBootOnce() throws StripException {
        board.hangUpOnClose();
        long start = System.nanoTime();
        open("adalight:" + board.path(), 1).close();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(1900));
        Terminal terminal = new Terminal();
        assertThat(terminal.open(board.path())).isZero();
        assertThat(terminal.readSettings()).isTrue();
        assertThat(terminal.hangsUpOnClose()).isFalse();
        terminal.close();
    }

    @Test
    void aBoardThatTakesItsPortAlongWhenItRestartsIsNamedAndMayComeBack() throws Exception {
        Path name = Files.createSymbolicLink(folder.resolve("usb-ESP32"), Path.of(board.path()));
        board.hangUpOnClose();
        try (PseudoTerminal again = new PseudoTerminal()) {
            CompletableFuture<Void> restart = CompletableFuture.runAsync(() -> {
                // The board has 2 s for this, in which a slow machine would not even load Awaitility.
                for (int look = 0; look < 30_000 && board.baud() != 2_000_000; look++) {
                    LockSupport.parkNanos(1_000_000);
                }
                board.close();
            });
            assertThatThrownBy(() -> open("awa:" + name, 1))
                    .hasMessageContainingAll("restarted when its port was opened", "other USB socket");
            restart.join();

            Files.delete(name);
            Files.createSymbolicLink(name, Path.of(again.path()));
            open("awa:" + name, 1).show(new byte[3]);
            assertThat(HEX.formatHex(again.await(12))).startsWith("417761");
        }
    }

    @Test
    void afterAFullBufferTheBoardIsBroughtBackInStep() throws StripException {
        String device = "tpm2:" + board.path() + "?baud=12000000";
        byte[] frame = new byte[3000];
        Arrays.fill(frame, (byte) 7);
        try (Strip strip = open(device, 1000)) {
            assertThatThrownBy(() -> {
                        for (int count = 0; count < 1000; count++) {
                            strip.show(frame);
                        }
                    })
                    .hasMessageContaining("takes no data")
                    .hasMessageContaining("reset button");
        }
        Awaitility.await().until(() -> board.take(Integer.MAX_VALUE).length == 0);
        int bytes = SerialProtocol.TPM2.packet(1000, 3).length;
        try (Strip strip = open(device, 1000)) {
            strip.show(frame);
        }
        assertThat(board.await(bytes)).containsOnly(0);
        assertThat(board.await(bytes)).startsWith(0xC9, 0xDA).endsWith(0x36);
    }

    @Test
    void aLightComesBackWithItsBoardWithinTheDefaultLimit() throws IOException {
        Path name = Files.createSymbolicLink(folder.resolve("usb-Pico"), Path.of(board.path()));
        try (Engine engine = new Engine(driver, new MemoryStore(), new ThreadScheduler());
                PseudoTerminal again = new PseudoTerminal()) {
            StripController strip = engine.strip("desk");
            StripSettings settings = StripSettings.parse(
                    Map.of("device", "awa:" + name, "chip", "ws2812b", "leds", 1, "transition", 0),
                    ChipCatalog.builtIn());
            assertThat(settings.power().maxMilliamps()).isEqualTo(851);
            strip.start(settings, Map.of(), new Rig());
            strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "0,100,100");
            Awaitility.await().until(() -> HEX.formatHex(board.await(12)).startsWith("417761000055ff0000"));

            Files.delete(name);
            board.close();
            Awaitility.await().until(() -> strip.status().toString().contains("Plug the board in"));

            Files.createSymbolicLink(name, Path.of(again.path()));
            assertThat(HEX.formatHex(again.await(12))).startsWith("417761000055ff0000");
            Awaitility.await().until(() -> strip.status() instanceof StripStatus.Online);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPortThatAnotherHoldsIsLeftAlone(boolean exclusively) throws StripException {
        int before = board.baud();
        Runnable letGo = board.hold(exclusively);
        assertThatThrownBy(() -> open("awa:" + board.path(), 1)).hasMessageContaining("in use by another program");
        assertThat(board.baud()).isEqualTo(before);
        letGo.run();
        open("awa:" + board.path(), 1).close();
    }

    @Test
    void aLockFileCountsWhileItsProcessLives() throws Exception {
        System.setProperty("ledstrip.root", folder.toString());
        Path lock = Files.createDirectories(folder.resolve("var/lock"))
                .resolve("LCK.." + Path.of(board.path()).getFileName());
        Files.writeString(lock, "     " + ProcessHandle.current().pid() + "\n");
        assertThatThrownBy(() -> open("awa:" + board.path(), 1)).hasMessageContaining("in use by another program");
        Files.writeString(lock, "999999999\n");
        open("awa:" + board.path(), 1).close();
    }

    @Test
    void twoNamesOfOnePortAreOneWire() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("other"), Path.of(board.path()));
        open("awa:" + board.path(), 1);
        assertThatThrownBy(() -> open("tpm2:" + link, 1)).hasMessageContaining("in use by 'desk'");
    }

    @Test
    void noOtherKindOfFileIsWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        for (Path other : List.of(file, folder)) {
            assertThatThrownBy(() -> open("awa:" + other, 1)).hasMessageContaining("is not a serial port");
        }
        assertThat(file).hasContent("mine");
    }

    @Test
    void portsAreListedByTheirStableNames() throws IOException {
        System.setProperty("ledstrip.root", folder.toString());
        Path names = Files.createDirectories(folder.resolve("dev/serial/by-id"));
        for (String port : List.of("ttyACM0", "ttyUSB0", "ttyS0")) {
            Files.createFile(folder.resolve("dev").resolve(port));
        }
        Files.createSymbolicLink(names.resolve("usb-Pico-if00"), Path.of("../../ttyACM0"));
        assertThat(SerialPorts.list()).containsExactly("/dev/serial/by-id/usb-Pico-if00", "/dev/ttyUSB0");
        assertThat(SerialPorts.stableNameFor("/dev/ttyACM0")).contains("/dev/serial/by-id/usb-Pico-if00");
    }

    @ParameterizedTest
    @CsvSource({
        "AWA:///dev/ttyACM0?baud=2000000, awa:/dev/ttyACM0",
        "Adalight: /dev/ttyUSB0 ?Baud=500000, adalight:/dev/ttyUSB0?baud=500000",
        "tpm2://dev/serial/by-path/pci-0:1.0, tpm2:/dev/serial/by-path/pci-0:1.0"
    })
    void untidySpellingsGiveTheCleanOne(String typed, String clean) {
        assertThat(Device.parse(typed)).hasToString(clean).isEqualTo(Device.parse(clean));
    }

    @Test
    void whatCannotWorkIsRefusedWithItsCure() {
        String port = board.path();
        assertThatThrownBy(() -> open("awa:COM3", 1)).hasMessageContaining("whole path");
        assertThatThrownBy(() -> open("awa:" + port + "?baud=fast", 1)).hasMessageContaining("The baud in device");
        assertThatThrownBy(() -> open("awa:" + port, 4097)).hasMessageContaining("4096 at most");
        assertThatThrownBy(() -> open("tpm2:" + port, 4000)).hasMessageContaining("?baud=");
    }
}
