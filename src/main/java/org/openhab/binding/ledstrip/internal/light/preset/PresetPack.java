package org.openhab.binding.ledstrip.internal.light.preset;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.library.KindFolder;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.formula.FormulaFile;
import org.openhab.binding.ledstrip.internal.library.palettes.PaletteFile;
import org.openhab.binding.ledstrip.internal.light.store.SavedPack;
import org.openhab.binding.ledstrip.internal.light.store.WholeFile;
import org.openhab.binding.ledstrip.internal.model.ChainBook;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Mark;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.TextFile;

/**
 * A light's presets and playlists as a file that any light can take, with the formulas and palettes that they use. Its
 * LEDs count along the light from 0, and are stretched over the light that takes it.
 */
@NonNullByDefault
public final class PresetPack {

    private static final List<FileKind<?>> KINDS = List.of(FormulaFile.KIND, PaletteFile.KIND);

    private final UserFolder folder;
    private final int leds;
    private final List<Recallable> entries;

    private PresetPack(UserFolder folder, int leds, List<Recallable> entries) {
        this.folder = folder;
        this.leds = leds;
        this.entries = entries;
    }

    /** Of a strip, with all its segments' parts, or of what one segment takes. */
    public static PresetPack of(PresetBook book, PresetEdit.Owner owner) {
        String light = owner.light();
        Footprint own = owner.strip().footprint(light);
        Stretch stretch = new Stretch(own.ledCount(), own::led, place -> place, null);
        UnaryOperator<Preset> packed = preset -> light.equals(StripState.STRIP)
                ? stretch.moved(preset, zone -> true)
                : stretch.moved(
                        Preset.of(preset.name(), preset.recalledOn(owner.strip(), light), light), zone -> false);
        return new PresetPack(
                owner.folder(),
                own.ledCount(),
                book.names(light).stream()
                        .flatMap(name -> book.find(light, name).stream())
                        .map(entry -> entry instanceof Preset preset ? packed.apply(preset) : entry)
                        .toList());
    }

    /** @param slots by strip */
    public static PresetPack of(ChainBook book, Map<String, ChainSlot> slots, UserFolder folder) {
        int all = slots.values().iterator().next().chainLeds();
        int leds = Math.min(all, Limits.LEDS);
        List<Recallable> entries = new ArrayList<>();
        for (String name : book.names()) {
            List<Preset.Part> parts = new ArrayList<>();
            slots.forEach((strip, slot) -> {
                if (book.shareOf(strip, name).orElse(null) instanceof Preset share) {
                    parts.addAll(
                            new Stretch(slot.leds(), led -> led, led -> scaled(slot.chainLedOf(led), all, leds), null)
                                    .moved(share, zone -> false)
                                    .parts());
                }
            });
            book.find(name).ifPresent(entry -> entries.add(entry instanceof Preset ? new Preset(name, parts) : entry));
        }
        return new PresetPack(folder, leds, entries);
    }

    private static int scaled(int place, int of, int to) {
        return (int) ((2L * place + 1) * to / (2L * of));
    }

    /**
     * At each of some places, one LED gives its look to another.
     *
     * @param slot of the strip that takes them, if it does so for a chain
     */
    private record Stretch(
            int places,
            IntUnaryOperator giver,
            IntUnaryOperator taker,
            @Nullable ChainSlot slot) {
        /** @param keeps whether a part stays bound to the zone of this id */
        Preset moved(Preset preset, Predicate<String> keeps) {
            return new Preset(
                    preset.name(),
                    preset.parts().stream().map(part -> moved(part, keeps)).toList(),
                    preset.leader().filter(keeps));
        }

        private Preset.Part moved(Preset.Part part, Predicate<String> keeps) {
            LightState light = part.light();
            BitSet had = new BitSet();
            part.leds().runs().forEach(run -> had.set(run.start(), run.stop()));
            BitSet has = new BitSet();
            Map<Integer, Mark> marks = new HashMap<>();
            for (int place = 0; place < places; place++) {
                int from = giver.applyAsInt(place);
                int to = taker.applyAsInt(place);
                has.set(to, has.get(to) || had.get(from));
                Optional.ofNullable(light.marks().get(from)).ifPresent(mark -> marks.put(to, mark));
            }
            List<LedRuns.Run> runs = new ArrayList<>();
            for (int start = has.nextSetBit(0); start >= 0; start = has.nextSetBit(has.nextClearBit(start))) {
                runs.add(new LedRuns.Run(start, has.nextClearBit(start)));
            }
            Look look = light.look().on(light.look().spansStrip() ? slot : null);
            String zone = part.zone();
            return new Preset.Part(
                    zone != null && keeps.test(zone) ? zone : null,
                    new LedRuns(runs),
                    new LightState(light.power(), light.color(), light.temperature(), look, light.knobs(), marks),
                    part.wasOn(),
                    part.kept());
        }
    }

    /** @throws InvalidInputException if there is nothing to export, or more than could be imported */
    public String text() {
        if (entries.isEmpty()) {
            throw new InvalidInputException(Message.of("preset-pack.light-no-presets"));
        }
        try {
            return new SavedPack(leds, entries, filesUsed()).write();
        } catch (IOException failed) {
            throw unusable(failed);
        }
    }

    private Map<String, String> filesUsed() throws IOException {
        Set<String> used = new HashSet<>();
        entries.stream()
                .flatMap(entry -> entry instanceof Preset preset ? preset.parts().stream() : Stream.empty())
                .map(Preset.Part::light)
                .forEach(light -> {
                    used.add(PaletteFile.KIND.folder() + "/"
                            + Spelling.key(light.knobs().get(Knob.PALETTE)));
                    if (light.look() instanceof Look.Animated animated) {
                        used.add(FormulaFile.KIND.folder() + "/" + Spelling.key(animated.effect()));
                    }
                });
        Map<String, String> files = new TreeMap<>();
        for (FileKind<?> kind : KINDS) {
            KindFolder kept = new KindFolder(folder, kind);
            for (Path file : kept.files()) {
                if (used.contains(kind.folder() + "/" + Spelling.key(kept.idOf(file)))) {
                    String name = kind.folder() + "/" + file.getFileName();
                    files.put(name, TextFile.read(folder.file(name), Limits.FILE_BYTES));
                }
            }
        }
        return files;
    }

    /** Writes it into the user's folder, over nothing but an earlier export, and says so. */
    public String saveAs(String typed) {
        String name = typed.strip().replaceFirst("(?i)(\\.json)?$", ".json");
        if (!name.matches("[^.\\s/\\\\:*?\"<>|\\p{C}][^/\\\\:*?\"<>|\\p{C}]{0," + Limits.NAME_LENGTH + "}")) {
            throw new InvalidInputException(Message.of("preset-pack.file-cannot-named", Quote.of(typed)));
        }
        Path file = folder.folder(name)
                .orElseThrow(() -> new InvalidInputException(Message.of("preset-pack.no-folder-save")));
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !SavedPack.isOne(folder.file(name))) {
            throw new InvalidInputException(Message.of("preset-pack.file-no-export", Quote.of(name)));
        }
        byte[] bytes = text().getBytes(StandardCharsets.UTF_8);
        try {
            WholeFile.replace(file, out -> out.write(bytes));
        } catch (IOException failed) {
            throw unusable(failed);
        }
        return "Presets and playlists exported to " + Quote.of(name) + ": " + entries.size() + ".";
    }

    /** Adds a file's presets to a light's, and its formulas and palettes to the user's folder. */
    static PresetEdit.Result addTo(PresetBook book, Path file, PresetEdit.Owner owner, boolean replace) {
        try {
            SavedPack read = SavedPack.read(file);
            UnaryOperator<Preset> fitted = fittedTo(owner, read.leds());
            List<String> kept = new ArrayList<>();
            List<Recallable> added = new ArrayList<>();
            for (Recallable entry : read.entries()) {
                if (replace || book.own(owner.light(), entry.name()).isEmpty()) {
                    added.add(entry instanceof Preset preset ? fitted.apply(preset) : entry);
                } else {
                    kept.add(Quote.of(entry.name()));
                }
            }
            PresetBook next = book.with(owner.light(), added);
            kept.addAll(install(read.files(), owner.folder()));
            String report = "Presets and playlists imported: " + added.size() + ".";
            return new PresetEdit.Result(
                    next,
                    Optional.empty(),
                    kept.isEmpty()
                            ? report
                            : report + "\nYour own were kept for these names: " + String.join(", ", kept) + ".");
        } catch (IOException failed) {
            throw unusable(failed);
        }
    }

    private static UnaryOperator<Preset> fittedTo(PresetEdit.Owner owner, int leds) {
        ChainSlot slot = owner.target().slot();
        Footprint own = owner.strip().footprint(owner.light());
        Stretch stretch = slot == null
                ? new Stretch(own.ledCount(), place -> scaled(place, own.ledCount(), leds), own::led, null)
                : new Stretch(
                        slot.leds(), led -> scaled(slot.chainLedOf(led), slot.chainLeds(), leds), led -> led, slot);
        boolean isWholeStrip = slot == null && owner.light().equals(StripState.STRIP);
        return preset -> stretch.moved(
                preset, zone -> isWholeStrip && !owner.strip().zonesOf(zone).isEmpty());
    }

    /** Other presets may use a file, so none is replaced. Returns the names of those that differ from the export's. */
    private static List<String> install(Map<String, String> files, UserFolder folder) throws IOException {
        List<String> kept = new ArrayList<>();
        Map<Path, String> missing = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            String[] steps = file.getKey().split("/", 2);
            KindFolder into = KINDS.stream()
                    .filter(kind -> kind.folder().equals(steps[0]) && steps.length == 2)
                    .map(kind -> new KindFolder(folder, kind))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            Message.of("preset-pack.export-file-no", Quote.of(file.getKey()))));
            String text = file.getValue();
            Optional<Path> own = into.find(steps[1]);
            if (own.isEmpty()) {
                missing.put(into.placeFor(steps[1]), text);
            } else if (!TextFile.read(folder.file(steps[0] + "/" + own.get().getFileName()), Limits.FILE_BYTES)
                    .equals(text)) {
                kept.add(Quote.of(file.getKey()));
            }
        }
        for (Map.Entry<Path, String> file : missing.entrySet()) {
            WholeFile.replace(file.getKey(), out -> out.write(file.getValue().getBytes(StandardCharsets.UTF_8)));
        }
        return kept;
    }

    private static InvalidInputException unusable(IOException failed) {
        return new InvalidInputException(Message.of("preset-pack.folder-cannot-read", Quote.of(failed)), failed);
    }
}
