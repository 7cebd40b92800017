package org.openhab.core.i18n;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.library.types.PointType;

/** The location in the regional settings. */
@NonNullByDefault
public interface LocationProvider {
    @Nullable
    PointType getLocation();
}
