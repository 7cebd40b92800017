package org.openhab.binding.ledstrip.internal.config;

import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * A chain's checked parameters.
 *
 * @param strips their ids, from the chain's start
 * @param transition empty to take that of its first strip
 * @param sound likewise
 */
@NonNullByDefault
public record ChainSettings(
        List<String> strips,
        Set<String> reversed,
        Optional<Duration> transition,
        LayoutSettings layout,
        Optional<DayCurve> dayCurve,
        String sound,
        Mode mode,
        ShowSettings show,
        ChainStreams streams) {
    public static final List<String> PARAMETERS = Parameters.ofLightWith("strips", "reversed", "mode");

    /** How its strips share a picture. */
    public enum Mode {
        /** Each shows its part. */
        ALONG,
        /** Each shows all of it. */
        COPY;

        /** How many LEDs the picture has, on strips of these lengths. */
        public int ledsOfPicture(IntSummaryStatistics lengths) {
            return this == COPY ? Math.max(0, lengths.getMax()) : (int) lengths.getSum();
        }
    }

    /**
     * @param idOf gives the id of a strip as it was typed, or throws
     * @throws InvalidInputException naming the first parameter that is wrong
     */
    public static ChainSettings parse(Map<String, ?> typed, UnaryOperator<String> idOf) {
        Parameters parameters = new Parameters(typed, PARAMETERS);
        List<String> strips = ids(parameters.required("strips", "porch, garden"), idOf);
        if (strips.isEmpty() || strips.size() > Limits.STRIPS) {
            throw new InvalidInputException(
                    Message.of("chain-settings.strips-entries-chain", strips.size(), Limits.STRIPS));
        }
        for (String strip : strips) {
            if (strips.indexOf(strip) != strips.lastIndexOf(strip)) {
                throw new InvalidInputException(Message.of("chain-settings.strips-twice-name", Quote.of(strip)));
            }
        }
        List<String> reversed = ids(parameters.text("reversed", ""), idOf);
        for (String strip : reversed) {
            if (!strips.contains(strip)) {
                throw new InvalidInputException(Message.of("chain-settings.reversed-not-chain", Quote.of(strip)));
            }
        }
        return new ChainSettings(
                strips,
                Set.copyOf(reversed),
                parameters.has("transition") ? Optional.of(parameters.millis("transition", 0)) : Optional.empty(),
                LayoutSettings.parse(parameters),
                parameters.dayCurve(),
                parameters.text("sound", ""),
                Spelling.choose("mode", parameters.text("mode", "along"), Mode.class),
                ShowSettings.parse(parameters),
                new ChainStreams(parameters));
    }

    private static List<String> ids(String list, UnaryOperator<String> idOf) {
        return Stream.of(list.split("[,;\\s]+"))
                .filter(id -> !id.isEmpty())
                .map(idOf)
                .toList();
    }
}
