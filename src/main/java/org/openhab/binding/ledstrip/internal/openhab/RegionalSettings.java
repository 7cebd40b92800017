package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.day.Place;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.LocationProvider;
import org.openhab.core.i18n.TimeZoneProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives texts and the day's white openHAB's time zone, language and location, which may not be the computer's. */
@Component(immediate = true)
@NonNullByDefault
public final class RegionalSettings {
    @Activate
    public RegionalSettings(
            @Reference BindingServices services,
            @Reference TimeZoneProvider zone,
            @Reference LocaleProvider language,
            @Reference LocationProvider location) {
        services.engine()
                .sky()
                .usePlace(() -> Optional.ofNullable(location.getLocation())
                        .map(point -> new Place(
                                point.getLatitude().doubleValue(),
                                point.getLongitude().doubleValue())));
        services.engine().useRegion(zone::getTimeZone, language::getLocale);
    }
}
