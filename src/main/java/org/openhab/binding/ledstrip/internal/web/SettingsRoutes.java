package org.openhab.binding.ledstrip.internal.web;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Tries the settings that a guide has found before it offers them, and saves them where the host can. */
@NonNullByDefault
final class SettingsRoutes {
    /** A guide's parameters. The others can open devices and ports, so they stay with whoever may edit the file. */
    private static final List<String> GUIDED = List.of(
            "leds",
            "colorOrder",
            "width",
            "wiring",
            "origin",
            "maxCurrent",
            "dayCurve",
            "gamma",
            "whiteBalance",
            "match",
            "whiteLedKelvin",
            "warmLedKelvin");

    private final Engine engine;
    private final RunningLights lights;
    private final Gate gate;
    private final PageHost host;

    SettingsRoutes(Engine engine, RunningLights lights, Gate gate, PageHost host) {
        this.engine = engine;
        this.lights = lights;
        this.gate = gate;
        this.host = host;
    }

    Response checkOrSave(Request request, Caller caller) {
        JsonBody body = request.json("light", "settings", "save");
        StripLight light = lights.choose(body.text("light")) instanceof StripLight one
                ? one
                : lights.chooseStrip(body.text("light"));
        StripController strip = light.strip();
        boolean isSegment = !light.id().equals(StripState.STRIP);
        Map<String, String> changes = body.texts("settings", isSegment ? List.of("match", "dayCurve") : GUIDED);
        if (isSegment) {
            Optional.ofNullable(changes.get("match")).ifPresent(Match::parse);
            Optional.ofNullable(changes.get("dayCurve")).ifPresent(DayCurve::parse);
        } else {
            check(strip, changes);
        }
        if (!body.optionalText("save").equals(Optional.of("true"))) {
            return Response.result("");
        }
        gate.admitWriting(caller);
        PageHost.SettingsFile file =
                host.settingsFile().orElseThrow(() -> new Refusal(404, Message.of("settings-routes.only-serve-saves")));
        return Response.result(
                isSegment ? file.saveSegment(strip.id(), light.id(), changes) : file.save(strip.id(), changes));
    }

    /** The most LEDs that the strip would run with, up to twice as many as now. */
    Response longer(Request request) {
        StripController strip =
                lights.chooseStrip(request.json("light").text("light")).strip();
        StripSettings now = strip.settings();
        int least = now.leds();
        // Room on the wire only shrinks with the number, and is slow to work out.
        int most = Math.min(Limits.LEDS, 2 * least);
        for (int fits = least; fits < most; ) {
            int leds = (fits + most + 1) / 2;
            if (passes(() -> requireRoom(strip, now, leds))) {
                fits = leds;
            } else {
                most = leds - 1;
            }
        }
        for (int leds = most; leds > least; leds--) {
            Map<String, String> changes = Map.of("leds", Integer.toString(leds));
            if (passes(() -> check(strip, changes))) {
                return Response.result(Integer.toString(leds));
            }
        }
        // This names what stands in the way of one more LED, or of one more row.
        String next = Integer.toString(least + Math.max(1, now.layout().width()));
        check(strip, Map.of("leds", next));
        return Response.result(next);
    }

    private static boolean passes(Runnable check) {
        try {
            check.run();
            return true;
        } catch (InvalidInputException unfit) {
            return false;
        }
    }

    /** @throws InvalidInputException if the strip, one of its segments or one of its chains would go offline */
    private void check(StripController strip, Map<String, String> changes) {
        StripSettings next = host.settingsWith(strip.id(), changes);
        Layout layout = strip.layoutOf(next);
        strip.segments().forEach((id, segment) -> {
            if (passes(() -> segment.requireWithin(strip.settings().leds(), strip.layoutOf(strip.settings())))) {
                naming(id, () -> segment.requireWithin(next.leds(), layout));
            }
        });
        for (Chain chain : engine.chains()) {
            List<ChainView.Part> parts = chain.view().map(ChainView::strips).orElse(List.of());
            if (parts.stream().anyMatch(part -> part.id().equals(strip.id()))) {
                int leds = parts.stream()
                        .mapToInt(part -> part.id().equals(strip.id()) ? next.leds() : part.leds())
                        .sum();
                naming(
                        chain.id(),
                        () -> chain.settings().ifPresent(its -> its.layout().layOut(leds, engine.maps())));
            }
        }
        if (next.leds() > strip.settings().leds()) {
            requireRoom(strip, next, next.leds());
        }
    }

    private void naming(String light, Runnable check) {
        try {
            check.run();
        } catch (InvalidInputException unfit) {
            throw new InvalidInputException(
                    Message.of("settings-routes.would-no-longer", Quote.of(host.labelOf(light)), Message.in(unfit)),
                    unfit);
        }
    }

    private void requireRoom(StripController strip, StripSettings settings, int leds) {
        settings.device().requireRoom(settings.chip(), leds, Board.parse(settings.board()), settings.spiClockHertz());
        Set<String> wires = wiresOf(settings, leds);
        for (StripController other : engine.strips()) {
            if (!other.id().equals(strip.id())
                    && other.status() instanceof StripStatus.Online
                    && !Collections.disjoint(
                            wires, wiresOf(other.settings(), other.settings().leds()))) {
                throw new InvalidInputException(
                        Message.of("settings-routes.leds-would-reach", leds, Quote.of(host.labelOf(other.id()))));
            }
        }
    }

    private static Set<String> wiresOf(StripSettings settings, int leds) {
        return settings.device().wires(leds, settings.format().channels());
    }
}
