package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripException.Kind;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.FakeSpidev.Transfer;
import org.openhab.binding.ledstrip.testing.Pulses;
import org.openhab.binding.ledstrip.testing.Sigrok;
import org.openhab.binding.ledstrip.testing.UnderFakeSpidev;

/** The real Pi4J and JNA, on a fake spidev. */
@ExtendWith(UnderFakeSpidev.class)
class SpiStripTest implements AutoCloseable {
    private static final String SPI0 = "/dev/spidev0.0";
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final byte[] PIXELS = HexFormat.of().parseHex("ff0000" + "00ff00" + "123456");
    private static final byte[] PIXELS_AS_GRB = HexFormat.of().parseHex("00ff00" + "ff0000" + "341256");

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);

    @Override
    public void close() {
        driver.close();
    }

    @Test
    void aFrameIsOneTransferThatTheDatasheetReads() throws Exception {
        open(SPI0, 3).show(PIXELS);

        assertThat(fake().transfers()).singleElement().satisfies(transfer -> {
            assertThat(decode(transfer, 500)).isEqualTo(PIXELS_AS_GRB);
            assertThat(transfer.mode()).isZero();
            assertThat(transfer.bitsPerWord()).isEqualTo(8);
        });
    }

    @Test
    void sigrokReadsTheSameColours() throws Exception {
        open(SPI0, 3).show(PIXELS);

        Transfer transfer = fake().transfers().get(0);
        assertThat(Sigrok.colors(Pulses.realHertz(500_000_000, transfer.speedHertz()), transfer.bytes()))
                .containsExactly("ff0000", "00ff00", "123456");
    }

    @Test
    void aThousandLedsAreOneTransferToo() throws Exception {
        byte[] frame = new byte[3 * 1024];
        frame[frame.length - 1] = 77;
        open(SPI0, 1024).show(frame);

        assertThat(fake().transfers())
                .singleElement()
                .satisfies(transfer -> assertThat(decode(transfer, 500)).isEqualTo(frame));
    }

    @Test
    void aDarkFrameStartsWithAResetForALineThatRestsHigh() throws Exception {
        open(SPI0, 1).show(new byte[3]);

        assertThat(decode(fake().transfers().get(0), 500)).containsExactly(0, 0, 0);
    }

    @Test
    void thePulsesAreRightAtTheClockThatConfigTxtSets() throws Exception {
        BoardLayout.pi3(board().root()).configTxt("core_freq=250");
        try (Strip strip = open(SPI0, 3)) {
            strip.show(PIXELS);

            Transfer transfer = fake().transfers().get(0);
            assertThat(decode(transfer, 250)).isEqualTo(PIXELS_AS_GRB);
            assertThat(strip.timing().orElseThrow().clockHertz())
                    .isEqualTo(Pulses.realHertz(250_000_000, transfer.speedHertz()));
            assertThat(strip.warnings()).isEmpty();
            assertThat(strip.hasSteadyClock()).isTrue();
        }
    }

    @Test
    void aClockThatIsNotHeldStillIsAWarningWithTheLinesToAdd() throws Exception {
        board().configTxt("dtparam=spi=on");
        Strip strip = open(SPI0, 3);

        assertThat(strip.hasSteadyClock()).isFalse();
        assertThat(strip.warnings()).singleElement().asString().contains("core_freq=500 and core_freq_min=500");
    }

    @Test
    void aBoardThatWeHaveNeverSeenWorksWithAWarning() throws Exception {
        board().pi("9-model-b", "bcm2799", "e0f991");
        Strip strip = open(SPI0, 3);
        strip.show(PIXELS);

        Transfer transfer = fake().transfers().get(0);
        assertThat(Pulses.decode("sk6813", transfer.speedHertz(), transfer.bytes()))
                .isEqualTo(PIXELS_AS_GRB);
        assertThat(strip.warnings()).singleElement().asString().contains("bcm2799", "assumed to be exact");
    }

    @Test
    void thePropertiesDescribeTheWire() throws Exception {
        assertThat(open(SPI0, 1024).properties())
                .containsOnlyKeys("board", "dataPin", "spiClock", "timingMargin", "maxFrameRate")
                .containsEntry("board", "Raspberry Pi 4 Model B (pi4)")
                .containsEntry("dataPin", "GPIO 10, header pin 19");
    }

    @Test
    void aFrameBeyondTheBufferIsRefusedWithItsSizeAndTheCure() {
        board().bufferBytes(4096);

        assertRefused(
                () -> driver.open(new StripRequest("test", SPI0, "sk6812-side", 340)),
                Kind.SETUP,
                "340 LEDs need 43",
                "holds 4096",
                "spidev.bufsiz=65536",
                "/boot/firmware/cmdline.txt");
    }

    @Test
    void aBufferOfTheSizeThatARefusalNamesTakesTheFrame() throws Exception {
        board().bufferBytes(4096);
        String refusal = catchThrowableOfType(StripException.class, () -> open(SPI0, 600))
                .getMessage();
        int named = Integer.parseInt(refusal.replaceFirst(".* need (\\d+) bytes.*", "$1"));
        board().bufferBytes(named);
        fake().bufferBytes(named);

        show(open(SPI0, 600));
        assertThat(fake().transfers()).hasSize(1);
    }

    @Test
    void aBusThatIsTooSlowForTheChipBecomesAWarning() throws Exception {
        Strip strip = open(SPI0, 60);
        List<String> atFirst = strip.warnings();
        fake().wire(SPI0, FakeSpidev.Wire.slow(0.4));
        for (int frame = 0; frame < 16; frame++) {
            assertThat(strip.warnings()).isSameAs(atFirst).isEmpty();
            show(strip);
        }
        // A wait for the processor just beside a transfer is taken off too, so a busy machine may need more frames.
        for (int frame = 0; frame < 1000 && strip.warnings().isEmpty(); frame++) {
            show(strip);
        }
        assertThat(strip.warnings())
                .singleElement()
                .asString()
                .contains("too slow", "sk6813", "not 2.4 ms", "--measure");
    }

    @Test
    void aChipThatPlaysADemoInSilenceAsksForFrames() throws Exception {
        assertThat(driver.open(new StripRequest("test", SPI0, "gs8208", 3)).keepAlive())
                .contains(Duration.ofMillis(250));
    }

    @Test
    void whereTheBufferCannotBeReadTheKernelDecides() throws Exception {
        board().remove("sys");
        Strip strip = open(SPI0, 1024);
        fake().bufferBytes(4096);
        assertRefused(() -> show(strip), Kind.SETUP, "1024 LEDs need", "spidev.bufsiz=65536");

        fake().bufferBytes(65536);
        show(strip);
        assertThat(fake().transfers()).hasSize(1);
    }

    @Test
    void missingAndForbiddenEachHaveTheirCureAndOpenOnceCured() throws Exception {
        board().remove("dev");
        fake().vanish(SPI0);
        assertRefused(() -> open(SPI0, 3), Kind.SETUP, SPI0 + " does not exist", "dtparam=spi=on");

        fake().deny(SPI0);
        assertRefused(() -> open(SPI0, 3), Kind.SETUP, "no permission", "sudo usermod -aG spi");

        fake().add(SPI0);
        show(open(SPI0, 3));
        assertThat(fake().transfers()).hasSize(1);
    }

    @Test
    void inDockerTheCuresAreDockers() {
        board().inDocker();
        fake().vanish(SPI0);
        assertRefused(() -> open(SPI0, 3), Kind.SETUP, "--device /dev/spidev0.0");

        fake().deny(SPI0);
        assertRefused(() -> open(SPI0, 3), Kind.SETUP, "--group-add");
    }

    @Test
    void theSecondBusOfAPi3CannotHoldTheTiming() {
        BoardLayout.pi3(board().root());
        fake().add("spidev1.0");

        assertRefused(() -> open("spidev1.0", 3), Kind.SETUP, "cannot hold the timing", "Use /dev/spidev0.0");
    }

    @Test
    void theBootFlashOfAPi5IsNeverWrittenTo() {
        BoardLayout.pi5(board().root());
        fake().add("spidev10.0");

        assertRefused(() -> open("spidev10.0", 3), Kind.SETUP, "boot flash");
    }

    @Test
    void anotherKindOfFileUnderTheNameIsLeftAsItIs() throws Exception {
        Path notes = Files.writeString(board().root().resolve("notes.txt"), "keep me");
        for (Path other : List.of(notes, board().root())) {
            fake().link(SPI0, other);
            assertRefused(() -> open(SPI0, 3), Kind.SETUP, "is not an SPI device");
        }
        assertThat(notes).hasContent("keep me");

        Path absent = board().root().resolve("absent");
        fake().link(SPI0, absent);
        assertRefused(() -> open(SPI0, 3), Kind.SETUP, "does not exist");
        assertThat(absent).doesNotExist();
    }

    @Test
    void anInterruptedTransferIsTriedAgainButNotForEver() throws Exception {
        Strip strip = open(SPI0, 3);
        fake().interrupt(SPI0, 1000);
        assertRefused(() -> show(strip), Kind.COMMUNICATION, "interrupted", "EINTR");
        strip.close();

        fake().interrupt(SPI0, 3);
        show(open(SPI0, 3));
        assertThat(fake().transfers()).hasSize(1);
    }

    @Test
    void aFailedTransferSaysWhy() throws Exception {
        Strip strip = open(SPI0, 3);
        fake().fail(SPI0);
        assertRefused(() -> show(strip), Kind.COMMUNICATION, SPI0, "EIO", "dmesg");
        fake().deny(SPI0);
        assertRefused(() -> show(strip), Kind.SETUP, "no permission");
        fake().vanish(SPI0);
        assertRefused(() -> show(strip), Kind.COMMUNICATION, SPI0 + " has gone");
    }

    @Test
    void aWrongFrameAndAClosedStripAreClearErrors() throws Exception {
        Strip strip = open(SPI0, 3);
        assertThatThrownBy(() -> strip.show(new byte[8]))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("8 bytes");

        strip.close();
        assertRefused(() -> show(strip), Kind.COMMUNICATION, "is closed");
    }

    @Test
    void bothChipSelectsOfABusAreOneWire() throws Exception {
        fake().add("spidev0.1");
        Strip first = driver.open(new StripRequest("stairs", SPI0, "sk6813", 3));

        assertRefused(() -> open("spidev0.1", 3), Kind.SETUP, "same wire as /dev/spidev0.0", "'stairs'");
        first.close();
        open("spidev0.1", 3);
        assertThat(driver.ownerOf(Device.parse(SPI0))).contains("test");
    }

    @Test
    void closingAfterAFailedOpenDoesNothing() {
        fake().deny(SPI0);
        assertThatThrownBy(() -> open(SPI0, 3)).isInstanceOf(StripException.class);
        assertThat(driver.ownerOf(Device.parse(SPI0))).isEmpty();
        driver.close();
        driver.close();

        assertThat(fake().transfers()).isEmpty();
        assertThat(FakeSpidev.openDescriptors(ProcessHandle.current())).isZero();
    }

    @Test
    void closingTwiceLeavesTheNextOwnerAlone() throws Exception {
        Strip first = open(SPI0, 3);
        first.close();
        Strip second = open(SPI0, 3);
        first.close();

        show(second);
        assertThat(fake().transfers()).hasSize(1);
        assertThat(driver.ownerOf(Device.parse(SPI0))).contains("test");
    }

    @Test
    void closingDuringAHangReturnsAndTheTransferKeepsItsBuffer() throws Exception {
        Strip strip = open(SPI0, 3);
        Future<?> showing = hangInATransfer(strip);

        strip.close();
        assertThat(openDescriptors()).isOne();
        driver.close();
        fake().add(SPI0);
        showing.get();

        assertThat(decode(fake().transfers().get(0), 500)).isEqualTo(PIXELS_AS_GRB);
        assertThat(openDescriptors()).isZero();
    }

    @Test
    void aHangOnOneBusStopsNeitherAnotherBusNorTheDoctor() throws Exception {
        Strip strip = open(SPI0, 3);
        Future<?> showing = hangInATransfer(strip);

        fake().add("spidev3.0");
        show(open("spidev3.0", 3));
        assertThat(fake().transfers()).extracting(Transfer::device).containsExactly("/dev/spidev3.0");
        assertThat(driver.diagnose().report()).anyMatch(line -> line.contains("is used by 'test'"));
        assertThatThrownBy(() -> show(strip)).hasMessageContaining("Two threads");

        fake().add(SPI0);
        showing.get();
    }

    @Test
    void aFrameAllocatesNothing() throws Exception {
        fake().record(FakeSpidev.Recording.NOTHING);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Strip strip = open(SPI0, 3);
        long least = Long.MAX_VALUE;
        // The JVM allocates now and then while it links and compiles, but not in every round.
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 200; frame++) {
                strip.show(PIXELS);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    private Future<?> hangInATransfer(Strip strip) {
        fake().hang(SPI0);
        FutureTask<?> showing = new FutureTask<>(() -> {
            strip.show(PIXELS);
            return null;
        });
        new Thread(showing).start();
        await().atMost(PATIENCE).until(() -> fake().isHanging(SPI0));
        return showing;
    }

    private Strip open(String device, int leds) throws StripException {
        return driver.open(new StripRequest("test", device, "sk6813", leds));
    }

    private static Strip show(Strip strip) throws StripException {
        strip.show(new byte[3 * strip.leds()]);
        return strip;
    }

    private static void assertRefused(Callable<Strip> attempt, Kind kind, String... words) {
        StripException refusal = catchThrowableOfType(StripException.class, attempt::call);
        assertThat(refusal).hasMessageContainingAll(words);
        assertThat(refusal.kind()).isEqualTo(kind);
        assertThat(fake().transfers()).isEmpty();
    }

    private static byte[] decode(Transfer transfer, long parentMegahertz) {
        return Pulses.decode(
                "sk6813", Pulses.realHertz(parentMegahertz * 1_000_000, transfer.speedHertz()), transfer.bytes());
    }

    private static long openDescriptors() {
        return FakeSpidev.openDescriptors(ProcessHandle.current());
    }

    private static FakeSpidev fake() {
        return FakeSpidev.inherited();
    }

    private static BoardLayout board() {
        return UnderFakeSpidev.board();
    }
}
