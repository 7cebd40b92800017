package org.openhab.binding.ledstrip.internal.text;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Which release this is. */
@NonNullByDefault
public final class Release {
    /** From the jar's manifest. Classes that run from a folder have none. */
    public static final String VERSION =
            Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unreleased");

    private Release() {}
}
