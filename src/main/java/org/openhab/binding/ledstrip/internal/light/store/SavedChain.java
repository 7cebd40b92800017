package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonObject;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** A chain's entry in the store, which only says that it exists, and its slots within its strips' states. */
@NonNullByDefault
public final class SavedChain {
    /** No strip's id ends in this. */
    private static final String SUFFIX = "#chain";

    private SavedChain() {}

    /** Its key in the store. */
    public static String keyOf(String chain) {
        return chain + SUFFIX;
    }

    /** The id of the strip or chain that a key belongs to. */
    public static String idOf(String key) {
        return key.endsWith(SUFFIX) ? key.substring(0, key.length() - SUFFIX.length()) : key;
    }

    public static String write() {
        JsonObject json = new JsonObject();
        json.addProperty("version", SavedState.VERSION);
        return json.toString();
    }

    /** The strips that were on last, from an entry that was written before the strips knew that themselves. */
    public static Set<String> lastLitOf(String text) {
        try {
            return Set.copyOf(SavedFields.of(text).texts("wasOn"));
        } catch (InvalidInputException damaged) {
            return Set.of();
        }
    }

    static void write(@Nullable ChainSlot slot, JsonObject into) {
        if (slot != null) {
            JsonObject json = new JsonObject();
            json.addProperty("id", slot.chain());
            json.addProperty("pixels", slot.chainLeds());
            if (!slot.layout().isPlain()) {
                json.addProperty("laidOut", true);
            }
            json.addProperty("first", slot.first());
            json.addProperty("leds", slot.leds());
            json.addProperty("reversed", slot.reversed());
            if (slot.copies()) {
                json.addProperty("copies", true);
            }
            into.add("chain", json);
        }
    }

    /** Where a look or an overlay lies in a chain, if it does. */
    static @Nullable ChainSlot readSlot(SavedFields of) {
        if (!of.has("chain")) {
            return null;
        }
        SavedFields json = of.object("chain");
        int leds = json.whole("pixels", 1, Limits.CHAIN_LEDS);
        // A layout is too large to save with each look. The chain brings it when it starts.
        return new ChainSlot(
                json.text("id"),
                leds,
                json.whole("first", 0, Limits.CHAIN_LEDS),
                json.whole("leds", 1, Limits.LEDS),
                json.flag("reversed"),
                json.has("laidOut") ? Layout.unknown() : Layout.line(leds),
                json.has("copies"));
    }
}
