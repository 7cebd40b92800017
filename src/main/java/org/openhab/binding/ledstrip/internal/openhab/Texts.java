package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.core.i18n.TranslationProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The binding's translations. */
@NonNullByDefault
final class Texts {
    private final TranslationProvider translations;
    private final @Nullable Bundle bundle = FrameworkUtil.getBundle(Texts.class);

    Texts(TranslationProvider translations) {
        this.translations = translations;
    }

    /**
     * A status is worded here, and not as {@code @text}, because openHAB drops quotes and brackets from its arguments
     * and cuts them at the first comma.
     *
     * @param locale null for openHAB's own
     */
    Language in(@Nullable Locale locale) {
        return key -> Optional.ofNullable(translations.getText(bundle, key, null, locale));
    }

    String label(String key, String english, @Nullable Locale locale) {
        return Objects.requireNonNullElse(translations.getText(bundle, key, english, locale), english);
    }
}
