package org.openhab.binding.ledstrip.internal.openhab;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.Gamut;
import org.openhab.binding.ledstrip.internal.library.catalog.EffectCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the UI offers for a channel: the effects of this moment, the palettes, the presets, and our range of whites. */
@Component(service = DynamicStateDescriptionProvider.class)
@NonNullByDefault
public final class ChannelDescriptions implements DynamicStateDescriptionProvider {
    private static final int KELVIN_STEP = 50;

    private final BindingServices services;

    @Activate
    public ChannelDescriptions(@Reference BindingServices services) {
        this.services = services;
    }

    @Override
    public @Nullable StateDescription getStateDescription(
            Channel channel, @Nullable StateDescription original, @Nullable Locale locale) {
        ChannelUID uid = channel.getUID();
        if (!uid.getBindingId().equals(ThingTypes.BINDING)) {
            return null;
        }
        EffectCatalog catalog = services.engine().effects();
        return switch (uid.getId()) {
            case "effect" -> options("effect", catalog.effectOptions(), locale);
            case "palette" -> options("palette", catalog.paletteOptions(), locale);
            case "image" -> files(catalog.imageIds(), locale);
            case "show" -> files(List.copyOf(catalog.catalog().shows().byId().keySet()), locale);
            case "preset" -> presets(uid, locale);
            case "color-temperature-abs" -> whites(uid);
            default -> null;
        };
    }

    private @Nullable StateDescription whites(ChannelUID channel) {
        Gamut gamut = services.things()
                .find(channel.getThingUID().getAsString())
                .flatMap(services::gamutOf)
                .filter(Gamut::isTunable)
                .orElse(Gamut.ALL);
        return StateDescriptionFragmentBuilder.create()
                .withMinimum(BigDecimal.valueOf(gamut.warmestKelvin()))
                .withMaximum(BigDecimal.valueOf(gamut.coolestKelvin()))
                .withStep(BigDecimal.valueOf(KELVIN_STEP))
                .withPattern("%.0f K")
                .build()
                .toStateDescription();
    }

    private @Nullable StateDescription options(String type, Map<String, String> labels, @Nullable Locale locale) {
        String prefix = "channel-type.ledstrip." + type + ".state.option.";
        List<StateOption> options = new ArrayList<>();
        labels.forEach((id, label) ->
                options.add(new StateOption(id, services.texts().label(prefix + id, label, locale))));
        return listOf(options);
    }

    private @Nullable StateDescription files(List<String> ids, @Nullable Locale locale) {
        String none = services.texts().label("channel-type.ledstrip.image.state.option.none", "None", locale);
        return listOf(Stream.concat(
                        Stream.of(new StateOption("none", none)), ids.stream().map(id -> new StateOption(id, id)))
                .toList());
    }

    /** A name is the user's own text, so it is not translated. */
    private @Nullable StateDescription presets(ChannelUID channel, @Nullable Locale locale) {
        String none = services.texts().label("channel-type.ledstrip.preset.state.option.none", "None", locale);
        List<StateOption> options = new ArrayList<>(List.of(new StateOption(PresetName.NONE, none)));
        String thing = channel.getThingUID().getAsString();
        for (StripController strip : services.engine().strips()) {
            boolean isStrip = strip.id().equals(thing);
            if (isStrip || strip.segments().containsKey(thing)) {
                strip.presets()
                        .names(isStrip ? StripState.STRIP : thing)
                        .forEach(name -> options.add(new StateOption(name, name)));
            }
        }
        services.engine().findChain(thing).stream()
                .flatMap(chain -> chain.presetNames().stream())
                .forEach(name -> options.add(new StateOption(name, name)));
        return listOf(options);
    }

    /** Main UI puts a label into its page as HTML, and these come from users and from files that they download. */
    static String withoutMarkup(String label) {
        return label.replace('<', '‹').replace('>', '›');
    }

    private static @Nullable StateDescription listOf(List<StateOption> options) {

        return StateDescriptionFragmentBuilder.create()
                .withPattern("%s")
                .withOptions(options.stream()
                        .map(option ->
                                new StateOption(option.getValue(), withoutMarkup(String.valueOf(option.getLabel()))))
                        .toList())
                .build()
                .toStateDescription();
    }
}
