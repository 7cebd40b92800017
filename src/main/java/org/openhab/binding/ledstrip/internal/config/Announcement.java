package org.openhab.binding.ledstrip.internal.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * What {@code serve} tells the network of a strip that takes DDP, as the text of an mDNS service.
 *
 * @param id stays the same while the strip keeps its name and its machine
 * @param parameters those that a strip needs to drive it, but for the device
 */
@NonNullByDefault
public record Announcement(String id, String label, Map<String, String> parameters) {
    public static final String SERVICE_TYPE = "_ledstrip._udp.local.";

    private static final String NUMBER = "[1-9]\\d{0,4}";
    /** Anybody can announce, so only these are taken, and only in these forms. */
    private static final Map<String, String> FORMS = Map.of(
            "chip", "[a-z0-9][a-z0-9-]{0,39}",
            "leds", NUMBER,
            "width", NUMBER,
            "wiring", "rows",
            "whiteLedKelvin", NUMBER,
            "warmLedKelvin", NUMBER);

    /** A stream has a panel's pixels in plain rows. */
    public static Announcement of(String id, String label, StripSettings settings, Layout layout) {
        Map<String, String> parameters = new TreeMap<>();
        parameters.put("chip", settings.chip().id());
        parameters.put("leds", String.valueOf(layout.size()));
        if (layout.kind() == Layout.Kind.GRID) {
            parameters.put("width", String.valueOf(layout.width()));
            parameters.put("wiring", "rows");
        }
        if (settings.calibration().whiteLedKelvin() != settings.chip().whites().kelvin()) {
            parameters.put(
                    "whiteLedKelvin", String.valueOf(settings.calibration().whiteLedKelvin()));
        }
        if (settings.calibration().warmLedKelvin() != settings.chip().whites().warmKelvin()) {
            parameters.put(
                    "warmLedKelvin", String.valueOf(settings.calibration().warmLedKelvin()));
        }
        return new Announcement(id, label, parameters);
    }

    /** @param text the value of each key, or the empty text */
    public static Optional<Announcement> read(UnaryOperator<String> text) {
        Map<String, String> parameters = new TreeMap<>();
        FORMS.forEach((name, form) -> {
            if (text.apply(name).matches(form)) {
                parameters.put(name, text.apply(name));
            }
        });
        return text.apply("id").matches("[0-9a-f]{12}") && parameters.keySet().containsAll(List.of("chip", "leds"))
                ? Optional.of(new Announcement(text.apply("id"), Quote.plain(text.apply("label")), parameters))
                : Optional.empty();
    }

    public Map<String, String> text() {
        Map<String, String> text = new TreeMap<>(parameters);
        text.put("id", id);
        text.put("label", label);
        return text;
    }
}
