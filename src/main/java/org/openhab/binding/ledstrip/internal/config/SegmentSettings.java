package org.openhab.binding.ledstrip.internal.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.model.geometry.Area;
import org.openhab.binding.ledstrip.internal.model.geometry.Grouping;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.model.geometry.Region;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * A segment's checked parameters.
 *
 * @param transition empty to inherit the strip's; likewise {@code dayCurve}, {@code sound} and {@code match}
 */
@NonNullByDefault
public record SegmentSettings(
        SegmentShape shape,
        Optional<Duration> transition,
        Optional<DayCurve> dayCurve,
        String sound,
        Optional<Match> match) {
    public static final List<String> PARAMETERS =
            List.of("range", "area", "mirror", "grouping", "transition", "dayCurve", "sound", "match");

    public SegmentSettings(SegmentShape shape, Optional<Duration> transition, Optional<DayCurve> dayCurve) {
        this(shape, transition, dayCurve, "", Optional.empty());
    }

    /** @throws InvalidInputException naming the first parameter that is wrong */
    public static SegmentSettings parse(Map<String, ?> typed) {
        Parameters parameters = new Parameters(typed, PARAMETERS);
        return new SegmentSettings(
                new SegmentShape(
                        region(parameters),
                        parameters.flag("mirror"),
                        Grouping.parse(parameters.text("grouping", "1"))),
                parameters.has("transition") ? Optional.of(parameters.millis("transition", 0)) : Optional.empty(),
                parameters.dayCurve(),
                parameters.text("sound", ""),
                parameters.match());
    }

    private static Region region(Parameters parameters) {
        if (parameters.has("area") && parameters.has("range")) {
            throw new InvalidInputException(Message.of("segment-settings.segment-both-range"));
        }
        return parameters.has("area")
                ? Area.parse(parameters.text("area", ""))
                : LedRange.parse(parameters.required("range", "0-29"));
    }

    /** @throws InvalidInputException if it reaches past a strip of this length and layout */
    public void requireWithin(int leds, Layout layout) {
        shape.region().requireWithin(leds, layout);
    }
}
