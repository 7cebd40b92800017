package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.formula.FormulaFile;
import org.openhab.binding.ledstrip.internal.library.palettes.PaletteFile;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.internal.render.effects.NamedPalette;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists the effects and palettes, and checks the user's own. */
@Command(name = "effects", description = "Lists the effects and palettes.")
@NonNullByDefault
final class EffectsCommand implements Callable<Integer> {
    private static final String EFFECT_ROW = "%-17s %-17s %-14s %-9s %s%n";
    private static final String PALETTE_ROW = "%-17s %s%n";

    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--conf",
            paramLabel = "DIR",
            description = "Your folder. Its formulas and palettes are checked and listed too.")
    private @Nullable Path conf;

    private final Map<String, Effect> effects = new LinkedHashMap<>();
    private final Map<String, NamedPalette> palettes = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    @Override
    public Integer call() {
        BuiltInEffects.all().forEach(effect -> effects.put(Spelling.key(effect.id()), effect));
        own(FormulaFile.KIND).forEach((id, effect) -> effects.put(Spelling.key(id), effect));
        BuiltInPalettes.all().forEach(palette -> palettes.put(palette.id(), palette));
        palettes.putAll(own(PaletteFile.KIND));
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            printJson(out);
        } else {
            printTables(out);
        }
        out.flush();
        faults.forEach(spec.commandLine().getErr()::println);
        return faults.isEmpty() ? ExitCode.OK : ExitCode.USAGE;
    }

    private <T> Map<String, T> own(FileKind<T> kind) {
        LoadedFiles<T> files = new LoadedFiles<>(ChipOptions.userFolder(conf), kind, faults::add);
        files.refresh();
        return files.contents().byId();
    }

    private void printTables(PrintWriter out) {
        out.printf(Locale.ROOT, EFFECT_ROW, "EFFECT", "LABEL", "PALETTE", "GROUP", "DESCRIPTION");
        for (Effect effect : effects.values()) {
            out.printf(
                    Locale.ROOT,
                    EFFECT_ROW,
                    effect.id(),
                    effect.label(),
                    paletteId(effect),
                    effect.group(),
                    effect.description());
        }
        out.println();
        out.printf(Locale.ROOT, PALETTE_ROW, "PALETTE", "LABEL");
        for (NamedPalette palette : palettes.values()) {
            out.printf(Locale.ROOT, PALETTE_ROW, palette.id(), palette.label());
        }
        out.println();
        out.println("An effect whose palette is 'color' paints with the light's own color.");
    }

    private void printJson(PrintWriter out) {
        JsonArray effectList = new JsonArray();
        for (Effect effect : effects.values()) {
            JsonObject entry = named(effect.id(), effect.label());
            entry.addProperty("description", effect.description());
            entry.addProperty("usesLightColor", effect.palette().equals(Palette.LIGHT_COLOR));
            entry.addProperty("palette", paletteId(effect));
            entry.addProperty("group", effect.group());
            entry.addProperty("forPanels", effect.spread() == Spread.SHAPE);
            effectList.add(entry);
        }
        JsonArray paletteList = new JsonArray();
        palettes.values().forEach(palette -> paletteList.add(named(palette.id(), palette.label())));
        JsonObject all = new JsonObject();
        all.add("effects", effectList);
        all.add("palettes", paletteList);
        out.println(JsonText.write(all));
    }

    private static JsonObject named(String id, String label) {
        JsonObject entry = new JsonObject();
        entry.addProperty("id", id);
        entry.addProperty("label", label);
        return entry;
    }

    private static String paletteId(Effect effect) {
        return BuiltInPalettes.all().stream()
                .filter(named -> named.palette().equals(effect.palette()))
                .findFirst()
                .orElseThrow()
                .id();
    }
}
