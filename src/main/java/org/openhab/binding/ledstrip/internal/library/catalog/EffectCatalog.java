package org.openhab.binding.ledstrip.internal.library.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.render.display.Artwork;
import org.openhab.binding.ledstrip.internal.render.display.WallClock;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.internal.render.effects.NamedPalette;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The built-in effects and palettes, the user's own, and the effects that other bundles bring. */
@NonNullByDefault
public final class EffectCatalog {
    public static final String NO_EFFECT = "none";

    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");

    private final Runnable changed;
    private final List<KnownEffect> known = new ArrayList<>();
    private volatile List<NamedPalette> palettes = BuiltInPalettes.all();
    private Map<String, Message> paletteFaults = Map.of();
    private Artwork artwork;
    private Map<Effect, KnownEffect> formulas = Map.of();
    private Map<String, Message> formulaFaults = Map.of();
    private LoadedFiles.Contents<ShowFile> shows = new LoadedFiles.Contents<>(Map.of(), Map.of());
    private volatile CatalogSnapshot catalog;

    public EffectCatalog(WallClock clock, Runnable changed) {
        this.artwork = new Artwork(clock);
        this.changed = changed;
        BuiltInEffects.all().forEach(effect -> known.add(new KnownEffect(effect)));
        catalog = offered();
    }

    private CatalogSnapshot offered() {
        Map<String, KnownEffect> byId = new LinkedHashMap<>();
        Map<String, List<KnownEffect>> groups = new LinkedHashMap<>();
        known.forEach(effect -> groups.computeIfAbsent(effect.group(), group -> new ArrayList<>())
                .add(effect));
        groups.values().forEach(group -> group.forEach(effect -> byId.put(effect.id(), effect)));
        for (KnownEffect formula : formulas.values()) {
            byId.remove(formula.id());
            byId.put(formula.id(), formula);
        }
        Map<String, Palette> colors = new LinkedHashMap<>();
        palettes.forEach(palette -> colors.put(palette.id(), palette.palette()));
        return new CatalogSnapshot(
                Collections.unmodifiableMap(byId),
                Collections.unmodifiableMap(colors),
                artwork,
                paletteFaults,
                formulaFaults,
                shows);
    }

    public void useShows(LoadedFiles.Contents<ShowFile> files) {
        synchronized (this) {
            shows = files;
            catalog = offered();
        }
        changed.run();
    }

    public void changeArtwork(UnaryOperator<Artwork> change) {
        synchronized (this) {
            artwork = change.apply(artwork);
            catalog = offered();
        }
        changed.run();
    }

    /** The ids of the user's pictures, and then those of the icons. */
    public List<String> imageIds() {
        return List.copyOf(catalog.artwork().pictures().keySet());
    }

    /** A file replaces the built-in palette with its id, so a release that adds a palette changes nobody's light. */
    public void usePalettes(LoadedFiles.Contents<NamedPalette> files) {
        Map<String, NamedPalette> all = new LinkedHashMap<>();
        Stream.concat(BuiltInPalettes.all().stream(), files.byId().values().stream())
                .forEach(palette -> all.put(palette.id(), palette));
        synchronized (this) {
            palettes = List.copyOf(all.values());
            paletteFaults = files.faults();
            catalog = offered();
        }
        changed.run();
    }

    /** A file replaces the effect with its id, as for a palette. Those that were not edited run on undisturbed. */
    public void useFormulas(LoadedFiles.Contents<Effect> files) {
        synchronized (this) {
            Map<Effect, KnownEffect> next = new LinkedHashMap<>();
            for (Effect formula : files.byId().values()) {
                // One that replaces another takes its spelling, which saved states and presets have.
                String id = Spelling.find(formula.id(), knownIds()).orElse(formula.id());
                next.put(formula, formulas.getOrDefault(formula, new KnownEffect(id, formula)));
            }
            formulas = next;
            formulaFaults = files.faults();
            catalog = offered();
        }
        changed.run();
    }

    /** @throws InvalidInputException if its id is malformed or taken, or it fails to say what it is */
    public void add(Effect effect) {
        KnownEffect candidate;
        try {
            candidate = new KnownEffect(effect);
        } catch (RuntimeException | LinkageError fault) {
            throw new InvalidInputException(
                    Message.of("effect-catalog.failed-give-id", refusal(effect), Quote.of(fault)), fault);
        }
        synchronized (this) {
            if (!ID.matcher(candidate.id()).matches()
                    || Spelling.find(candidate.id(), List.of(NO_EFFECT, "refresh"))
                            .isPresent()
                    || Spelling.find(candidate.id(), knownIds()).isPresent()) {
                throw new InvalidInputException(
                        Message.of("effect-catalog.id-must-up", refusal(effect), Quote.of(candidate.id())));
            }
            known.add(candidate);
            catalog = offered();
        }
        changed.run();
    }

    private List<String> knownIds() {
        return known.stream().map(KnownEffect::id).toList();
    }

    private static Message refusal(Effect effect) {
        return Message.of("effect-catalog.effect-left-out", effect.getClass().getName());
    }

    /** Lights that run it show their plain colour and read {@code none} until it is back. */
    @SuppressWarnings("ReferenceEquality") // The service object itself; its equals is not ours to call.
    public void remove(Effect effect) {
        synchronized (this) {
            known.stream().filter(entry -> entry.effect() == effect).forEach(KnownEffect::withdraw);
            known.removeIf(entry -> entry.effect() == null);
            catalog = offered();
        }
        changed.run();
    }

    /** The {@code effect} channel's options: labels by id, in the order to list them. */
    public Map<String, String> effectOptions() {
        Map<String, String> options = new LinkedHashMap<>(Map.of(NO_EFFECT, "None"));
        catalog.effects().forEach((id, effect) -> options.put(id, effect.label()));
        return options;
    }

    /** The heading under which an effect is listed; {@code none} has none. */
    public Optional<String> groupOf(String id) {
        return Optional.ofNullable(catalog.effects().get(id)).map(KnownEffect::group);
    }

    /** The {@code palette} channel's options: labels by id, in the order to list them. */
    public Map<String, String> paletteOptions() {
        Map<String, String> options = new LinkedHashMap<>(Map.of(Knob.OWN_PALETTE, "Default"));
        palettes.forEach(palette -> options.put(palette.id(), palette.label()));
        return options;
    }

    public CatalogSnapshot catalog() {
        return catalog;
    }

    public static List<String> effectIds(CatalogSnapshot catalog) {
        return Stream.concat(Stream.of(NO_EFFECT), catalog.effects().keySet().stream())
                .toList();
    }

    public static List<String> paletteIds(CatalogSnapshot catalog) {
        return Stream.concat(Stream.of(Knob.OWN_PALETTE), catalog.palettes().keySet().stream())
                .toList();
    }
}
