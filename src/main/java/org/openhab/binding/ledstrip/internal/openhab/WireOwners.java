package org.openhab.binding.ledstrip.internal.openhab;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;

/**
 * Gives a wire back to the strip that had it before the binding started. openHAB starts things in any order, so a second
 * strip that names the same wire could otherwise take it. Once the owner is back, the driver guards its wire.
 */
@NonNullByDefault
final class WireOwners implements StripDriver {
    private final StripDriver driver;
    private final Supplier<ChipCatalog> chips;
    private final StoredStates stored;
    private final OurThings things;
    private final BooleanSupplier thingsAreLoaded;

    /** The owners that have not opened a device since the start. */
    private final Set<String> awaited = ConcurrentHashMap.newKeySet();

    /** What a strip takes up. Its wires are worked out when needed, since a serial port's link may change. */
    private record Hold(int leds, int bytesPerLed, Device device) {
        static Optional<Hold> parse(String text) {
            String[] words = text.split(" ", 3);
            try {
                return Optional.of(
                        new Hold(Integer.parseInt(words[0]), Integer.parseInt(words[1]), Device.parse(words[2])));
            } catch (InvalidInputException | NumberFormatException | IndexOutOfBoundsException damaged) {
                return Optional.empty();
            }
        }

        String text() {
            return leds + " " + bytesPerLed + " " + device;
        }

        Set<String> wires() {
            return device.wires(leds, bytesPerLed);
        }
    }

    WireOwners(
            StripDriver driver,
            Supplier<ChipCatalog> chips,
            StoredStates stored,
            OurThings things,
            BooleanSupplier thingsAreLoaded) {
        this.driver = driver;
        this.chips = chips;
        this.stored = stored;
        this.things = things;
        this.thingsAreLoaded = thingsAreLoaded;
        awaited.addAll(stored.holds().keySet());
    }

    @Override
    public Strip open(StripRequest request) throws StripException {
        return open(request, 0);
    }

    @Override
    public Strip open(StripRequest request, int spiClockHertz) throws StripException {
        String strip = request.owner();
        Hold wanted = holdOf(request);
        Map<String, Hold> rivals = rivalsOf(strip, wanted);
        boolean hadIt = wanted.text().equals(stored.holds().get(strip));
        for (Map.Entry<String, Hold> rival : rivals.entrySet()) {
            if (!hadIt && isAwaited(rival.getKey(), rival.getValue().device())) {
                throw new StripFault(
                        StripException.Kind.SETUP,
                        Message.of("claims.use-choose-another", wanted.device(), "", Quote.of(rival.getKey())));
            }
        }
        Strip opened = driver.open(request, spiClockHertz);
        awaited.remove(strip);
        rivals.keySet().forEach(stored::removeHold);
        if (wanted.wires().isEmpty()) {
            stored.removeHold(strip);
        } else if (!hadIt) {
            stored.saveHold(strip, wanted.text());
        }
        return opened;
    }

    private Hold holdOf(StripRequest request) throws StripException {
        try {
            Device device = Device.parse(request.device());
            int bytesPerLed = device.format(chips.get().get(request.chip())).channels();
            return new Hold(request.leds(), bytesPerLed, device);
        } catch (InvalidInputException wrong) {
            throw new StripFault(StripException.Kind.REQUEST, Message.in(wrong), wrong);
        }
    }

    /** The other strips that last had one of these wires. */
    private Map<String, Hold> rivalsOf(String strip, Hold wanted) {
        Set<String> wires = wanted.wires();
        Map<String, Hold> rivals = new HashMap<>();
        stored.holds()
                .forEach((other, text) -> Hold.parse(text)
                        .filter(hold -> !other.equals(strip) && !Collections.disjoint(wires, hold.wires()))
                        .ifPresent(hold -> rivals.put(other, hold)));
        return rivals;
    }

    /** A strip that is gone, disabled or on another device will not come for its wire. */
    private boolean isAwaited(String owner, Device device) {
        return awaited.contains(owner)
                && things.find(owner)
                        .map(thing -> thing.isEnabled()
                                && StripForm.of(thing).device().equals(Optional.of(device)))
                        .orElseGet(() -> !thingsAreLoaded.getAsBoolean());
    }
}
