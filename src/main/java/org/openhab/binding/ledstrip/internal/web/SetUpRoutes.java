package org.openhab.binding.ledstrip.internal.web;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.render.playback.Matching;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Shows test patterns for the guide, and offers a range as a segment. */
@NonNullByDefault
final class SetUpRoutes {
    private final RunningLights lights;
    private final Gate gate;
    private final PageHost host;

    SetUpRoutes(RunningLights lights, Gate gate, PageHost host) {
        this.lights = lights;
        this.gate = gate;
        this.host = host;
    }

    /**
     * Paints each range in its colour on black; no ranges end the pattern. It is a signal, so it is never saved, and it
     * ends by itself unless the page asks again. So does a match, which is tried on the strip or on the segment {@code matched}.
     */
    Response showPattern(Request request) {
        JsonBody body = request.json("light", "ranges", "colors", "match", "matched");
        StripLight strip = lights.chooseStrip(body.text("light"));
        List<Optional<String>> ranges = body.list("ranges");
        List<Optional<String>> colors = body.list("colors");
        if (ranges.size() != colors.size() || ranges.size() > Limits.GRADIENT_COLORS) {
            throw new InvalidInputException(Message.of("set-up-routes.give-one-color", Limits.GRADIENT_COLORS));
        }
        Hsb[] picture = new Hsb[ledsOf(strip)];
        Arrays.fill(picture, Hsb.BLACK);
        for (int part = 0; part < ranges.size(); part++) {
            Hsb color = ColorText.color(colors.get(part).orElse(""));
            LedRange range = LedRange.parse(ranges.get(part).orElse(""));
            range.requireWithin(picture.length, Message.of("word.the-strip"));
            range.parts()
                    .forEach(run -> Arrays.fill(
                            picture, Math.min(run.first(), run.last()), Math.max(run.first(), run.last()) + 1, color));
        }
        Change show = new Change.ShowSignal(
                (place, leds, elapsed) -> place < picture.length ? picture[place] : Hsb.BLACK,
                Duration.ofSeconds(ranges.isEmpty() ? 0 : PageLimits.PATTERN_SECONDS));
        Matching matching = strip.strip().matching();
        String matched = body.optionalText("matched")
                .filter(strip.strip().segments()::containsKey)
                .orElse(StripState.STRIP);
        body.optionalText("match")
                .map(Match::parse)
                .ifPresentOrElse(
                        match -> matching.tryOut(matched, match, Duration.ofSeconds(PageLimits.PATTERN_SECONDS)),
                        matching::endTrial);
        strip.apply(List.of(show), Transition.AT_ONCE);
        return Response.result("");
    }

    Response offerSegment(Request request, Caller caller) {
        gate.admitWriting(caller);
        JsonBody body = request.json("light", "label", "range");
        StripLight strip = lights.chooseStrip(body.text("light"));
        String label = Spelling.tidy(body.text("label"));
        // Main UI shows some labels as HTML.
        if (!label.matches("[^<>\\p{C}]{1," + Limits.NAME_LENGTH + "}")) {
            throw new InvalidInputException(Message.of("set-up-routes.segment-name-must", Limits.NAME_LENGTH));
        }
        LedRange range = LedRange.parse(body.text("range"));
        range.requireWithin(ledsOf(strip), Message.of("word.the-strip"));
        String id = strip.strip().id();
        if (host.settingsFile().isPresent()) {
            return Response.result(host.settingsFile().get().addSegment(id, label, range));
        }
        host.inbox()
                .orElseThrow(() -> new Refusal(404, Message.of("set-up-routes.only-openhab-inbox")))
                .offerSegment(id, label, range);
        return Response.result("");
    }

    private static int ledsOf(StripLight strip) {
        return strip.strip().snapshot().lights().leds();
    }
}
