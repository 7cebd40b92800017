package org.openhab.binding.ledstrip.internal.library.chip;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The JSON form of a chip, which built-in chips and users' chips share. */
@NonNullByDefault
public final class ChipFile {
    private static final int VERSION = 2;
    private static final List<String> KEYS = List.of(
            "version",
            "id",
            "label",
            "description",
            "source",
            "colorOrder",
            "protocol",
            "nanos",
            "resetMicros",
            "megahertz",
            "volts",
            "milliamps",
            "kelvin",
            "gamma",
            "keepAliveMillis");
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

    private ChipFile() {}

    /** @throws InvalidInputException naming the source, the key and the cure */
    static Chip read(String sourceName, JsonElement json) {
        try {
            refuseIfNewer(json);
            return chip(new Fields("", json, KEYS));
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(Message.joined(Quote.plain(sourceName), ": ", fault.reason()), fault);
        }
    }

    /** Comes first, since a newer format's keys would be taken for misspellings. */
    private static void refuseIfNewer(JsonElement json) {
        if (!json.isJsonObject()) {
            return;
        }
        json.getAsJsonObject().asMap().forEach((key, value) -> {
            if (!Spelling.key(key).equals("version") || value.isJsonNull()) {
                return;
            }
            String typed = value.isJsonPrimitive() ? value.getAsString() : value.toString();
            int version = Numbers.whole("version", typed, 1, Integer.MAX_VALUE);
            if (version > VERSION) {
                throw new InvalidInputException(Message.of("chip-file.version-release-reads", version, VERSION));
            }
        });
    }

    private static Chip chip(Fields file) {
        String id = id(file.text("id"));
        ColorOrder order = ColorOrder.parse(file.text("colorOrder"));
        int keepAliveMillis = file.whole("keepAliveMillis", 0, 20, 60_000);
        return new Chip(
                id,
                Quote.plain(file.text("label", id)),
                Quote.plain(file.text("description", "")),
                Quote.plain(file.text("source", "")),
                order,
                SignalFields.read(file, order),
                file.number("volts", 5, 1, 60),
                currents(file.object("milliamps", "color", "white", "idle", "inSeries"), order),
                whites(file, order),
                file.number("gamma", Chip.USUAL_GAMMA, Chip.LEAST_GAMMA, Chip.MOST_GAMMA),
                keepAliveMillis == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(keepAliveMillis)));
    }

    private static String id(String typed) {
        String id = Spelling.tidy(typed).toLowerCase(Locale.ROOT).replaceAll("[ _\\p{Pd}]+", "-");
        if (!ID.matcher(id).matches()) {
            throw new InvalidInputException(Message.of("chip-file.id-must-letters", Quote.of(typed)));
        }
        return id;
    }

    private static Whites whites(Fields file, ColorOrder order) {
        if (order.whites() == 0) {
            file.refuse("kelvin", Message.of("chip-file.colororder-no-white", order));
        }
        if (!file.has("kelvin")) {
            return Whites.USUAL;
        }
        Fields kelvin = file.object("kelvin", "white", "warm");
        if (order.whites() == 1) {
            kelvin.refuse("warm", Message.of("chip-file.colororder-only-one", order));
        }
        Whites whites = new Whites(
                kelvin.whole("white", Whites.USUAL.kelvin(), Whites.LEAST_KELVIN, Whites.MOST_KELVIN),
                kelvin.whole("warm", Whites.USUAL.warmKelvin(), Whites.LEAST_KELVIN, Whites.MOST_KELVIN));
        if (order.whites() >= 2 && whites.warmKelvin() >= whites.kelvin()) {
            throw new InvalidInputException(
                    Message.of("chip-file.kelvin-warm-must", whites.warmKelvin(), whites.kelvin()));
        }
        return whites;
    }

    private static Currents currents(Fields milliamps, ColorOrder order) {
        boolean hasWhite = order.whites() > 0;
        if (!hasWhite && milliamps.has("white") && milliamps.number("white", 0, 2000) > 0) {
            throw new InvalidInputException(Message.of("chip-file.milliamps-white-given", order));
        }
        // The floor catches amperes, which would make a current limit a thousand times too generous.
        if (!order.hasColors()) {
            milliamps.refuse("color", Message.of("chip-file.colororder-only-whites", order));
            milliamps.refuse("inSeries", Message.of("chip-file.colororder-only-whites", order));
            double white = milliamps.number("white", 0.5, 2000);
            return new Currents(white, white, milliamps.number("idle", 0, 100));
        }
        return new Currents(
                milliamps.number("color", 0.5, 2000),
                hasWhite ? milliamps.number("white", 0.5, 2000) : 0,
                milliamps.number("idle", 0, 100),
                milliamps.flag("inSeries"));
    }

    /** The chip as a file that reads back the same. */
    public static JsonObject toJson(Chip chip) {
        JsonObject milliamps = new JsonObject();
        milliamps.add("color", JsonText.number(chip.currents().colorMilliamps()));
        milliamps.add("white", JsonText.number(chip.currents().whiteMilliamps()));
        milliamps.add("idle", JsonText.number(chip.currents().idleMilliamps()));
        milliamps.addProperty("inSeries", chip.currents().inSeries());
        if (!chip.colorOrder().hasColors()) {
            milliamps.remove("color");
            milliamps.remove("inSeries");
        }
        JsonObject file = new JsonObject();
        file.addProperty("version", VERSION);
        file.addProperty("id", chip.id());
        file.addProperty("label", chip.label());
        file.addProperty("description", chip.description());
        file.addProperty("source", chip.source());
        file.addProperty("colorOrder", chip.colorOrder().toString());
        SignalFields.write(chip, file);
        file.add("volts", JsonText.number(chip.volts()));
        file.add("milliamps", milliamps);
        if (chip.colorOrder().whites() > 0) {
            JsonObject kelvin = new JsonObject();
            kelvin.addProperty("white", chip.whites().kelvin());
            if (chip.colorOrder().whites() >= 2) {
                kelvin.addProperty("warm", chip.whites().warmKelvin());
            }
            file.add("kelvin", kelvin);
        }
        if (chip.gamma() != Chip.USUAL_GAMMA) {
            file.add("gamma", JsonText.number(chip.gamma()));
        }
        chip.keepAlive().ifPresent(pause -> file.addProperty("keepAliveMillis", pause.toMillis()));
        return file;
    }
}
