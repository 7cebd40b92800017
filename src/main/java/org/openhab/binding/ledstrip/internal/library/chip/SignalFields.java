package org.openhab.binding.ledstrip.internal.library.chip;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The keys of a chip file that say how the chip takes its bits. */
@NonNullByDefault
final class SignalFields {
    private static final String ONE_WIRE = "one-wire";
    private static final List<String> PROTOCOLS = Stream.concat(
                    Stream.of(ONE_WIRE), Stream.of(Signalling.Framing.values()).map(Spelling::id))
            .toList();
    private static final double MAX_NANOS = 1_000_000;
    /** No chip is this fast, so a smaller figure is in microseconds. */
    private static final double LEAST_NANOS = 20;

    private static final double MOST_MEGAHERTZ = 50;

    private SignalFields() {}

    static Signalling read(Fields file, ColorOrder order) {
        String protocol = Spelling.choose(Message.of("word.protocol"), file.text("protocol", ONE_WIRE), PROTOCOLS);
        if (ONE_WIRE.equals(protocol)) {
            file.refuse("megahertz", Message.of("signal-fields.protocol-one-wire"));
            return oneWire(file);
        }
        file.refuse("nanos", Message.of("signal-fields.protocol-clock-line", protocol));
        file.refuse("resetMicros", Message.of("signal-fields.protocol-clock-line", protocol));
        if (order.whites() > 0) {
            throw new InvalidInputException(Message.of("signal-fields.colororder-protocol-carries", order, protocol));
        }
        Fields megahertz = file.object("megahertz", "default", "max");
        double least = Signalling.Clocked.LEAST_HERTZ / 1e6;
        double max = megahertz.number("max", least, MOST_MEGAHERTZ);
        return new Signalling.Clocked(
                Spelling.choose(Message.of("word.protocol"), protocol, Signalling.Framing.class),
                (int) Math.round(megahertz.number("default", least, max) * 1e6),
                (int) Math.round(max * 1e6));
    }

    private static Signalling oneWire(Fields file) {
        Fields nanos = file.object("nanos", "t0h", "t0l", "t1h", "t1l", "period");
        Signalling.OneWire signal = new Signalling.OneWire(
                window(nanos, "t0h"),
                window(nanos, "t0l"),
                window(nanos, "t1h"),
                window(nanos, "t1l"),
                nanos.has("period") ? window(nanos, "period") : new Window(0, Double.POSITIVE_INFINITY),
                file.number("resetMicros", 20, 5000));
        if (signal.t0h().maxNanos() > signal.t1h().minNanos()) {
            throw new InvalidInputException(Message.of("signal-fields.nanos-t0h-nanos", signal.t0h(), signal.t1h()));
        }
        return signal;
    }

    private static Window window(Fields nanos, String key) {
        Fields window = nanos.object(key, "min", "max");
        double min = nanos(window, "min");
        double max = window.has("max") ? nanos(window, "max") : Double.POSITIVE_INFINITY;
        if (min >= max) {
            throw new InvalidInputException(
                    Message.of("signal-fields.min-max-min", nanos.name(key), Numbers.format(min), Numbers.format(max)));
        }
        return new Window(min, max);
    }

    private static double nanos(Fields window, String key) {
        double nanos = window.number(key, 0, MAX_NANOS);
        if (nanos > 0 && nanos < LEAST_NANOS) {
            throw new InvalidInputException(Message.of(
                    "signal-fields.too-short-nanoseconds",
                    window.name(key),
                    Numbers.format(nanos),
                    Numbers.format(Numbers.round(nanos * 1000, 3))));
        }
        return nanos;
    }

    static void write(Chip chip, JsonObject file) {
        if (chip.signal() instanceof Signalling.Clocked clocked) {
            JsonObject megahertz = new JsonObject();
            megahertz.add("default", JsonText.number(clocked.defaultHertz() / 1e6));
            megahertz.add("max", JsonText.number(clocked.maxHertz() / 1e6));
            file.addProperty("protocol", Spelling.id(clocked.framing()));
            file.add("megahertz", megahertz);
            return;
        }
        Signalling.OneWire signal = chip.windows();
        JsonObject nanos = new JsonObject();
        nanos.add("t0h", toJson(signal.t0h()));
        nanos.add("t0l", toJson(signal.t0l()));
        nanos.add("t1h", toJson(signal.t1h()));
        nanos.add("t1l", toJson(signal.t1l()));
        nanos.add("period", toJson(signal.period()));
        file.addProperty("protocol", ONE_WIRE);
        file.add("nanos", nanos);
        file.add("resetMicros", JsonText.number(signal.resetMicros()));
    }

    private static JsonObject toJson(Window window) {
        JsonObject json = new JsonObject();
        json.add("min", JsonText.number(window.minNanos()));
        if (Double.isFinite(window.maxNanos())) {
            json.add("max", JsonText.number(window.maxNanos()));
        }
        return json;
    }
}
