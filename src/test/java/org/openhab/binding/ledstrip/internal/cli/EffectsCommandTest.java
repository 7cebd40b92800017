package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;

/** The list of effects, on the command line and in the manual. */
class EffectsCommandTest {
    @Test
    void theTableHasARowForEachEffectAndPalette() {
        CliRun run = CliRun.of(new EffectsCommand());
        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("(?m)^bouncing-balls +Bouncing Balls +rainbow +Play +Balls bounce");
        BuiltInEffects.all().forEach(effect -> assertThat(run.out()).contains(effect.description()));
        BuiltInPalettes.all()
                .forEach(palette ->
                        assertThat(run.out()).containsPattern("(?m)^" + palette.id() + " +" + palette.label() + "$"));
    }

    @Test
    void jsonSaysWhichEffectsUseTheLightsColour() {
        assertThat(listed("effects"))
                .filteredOn(effect -> effect.get("usesLightColor").getAsBoolean())
                .allMatch(effect -> text(effect, "palette").equals("color"))
                .extracting(effect -> text(effect, "label"))
                .contains("Comet")
                .doesNotContain("Fire");
    }

    @Test
    void theManualListsWhatTheCommandLists() throws IOException {
        List<String> rows = new ArrayList<>();
        for (JsonObject effect : listed("effects")) {
            rows.add("| `%1$s` | ![%2$s](images/effects/%1$s.png) | `%3$s` | %4$s%5$s |"
                    .formatted(
                            text(effect, "id"),
                            text(effect, "label"),
                            text(effect, "palette"),
                            text(effect, "description"),
                            effect.get("forPanels").getAsBoolean() ? " ▦" : ""));
        }
        for (JsonObject palette : listed("palettes")) {
            rows.add("| `%1$s` | ![%2$s](images/effects/palette-%1$s.png) |"
                    .formatted(text(palette, "id"), text(palette, "label")));
        }
        assertThat(Files.readAllLines(Path.of("docs/effects.md")))
                .filteredOn(line -> line.contains("](images/effects/"))
                .containsExactlyElementsOf(rows);
    }

    @Test
    void theUsersOwnAreListedAndTheirFaultsTold(@TempDir Path conf) throws IOException {
        Path formulas = Files.createDirectory(conf.resolve("effects"));
        Files.writeString(formulas.resolve("power-price.fx"), "\uFEFF# Dear is red\r\nred = {price}");
        Files.writeString(formulas.resolve("slip.fx"), "red = (1");
        CliRun run = CliRun.of(new EffectsCommand(), "--conf", conf.toString());
        assertThat(run.out()).containsPattern("(?m)^power-price +Power Price +rainbow +Your Own +Dear is red$");
        assertThat(run.err()).contains("slip.fx: Line 1, column 7").hasLineCount(1);
        assertThat(run.exit()).isEqualTo(2);
    }

    private static List<JsonObject> listed(String kind) {
        String json = CliRun.of(new EffectsCommand(), "--json").out();
        return JsonParser.parseString(json).getAsJsonObject().getAsJsonArray(kind).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String text(JsonObject entry, String name) {
        return entry.get(name).getAsString();
    }
}
