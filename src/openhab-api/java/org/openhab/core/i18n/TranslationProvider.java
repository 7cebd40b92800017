package org.openhab.core.i18n;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/** Looks a text up in a bundle's i18n files. With arguments, the text is a {@link java.text.MessageFormat}. */
@NonNullByDefault
public interface TranslationProvider {
    @Nullable
    String getText(@Nullable Bundle bundle, String key, @Nullable String defaultText, @Nullable Locale locale);

    @Nullable
    String getText(
            @Nullable Bundle bundle,
            String key,
            @Nullable String defaultText,
            @Nullable Locale locale,
            Object... arguments);
}
