package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** From the editor, the upload and a panel's controls to the decoded LEDs. */
class EditorIT extends InBrowser {
    private static final String FIRST_PIXEL =
            "return document.querySelector(arguments[0]).getContext('2d').getImageData(0, 0, 1, 1).data.join()";

    /** The folder is looked at on the rig's time. */
    private void awaitLedsAsTimePasses(String letters) {
        soon(() -> {
            pass(500);
            assertThat(leds()).isEqualTo(letters);
        });
    }

    @Test
    void aFormulaIsDrawnAsItIsTypedAndRunsOnceItIsSaved() {
        open("/ledstrip?view=editor");
        retype("textarea", "blue = i < 5 +");
        awaitText(".draft", "Line 1, column");
        type("textarea", " 0");
        soon(() -> assertThat(browser.executeScript(FIRST_PIXEL, ".formula canvas"))
                .isEqualTo("0,0,255,255"));
        assertThat(texts(".draft")).containsExactly("");

        type("form[name=formula] [name=name]", "Five", Keys.ENTER);
        awaitLedsAsTimePasses("BBBBB...............");
        assertThat(folder.resolve("effects/Five.fx")).hasContent("blue = i < 5 + 0");
    }

    @Test
    void aPaletteIsMadeAndShown() {
        open("/ledstrip?view=editor");
        click(".choices [value=palette]");
        click(".stops button");
        browser.executeScript("""
                for (const stop of document.querySelectorAll('.stops input')) {
                  stop.value = '#00ff00';
                  stop.dispatchEvent(new Event('input'));
                }""");
        type("form[name=palette] [name=name]", "Lawn", Keys.ENTER);

        awaitLedsAsTimePasses("G".repeat(20));
        awaitReading("desk palette", "lawn");
    }

    @Test
    void uploadsFindTheirFoldersAndEachTellsItsResult(@TempDir Path downloads) throws IOException {
        Files.writeString(downloads.resolve("presets.json"), """
                {"0":{},"1":{"n":"Sea","on":true,"bri":255,"seg":[{"start":0,"stop":20,"col":[[0,0,255]],"fx":0}]}}""");
        Files.writeString(downloads.resolve("palette0.json"), "{\"palette\":[0,\"ff0000\",255,\"00ff00\"]}");
        Files.writeString(downloads.resolve("ledmap.json"), "{\"width\":2,\"height\":2,\"map\":[0,1,3,2]}");
        Files.writeString(downloads.resolve("broken.png"), "no picture");
        ImageIO.write(
                new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
                "png",
                downloads.resolve("night.png").toFile());
        open("/ledstrip?view=editor");
        click(".choices [value=files]");
        soon(() -> assertThat(element("[name=files]").isEnabled()).isTrue());
        element("[name=files]")
                .sendKeys(Stream.of("presets.json", "palette0.json", "ledmap.json", "broken.png", "night.png")
                        .map(name -> downloads.resolve(name).toString())
                        .collect(Collectors.joining("\n")));

        awaitText(".uploads", "the picture “night”");
        assertThat(texts(".uploads .fault")).singleElement().asString().contains("broken.png");
        assertThat(Stream.of("palettes/palette0.json", "maps/ledmap.json", "images/night.png")
                        .map(folder::resolve))
                .allMatch(Files::exists);
        click("[data-view=presets]");
        click(".tile[value=Sea]");
        awaitLeds("B".repeat(20));
    }

    @Test
    void aPanelIsDrawnInItsShapeAndShowsATextAndAPicture() {
        rig.removeSegment("left").removeSegment("right").configure("leds=15 width=3 wiring=rows-zigzag");
        rig.send("desk color 0,100,100");
        open("/ledstrip?view=text");
        soon(() -> assertThat(browser.executeScript(FIRST_PIXEL, ".tile[value=sun] canvas"))
                .isNotNull());
        type("form[name=text] input", "7", Keys.ENTER);

        // The stem of the 7 is on the right in the second row, where the wire runs from right to left.
        soon(() -> assertThat(leds()).startsWith("RRRR.."));
        soon(() -> assertThat(browser.executeScript("""
                        const canvas = document.querySelector('.leds');
                        const isLit = (column) => canvas.getContext('2d')
                          .getImageData(canvas.width / 2 + (column - 1) * 20, 11 + 1.5 * 20, 1, 1).data[0] > 200;
                        return [0, 1, 2].map(isLit)""")).isEqualTo(List.of(false, false, true)));

        click(".tile[value=sun]");
        awaitReading("desk image", "sun");
        press(".tile[value=none]");
        awaitReading("desk image", "none");
        type("form[name=notify] [name=text]", "1", Keys.ENTER);
        soon(() -> assertThat(leds()).matches("[G.]+").contains("G"));
    }

    @Test
    void aTranslationReachesThePageAndTheServersMessages() {
        String agent = (String) browser.executeScript("return navigator.userAgent");
        browser.executeCdpCommand(
                "Emulation.setUserAgentOverride", Map.of("userAgent", agent, "acceptLanguage", "de-CH,en"));
        try {
            open("/ledstrip?view=more");
            awaitText(".panel .words", "Aus");
            assertThat(texts("[data-view=more]")).containsExactly("Mehr");
            type("[name=range]", "20", Keys.ENTER);
            awaitText(".answer.fault", "Bleibe im Bereich 0-19.");
        } finally {
            browser.executeCdpCommand("Emulation.setUserAgentOverride", Map.of("userAgent", ""));
        }
    }
}
