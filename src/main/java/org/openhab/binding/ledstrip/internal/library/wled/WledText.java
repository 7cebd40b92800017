package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** WLED's scrolling text, which is its segment's name, as one of our texts. */
@NonNullByDefault
final class WledText {
    static final String EFFECT = "Scrolling Text";

    private static final Map<String, String> TOKENS = Map.ofEntries(
            Map.entry("DATE", "{date:d.M.yyyy}"),
            Map.entry("DDMM", "{date:d.M}"),
            Map.entry("MMDD", "{date:M/d}"),
            Map.entry("TIME", "{time}"),
            Map.entry("HHMM", "{time}"),
            Map.entry("YYYY", "{date:yyyy}"),
            Map.entry("YY", "{date:yy}"),
            Map.entry("MONL", "{date:MMMM}"),
            Map.entry("MON", "{date:MMM}"),
            Map.entry("MO", "{date:M}"),
            Map.entry("DDDD", "{date:EEEE}"),
            Map.entry("DAY", "{date:EEE}"),
            Map.entry("DD", "{date:d}"),
            Map.entry("HH", "{time:HH}"),
            Map.entry("MM", "{time:mm}"),
            Map.entry("SS", "{time:ss}"));
    private static final Pattern TOKEN = Pattern.compile(
            "#(DATE|DDMM|MMDD|TIME|HHMM|YYYY|YY|MONL|MON|MO|DDDD|DAY|DD|HH|MM|SS)(0?)", Pattern.CASE_INSENSITIVE);

    private WledText() {}

    /** Without a name, WLED shows the date and the time. */
    static String of(String name) {
        if (name.isBlank()) {
            return "{date} {time}";
        }
        String plain =
                name.substring(0, Math.min(name.length(), Limits.NAME_LENGTH)).replaceAll("[{}]", "$0$0");
        return TOKEN.matcher(plain).replaceAll(token -> {
            String ours = Objects.requireNonNull(TOKENS.get(token.group(1).toUpperCase(Locale.ROOT)));
            return token.group(2).isEmpty() ? ours : ours.replaceAll("\\b[dM]\\b", "$0$0");
        });
    }
}
