package org.openhab.binding.ledstrip.internal.openhab;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Thing;
import org.slf4j.LoggerFactory;

/** Brings the parameters of a strip that an earlier release stored up to date. Files are their writer's to change. */
@NonNullByDefault
final class ThingMigration {
    private static final Set<String> EARLIER_VERSIONS = Set.of("0", "1");
    private static final String FILLED_IN_VOLTS = "5(\\.0*)?";

    private ThingMigration() {}

    /** Changes the thing's configuration, and returns whether it had to. */
    static boolean migrate(Thing thing, ChipCatalog chips) {
        if (!thing.getThingTypeUID().equals(ThingTypes.STRIP)
                || !EARLIER_VERSIONS.contains(thing.getProperties().getOrDefault("thingTypeVersion", "0"))) {
            return false;
        }
        Configuration configuration = thing.getConfiguration();
        Map<String, Object> parameters = new HashMap<>(configuration.getProperties());
        StripSettings.RENAMED.forEach((before, now) -> rename(thing, parameters, before, now));
        // The form once filled in 5 V for every chip. Three LEDs in series do not light on that, so nobody chose it.
        if (new StripForm(parameters).text("voltage").matches(FILLED_IN_VOLTS)
                && isInSeries(new StripForm(parameters).text("chip"), chips)) {
            remove(parameters, "voltage");
        }
        if (parameters.equals(configuration.getProperties())) {
            return false;
        }
        configuration.setProperties(parameters);
        return true;
    }

    private static void rename(Thing thing, Map<String, Object> parameters, String before, String now) {
        String old = new StripForm(parameters).text(before);
        String current = new StripForm(parameters).text(now);
        Object value = remove(parameters, before);
        if (value == null || old.isEmpty() || old.equals(current)) {
            return;
        }
        if (current.isEmpty()) {
            remove(parameters, now);
            parameters.put(now, value);
        } else {
            LoggerFactory.getLogger(ThingMigration.class)
                    .warn(
                            "{} keeps {} {}, and no longer has {} {}.",
                            thing.getUID(),
                            now,
                            Quote.of(current),
                            before,
                            Quote.of(old));
        }
    }

    private static @Nullable Object remove(Map<String, Object> parameters, String name) {
        return Spelling.find(name, parameters.keySet()).map(parameters::remove).orElse(null);
    }

    private static boolean isInSeries(String chip, ChipCatalog chips) {
        try {
            return chips.get(chip).currents().inSeries();
        } catch (InvalidInputException unknown) {
            return false;
        }
    }
}
