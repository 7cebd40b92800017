package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.LayoutSettings;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** A chain's strips as they are now, end to end. One that is stopped keeps its place, and one that does not exist has none. */
@NonNullByDefault
record ChainLayout(List<Part> parts, List<String> missing, int leds, Optional<Message> misfit) {
    /** One strip, and what it read when the layout was made. */
    record Part(StripController strip, ChainSlot slot, StripSnapshot snapshot, boolean isRunning) {
        String id() {
            return strip.id();
        }
    }

    /** A chain's layout of pixels, which is worked out again only when something that it depends on changes. */
    static final class Shape {
        private @Nullable Asked asked;
        private Layout layout = Layout.line(0);

        private record Asked(LayoutSettings settings, int leds, LoadedFiles.Contents<LedMap> maps) {}

        /** @throws InvalidInputException if it never fitted; a map that goes missing or stops fitting leaves the last */
        Layout of(LayoutSettings settings, int leds, LoadedFiles.Contents<LedMap> maps) {
            Asked now = new Asked(settings, leds, maps);
            Asked before = asked;
            if (!now.equals(before)) {
                try {
                    layout = settings.layOut(leds, maps);
                } catch (InvalidInputException unfit) {
                    if (before == null || !before.settings.equals(settings) || before.leds != leds) {
                        throw unfit;
                    }
                }
                asked = now;
            }
            return layout;
        }
    }

    static ChainLayout of(
            String chain,
            ChainSettings settings,
            Map<String, StripController> strips,
            IntFunction<Layout> shape,
            ChainMatrices matrices) {
        Map<StripController, StripSnapshot> known = new LinkedHashMap<>();
        List<String> missing = new ArrayList<>();
        for (String id : settings.strips()) {
            StripController strip = strips.get(id);
            StripSnapshot snapshot = strip == null ? null : strip.snapshot();
            if (strip == null || snapshot == null || snapshot.lights().leds() == 0) {
                missing.add(id);
            } else {
                known.put(strip, snapshot);
            }
        }

        boolean copies = settings.mode() == ChainSettings.Mode.COPY;
        IntSummaryStatistics lengths = known.values().stream()
                .mapToInt(snapshot -> snapshot.lights().leds())
                .summaryStatistics();
        int leds = (int) lengths.getSum();
        int ofPicture = settings.mode().ledsOfPicture(lengths);
        Layout layout = Layout.line(ofPicture);
        Optional<Message> misfit = Optional.empty();
        try {
            layout = leds == 0 || leds > Limits.CHAIN_LEDS ? layout : shape.apply(ofPicture);
            if (copies && !layout.isPlain() && lengths.getMin() != lengths.getMax()) {
                throw new InvalidInputException(Message.of("chain-layout.mode-copy-width"));
            }
        } catch (InvalidInputException unfit) {
            misfit = Optional.of(Message.joined(
                    unfit.reason(),
                    missing.isEmpty() ? "" : Message.of("chain-layout.strip-missing", Quote.of(missing.get(0)))));
        }
        List<Part> parts = new ArrayList<>();
        int first = 0;
        for (Map.Entry<StripController, StripSnapshot> entry : known.entrySet()) {
            StripController strip = entry.getKey();
            int own = entry.getValue().lights().leds();
            ChainSlot slot = new ChainSlot(
                    chain, ofPicture, first, own, settings.reversed().contains(strip.id()), layout, copies);
            parts.add(new Part(strip, slot, entry.getValue(), strip.isRunning()));
            first += copies ? 0 : own;
        }
        boolean isWired = misfit.isEmpty()
                && layout.kind() == Layout.Kind.GRID
                && settings.layout().map().isEmpty();
        return new ChainLayout(isWired ? matrices.rewire(parts, layout) : parts, missing, leds, misfit);
    }

    /** Those that have a say in what the chain reads. Until one runs, their saved states speak for them. */
    List<Part> heard() {
        List<Part> running = parts.stream().filter(Part::isRunning).toList();
        return running.isEmpty() ? parts : running;
    }

    /** Why the chain takes no commands, if it does not. */
    Optional<Message> refusal() {
        return leds > Limits.CHAIN_LEDS
                ? Optional.of(Message.of("chain-layout.chain-strips-leds", leds, Limits.CHAIN_LEDS))
                : misfit;
    }

    /** Online while any strip is, with the others named. */
    StripStatus status(List<Message> warnings) {
        if (refusal().isPresent()) {
            return new StripStatus.Offline(
                    StripException.Kind.REQUEST, refusal().get());
        }
        List<Message> troubles = new ArrayList<>(warnings);
        missing.forEach(id -> troubles.add(Message.of("chain-layout.strip-missing-never", Quote.of(id))));
        boolean anyOnline = false;
        boolean anyStarting = false;
        boolean toldCause = false;
        for (Part part : parts) {
            StripStatus status = part.snapshot().status();
            anyOnline |= status instanceof StripStatus.Online;
            anyStarting |= part.isRunning() && status instanceof StripStatus.Unknown;
            if (status instanceof StripStatus.Offline offline) {
                // One cause is enough. When a network fails, all have the same.
                troubles.add(Message.of(
                        "chain-layout.strip-offline",
                        Quote.of(part.id()),
                        toldCause ? "." : Message.joined(": ", offline.reason())));
                toldCause = true;
            } else if (!part.isRunning()) {
                troubles.add(Message.of("chain-layout.strip-not-running", Quote.of(part.id())));
            }
        }
        if (anyOnline) {
            return new StripStatus.Online(
                    Map.of("leds", String.valueOf(leds)), Warnings.of(troubles), Optional.empty(), 0);
        }
        return anyStarting
                ? new StripStatus.Unknown()
                : new StripStatus.Offline(StripException.Kind.COMMUNICATION, Message.list(" ", troubles));
    }

    /** Moves each strip's part of the chain's pictures to where the strip now is. False if none had to move. */
    boolean place(String chain, Collection<StripController> strips, Optional<DayCurve> curve) {
        Map<String, ChainSlot> slots = parts.stream().collect(Collectors.toMap(Part::id, Part::slot));
        boolean moved = false;
        for (StripController strip : strips) {
            ChainSlot slot = slots.get(strip.id());
            moved |= strip.placeIn(chain, slot);
            strip.planner().useCurveOf(chain, slot == null ? Optional.empty() : curve);
        }
        return moved;
    }
}
