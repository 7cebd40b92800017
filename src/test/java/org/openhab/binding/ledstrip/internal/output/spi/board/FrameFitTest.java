package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.testing.BoardLayout;

class FrameFitTest {
    @TempDir
    Path root;

    @Test
    void theSizeThatARefusalNamesIsJustEnough() {
        BoardLayout layout = BoardLayout.pi4(root);
        FrameFit refused = fit(0, "sk6812-side", 340);
        assertThat(refused.protocol()).isEmpty();
        int needed = numberAfter("need ", refused.finding().fact());

        layout.bufferBytes(needed - 1);
        assertThat(fit(0, "sk6812-side", 340).protocol()).isEmpty();
        layout.bufferBytes(needed);
        assertThat(fit(0, "sk6812-side", 340).protocol()).isPresent();
    }

    @Test
    void noBufferLetsAFrameBeCutInTwo() {
        BoardLayout.pi4(root).bufferBytes(1 << 20);
        FrameFit refused = fit(0, "sk6813", 6000);
        assertThat(refused.protocol()).isEmpty();
        assertThat(refused.finding().message()).contains("65532").doesNotContain("bufsiz");

        int most = numberAfter("at most ", refused.finding().cure());
        assertThat(fit(0, "sk6813", most).protocol().orElseThrow().frameBytes()).isLessThanOrEqualTo(65532);
        assertThat(fit(0, "sk6813", most + 1).protocol()).isEmpty();
    }

    @Test
    void aWiderMarginThatALargerBufferWouldGiveIsOnlyANote() {
        BoardLayout layout = BoardLayout.pi4(root);
        assertThat(fit(0, "sk6813", 300).finding().severity()).isEqualTo(Finding.Severity.NOTE);

        layout.bufferBytes(65536);
        assertThat(fit(0, "sk6813", 300).finding().severity()).isEqualTo(Finding.Severity.OK);
    }

    @Test
    void symbolsOfThreeBitsNeedDma() {
        BoardLayout.pi4(root);

        assertThat(fit(0, "sk6812-mini", 400)
                        .protocol()
                        .flatMap(Protocol::timing)
                        .orElseThrow()
                        .onePattern())
                .isEqualTo("110");
        assertThat(fit(3, "sk6812-mini", 400).protocol()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', /boot/firmware/cmdline.txt",
        "os_prefix=current/;[tryboot];os_prefix=new/, current/cmdline.txt, /boot/firmware/current/cmdline.txt",
        "os_prefix=test-, test-cmdline.txt, /boot/firmware/test-cmdline.txt",
        "os_prefix=gone/, cmdline.txt, /boot/firmware/cmdline.txt",
        "cmdline=pi4.txt;[pi5];cmdline=pi5.txt, pi4.txt, /boot/firmware/pi4.txt",
        "os_prefix=a/;cmdline=b.txt, a/b.txt, /boot/firmware/a/b.txt",
        "os_prefix=a/;cmdline=/b.txt, a/b.txt, /boot/firmware/b.txt",
        "upstream_kernel=1, upstream/cmdline.txt, /boot/firmware/upstream/cmdline.txt"
    })
    void theCureNamesTheCommandLineThatIsInForce(String lines, String existing, String named) {
        BoardLayout layout = BoardLayout.pi4(root).configTxt(lines.split(";"));
        if (!existing.isEmpty()) {
            layout.write("boot/firmware/" + existing, "");
        }
        assertThat(fit(0, "sk6813", 600).finding().cure()).contains(" " + named + " ");
    }

    @Test
    void libreElecKeepsItsFilesInAFolderThatIsReadOnly() {
        BoardLayout.pi4(root).remove("boot").write("flash/config.txt", "core_freq_fixed=1");

        assertThat(fit(0, "sk6813", 600).finding().cure())
                .contains(" /flash/cmdline.txt ", "mount -o remount,rw /flash");
        assertThat(new Machine(root, Optional.empty()).hasSteadyClock()).isTrue();
    }

    private FrameFit fit(int bus, String chip, int leds) {
        Machine machine = new Machine(root, Optional.empty());
        return FrameFit.of(machine, machine.bus(bus, 0), ChipCatalog.builtIn().get(chip), leds, 0);
    }

    private static int numberAfter(String words, String text) {
        Matcher number = Pattern.compile(words + "(\\d+)").matcher(text);
        assertThat(number.find()).as(text).isTrue();
        return Integer.parseInt(number.group(1));
    }
}
