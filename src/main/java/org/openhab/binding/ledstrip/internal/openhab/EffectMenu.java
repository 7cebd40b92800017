package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.catalog.EffectCatalog;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.type.DynamicCommandDescriptionProvider;
import org.openhab.core.types.CommandDescription;
import org.openhab.core.types.CommandDescriptionBuilder;
import org.openhab.core.types.CommandOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The list that Main UI opens for an {@code effect} item, with a heading above each group. The names stay bare, since
 * openHAB's interpreter listens for these labels. Alexa reads the state's options, which have no headings.
 */
@Component(service = DynamicCommandDescriptionProvider.class)
@NonNullByDefault
public final class EffectMenu implements DynamicCommandDescriptionProvider {
    /** The list has only buttons, so a heading sends the command that changes nothing. */
    private static final String HEADING_COMMAND = "REFRESH";

    private final BindingServices services;

    @Activate
    public EffectMenu(@Reference BindingServices services) {
        this.services = services;
    }

    @Override
    public @Nullable CommandDescription getCommandDescription(
            Channel channel, @Nullable CommandDescription original, @Nullable Locale locale) {
        if (!channel.getUID().getBindingId().equals(ThingTypes.BINDING)
                || !channel.getUID().getId().equals("effect")) {
            return null;
        }
        EffectCatalog catalog = services.engine().effects();
        CommandDescriptionBuilder menu = CommandDescriptionBuilder.create();
        String above = "";
        for (Map.Entry<String, String> effect : catalog.effectOptions().entrySet()) {
            String id = effect.getKey();
            String group = catalog.groupOf(id).orElse(above);
            if (!group.equals(above)) {
                menu.withCommandOption(new CommandOption(
                        HEADING_COMMAND, "── " + label("effect-group." + Spelling.key(group), group, locale) + " ──"));
                above = group;
            }
            menu.withCommandOption(new CommandOption(
                    id, label("channel-type.ledstrip.effect.state.option." + id, effect.getValue(), locale)));
        }
        return menu.build();
    }

    private String label(String key, String english, @Nullable Locale locale) {
        return ChannelDescriptions.withoutMarkup(services.texts().label(key, english, locale));
    }
}
