package org.openhab.binding.ledstrip.internal.openhab;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.network.NetworkTarget;
import org.openhab.binding.ledstrip.internal.output.serial.SerialTarget;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.core.thing.Thing;

/** A strip's parameters as the form has them. Nobody can type into a pick list, so a host and a speed have fields of their own. */
@NonNullByDefault
record StripForm(Map<String, Object> typed) {
    /** The choice of device that stands for {@link #ADDRESS}. */
    static final String NETWORK = "network";

    static final String ADDRESS = "address";
    static final String BAUD = "baud";

    static StripForm of(Thing strip) {
        return new StripForm(OurThings.parametersOf(strip));
    }

    /** The key of the text that says what is still to be filled in, if anything is. */
    Optional<String> nextStep() {
        if (text("chip").isEmpty() || text("leds").isEmpty()) {
            return Optional.of("status.pending");
        }
        return isOnNetwork() && text(ADDRESS).isEmpty() ? Optional.of("status.pending-address") : Optional.empty();
    }

    /** As the engine takes them. */
    Map<String, Object> parameters() {
        Map<String, Object> parameters = new HashMap<>(typed);
        parameters.remove(ADDRESS);
        parameters.remove(BAUD);
        if (text("device").matches("(?i)" + SerialTarget.SPELLING)
                && !text(BAUD).isEmpty()) {
            parameters.put("device", text("device").replaceFirst("\\?.*", "") + "?baud=" + text(BAUD));
        }
        if (isOnNetwork()) {
            String address = text(ADDRESS).replaceFirst("(?i)^https?://", "");
            parameters.put("device", address.contains("://") ? address : "ddp://" + address);
        }
        return parameters;
    }

    /** Empty if it is missing or wrong. */
    Optional<Device> device() {
        try {
            return Optional.of(Device.parse(String.valueOf(parameters().get("device"))));
        } catch (InvalidInputException notADevice) {
            return Optional.empty();
        }
    }

    /** The receiver, if the device is one on the network. */
    Optional<NetworkTarget> target() {
        return device().map(device -> device instanceof Device.Network network ? network.target() : null);
    }

    /** The parameter that holds the receiver's address. */
    String fieldOfAddress() {
        return isOnNetwork() ? ADDRESS : "device";
    }

    private boolean isOnNetwork() {
        return Spelling.key(text("device")).equals(NETWORK);
    }

    /** Empty if it is not set. */
    String text(String name) {
        return Spelling.find(name, typed.keySet())
                .map(key -> Spelling.tidy(Objects.toString(typed.get(key), "")))
                .orElse("");
    }
}
