package org.openhab.binding.ledstrip.internal.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Finds the lights of the running strips by the ids that callers give. */
@NonNullByDefault
final class RunningLights {
    private final Engine engine;

    RunningLights(Engine engine) {
        this.engine = engine;
    }

    /** By its exact id. */
    Optional<Light> find(String id) {
        return Optional.ofNullable(all().get(id));
    }

    /** A thing may also go by the last part of its UID, unless another has that too. */
    Light choose(String typed) {
        Map<String, Light> all = all();
        List<String> ids = all.containsKey(typed)
                ? List.of(typed)
                : all.keySet().stream()
                        .filter(id -> Spelling.find(typed, List.of(id, id.substring(id.lastIndexOf(':') + 1)))
                                .isPresent())
                        .toList();
        if (ids.size() > 1) {
            throw new InvalidInputException(Message.of(
                    "running-lights.several-lights-called",
                    Quote.of(typed),
                    Quote.of(ids.get(0)),
                    Quote.of(ids.get(1))));
        }
        return Objects.requireNonNull(
                all.get(ids.isEmpty() ? Spelling.choose(Message.of("word.light"), typed, all.keySet()) : ids.get(0)));
    }

    /** The light, which must be a whole strip. */
    StripLight chooseStrip(String typed) {
        if (choose(typed) instanceof StripLight light && light.id().equals(StripState.STRIP)) {
            return light;
        }
        throw new InvalidInputException(Message.of("running-lights.segment-chain-give", Quote.of(typed)));
    }

    private Map<String, Light> all() {
        Map<String, Light> all = new LinkedHashMap<>();
        for (StripController strip : engine.strips()) {
            if (strip.isRunning()) {
                all.put(strip.id(), strip.light(StripState.STRIP));
                strip.segments().keySet().forEach(segment -> all.put(segment, strip.light(segment)));
            }
        }
        engine.chains().stream().filter(Chain::isRunning).forEach(chain -> all.put(chain.id(), chain));
        return all;
    }
}
