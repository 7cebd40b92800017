package org.openhab.binding.ledstrip.internal.output.network;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * What a WLED controller says of itself at {@code /json/info}. Anything on the network can claim to be one, so every
 * field is checked, and texts are cut down to plain words.
 *
 * @param mac twelve hex digits in lower case
 */
@NonNullByDefault
public record WledInfo(String name, String mac, String version, int leds, boolean white) {
    private static final Pattern MAC = Pattern.compile("[0-9a-f]{12}");
    private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}\\p{M}\\p{N}\\p{So}.,+_()'/#-]+");
    private static final int MAX_TEXT = 32;
    private static final int HAS_WHITE = 2;

    /** Something answered, but not as WLED does. */
    static final class NotWledException extends IOException {
        private static final long serialVersionUID = 1L;

        NotWledException(String what) {
            super(what);
        }
    }

    /** Asks the controller, which takes at most {@link WebPage#PATIENCE}. */
    public static WledInfo read(InetSocketAddress web) throws IOException {
        return parse(WebPage.get(web, "/json/info"));
    }

    static WledInfo parse(String reply) throws NotWledException {
        try {
            JsonElement info = JsonText.parse("The reply", reply);
            JsonElement leds = member(info, "leds");
            // lc has been there since 0.13.
            String capabilities = text(leds, "lc");
            return new WledInfo(
                    plain(text(info, "name")),
                    mac(text(info, "mac")).orElseThrow(() -> new NotWledException("its reply has no MAC address")),
                    plain(text(info, "ver")),
                    Numbers.whole("count", text(leds, "count"), 1, Limits.LEDS),
                    capabilities.isEmpty()
                            ? "true".equals(text(leds, "rgbw"))
                            : (Numbers.whole("lc", capabilities, 0, 255) & HAS_WHITE) != 0);
        } catch (InvalidInputException wrong) {
            throw new NotWledException("its reply does not describe 1 to " + Limits.LEDS + " LEDs");
        }
    }

    /** The address in our spelling, if {@code typed} is one. */
    public static Optional<String> mac(String typed) {
        return Optional.of(typed.replaceAll("[:-]", "").toLowerCase(Locale.ROOT))
                .filter(MAC.asMatchPredicate());
    }

    private static JsonElement member(JsonElement json, String key) {
        return json instanceof JsonObject object && object.has(key) ? object.get(key) : new JsonObject();
    }

    private static String text(JsonElement json, String key) {
        return member(json, key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    private static String plain(String text) {
        return NOT_PLAIN
                .matcher(text)
                .replaceAll(" ")
                .strip()
                .codePoints()
                .limit(MAX_TEXT)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
    }
}
