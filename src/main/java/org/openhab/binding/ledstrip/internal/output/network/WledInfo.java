package org.openhab.binding.ledstrip.internal.output.network;

import static org.openhab.binding.ledstrip.internal.output.network.WledApi.member;
import static org.openhab.binding.ledstrip.internal.output.network.WledApi.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.IoFault;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * What a WLED controller says of itself at {@code /json/info}. Anything on the network can claim to be one, so every
 * field is checked, and texts are cut down to plain words.
 *
 * @param mac twelve hex digits in lower case
 * @param white whether it takes a byte for white from us
 * @param computesWhite whether it has white LEDs, but works their light out from red, green and blue
 * @param columns of its matrix; 0 if it has none, and so are its rows
 */
@NonNullByDefault
public record WledInfo(
        String name,
        String mac,
        String version,
        int leds,
        boolean white,
        boolean computesWhite,
        int columns,
        int rows) {
    private static final Pattern MAC = Pattern.compile("[0-9a-f]{12}");
    private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}\\p{M}\\p{N}\\p{So}.,+_()'/#-]+");
    private static final int MAX_TEXT = 32;
    private static final int HAS_WHITE = 2;

    /** Something answered, but not as WLED does. */
    static final class NotWledException extends IoFault {
        private static final long serialVersionUID = 1L;

        NotWledException(Message what) {
            super(what);
        }
    }

    /** Asks the controller, which takes at most 2 s. */
    public static WledInfo read(InetSocketAddress web) throws IOException {
        return parse(new WledApi(web).get("info"));
    }

    static WledInfo parse(String reply) throws NotWledException {
        try {
            JsonElement info = JsonText.parse("The reply", reply);
            JsonElement leds = member(info, "leds");
            // lc has been there since 0.13.
            String capabilities = text(leds, "lc");
            boolean whiteLeds = "true".equals(text(leds, "rgbw"));
            boolean white =
                    capabilities.isEmpty() ? whiteLeds : (Numbers.whole("lc", capabilities, 0, 255) & HAS_WHITE) != 0;
            return new WledInfo(
                    plain(text(info, "name")),
                    mac(text(info, "mac"))
                            .orElseThrow(() -> new NotWledException(Message.of("wled-info.reply-no-mac"))),
                    plain(text(info, "ver")),
                    Numbers.whole("count", text(leds, "count"), 1, Limits.LEDS),
                    white,
                    whiteLeds && !white,
                    matrixSide(leds, "w"),
                    matrixSide(leds, "h"));
        } catch (InvalidInputException wrong) {
            throw new NotWledException(Message.of("wled-info.reply-does-not", Limits.LEDS));
        }
    }

    /** The address in our spelling, if {@code typed} is one. */
    public static Optional<String> mac(String typed) {
        return Optional.of(typed.replaceAll("[:-]", "").toLowerCase(Locale.ROOT))
                .filter(MAC.asMatchPredicate());
    }

    private static int matrixSide(JsonElement leds, String side) {
        String typed = text(leds, "matrix", side);
        return typed.isEmpty() ? 0 : Numbers.whole(side, typed, 0, Limits.LEDS);
    }

    public boolean isMatrix() {
        return columns > 0 && rows > 1 && columns * rows <= Limits.LEDS;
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
