package org.openhab.binding.ledstrip.internal.openhab;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.serial.SerialPorts;
import org.openhab.binding.ledstrip.internal.output.serial.SerialProtocol;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Fills the forms' pick lists. openHAB checks a thing against the same lists, letter for letter, but asks for them with
 * no locale then. It gets none, so every spelling reaches the binding, and a wrong one gets our message.
 */
@Component(service = ConfigOptionProvider.class)
@NonNullByDefault
public final class FormOptions implements ConfigOptionProvider {
    private static final List<String> WIRINGS = List.of("rows-zigzag", "rows", "columns-zigzag", "columns");
    private static final List<String> CORNERS = List.of("top-left", "top-right", "bottom-left", "bottom-right");

    /** The lists that never change. Their labels are the texts {@code choice.<parameter>.<value>}. */
    private static final Map<String, List<String>> FIXED = Map.of(
            "startup",
            List.of("restore", "off", "on"),
            "streamFormat",
            List.of("auto", "rgb", "rgbw"),
            "universeSize",
            List.of("auto", "510", "512"),
            "mode",
            List.of("along", "copy"),
            "liveMode",
            List.of("override", "follow"),
            "wiring",
            WIRINGS,
            "tileWiring",
            WIRINGS,
            "origin",
            CORNERS,
            "tileOrigin",
            CORNERS);

    private final BindingServices services;

    @Activate
    public FormOptions(@Reference BindingServices services) {
        this.services = services;
    }

    /** @param form {@code thing-type:<type>} for a new thing, or {@code thing:<UID>} */
    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(
            URI form, String parameter, @Nullable String context, @Nullable Locale locale) {
        String subject = form.getSchemeSpecificPart();
        if (locale == null || !subject.startsWith(ThingTypes.BINDING + ":")) {
            return null;
        }
        if (parameter.equals("strips")) {
            return services.things().strips().stream()
                    .map(OurThings::idOf)
                    .map(uid -> ChainHandler.entryFor(uid, services.things().labelOf(uid)))
                    .map(entry -> new ParameterOption(entry, entry))
                    .toList();
        }
        if (parameter.matches("reversed|light")) {
            return (parameter.equals("light")
                            ? services.things().lights()
                            : services.things().strips())
                    .stream()
                            .map(OurThings::idOf)
                            .map(uid ->
                                    new ParameterOption(uid, services.things().labelOf(uid)))
                            .toList();
        }
        Map<String, Object> stored = services.things()
                .find(subject)
                .map(thing -> thing.getConfiguration().getProperties())
                .orElse(Map.of());
        Map<String, String> labels = labels(parameter, stored, locale);
        return labels.isEmpty() ? null : withStored(labels, Objects.toString(stored.get(parameter), ""));
    }

    private Map<String, String> labels(String parameter, Map<String, Object> stored, Locale locale) {
        Map<String, String> labels = new LinkedHashMap<>();
        switch (parameter) {
            case "device" -> {
                Machine.read(Optional.empty()).allBuses().stream()
                        .filter(SpiBus::leadsToPins)
                        .forEach(bus -> labels.put(
                                bus.device(),
                                bus.isUsable()
                                        ? bus.label().wordedIn(services.texts().in(locale))
                                        : Message.of("choice.device.clocked-only", bus.label())
                                                .wordedIn(services.texts().in(locale))));
                labels.putAll(usbChoices());
                labels.put(StripForm.NETWORK, StripForm.NETWORK);
                labels.put("virtual", "virtual");
            }
            case "chip" -> services.chips().all().forEach(chip -> labels.put(chip.id(), chip.label()));
            case "map" -> services.engine().maps().byId().keySet().forEach(id -> labels.put(id, id));
            case "board" -> {
                labels.put("auto", "auto");
                Stream.of(Board.values()).forEach(board -> labels.put(board.id(), board.label()));
            }
            case "colorOrder" ->
                ordersFor(Objects.toString(stored.get("chip"), "")).forEach(order -> labels.put(order, order));
            default -> FIXED.getOrDefault(parameter, List.of()).forEach(value -> labels.put(value, value));
        }
        labels.replaceAll((value, label) -> services.texts().label("choice." + parameter + "." + value, label, locale));
        return labels;
    }

    /** Each port with each protocol. Nothing asks a port what it is, since it may be somebody's Z-Wave stick. */
    private static Map<String, String> usbChoices() {
        Map<String, String> labels = new LinkedHashMap<>();
        for (String port : SerialPorts.list()) {
            String name = port.replaceFirst(".*/(?:usb-)?", "")
                    .replaceFirst("-if00.*", "")
                    .replace('_', ' ');
            for (SerialProtocol protocol : SerialProtocol.values()) {
                labels.put(
                        Spelling.id(protocol) + ":" + port,
                        ChannelDescriptions.withoutMarkup("USB: " + name + " (" + protocol.label() + ")"));
            }
        }
        return labels;
    }

    /** Of the many orders with colors and two whites, those in which the whites come last. */
    private Stream<String> ordersFor(String typedChip) {
        ColorOrder own = services.chips().all().stream()
                .filter(chip -> Spelling.key(chip.id()).equals(Spelling.key(typedChip)))
                .map(Chip::colorOrder)
                .findFirst()
                .orElse(new ColorOrder("GRB"));
        if (!own.hasColors()) {
            return own.whites() == 1 ? Stream.of(own.letters()) : ordersOf(own.letters());
        }
        String last = own.letters().contains("X") ? "WCX" : "WC";
        return Stream.concat(
                ordersOf("GRB"),
                switch (own.whites()) {
                    case 1 -> ordersOf("GRBW");
                    case 2 -> ordersOf("RGB").flatMap(colors -> ordersOf(last).map(whites -> colors + whites));
                    default -> Stream.empty();
                });
    }

    private static Stream<String> ordersOf(String letters) {
        return letters.length() == 1
                ? Stream.of(letters)
                : Stream.of(letters.split(""))
                        .flatMap(first -> ordersOf(letters.replace(first, "")).map(rest -> first + rest));
    }

    /** A list shows only a value that it holds, so it takes on the thing's own spelling, or gains its value. */
    private static List<ParameterOption> withStored(Map<String, String> labels, String stored) {
        Optional<String> chosen = Spelling.find(stored, labels.keySet());
        List<ParameterOption> options = new ArrayList<>();
        labels.forEach((value, label) ->
                options.add(new ParameterOption(chosen.equals(Optional.of(value)) ? stored : value, label)));
        if (chosen.isEmpty() && !stored.isBlank()) {
            options.add(new ParameterOption(stored, stored));
        }
        return options;
    }
}
