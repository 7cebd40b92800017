package org.openhab.binding.ledstrip.internal.light;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.ChainShare;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Notice;
import org.openhab.binding.ledstrip.internal.model.NoticeQueue;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Playing;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Signal;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.render.compose.Fades;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** One step from a strip's plan to the next. Pure. Whoever commands a light does so with a list of these. */
@NonNullByDefault
public interface Change {

    /** @throws InvalidInputException if it cannot be done */
    StripPlan applyTo(StripPlan plan, Occasion at);

    /** Whether the light's LEDs may have a new target afterwards. */
    default boolean movesLight() {
        return false;
    }

    /** The fade that it brings, in place of the caller's transition. */
    default Optional<Duration> ownFade(StripPlan plan, Occasion at) {
        return Optional.empty();
    }

    /** The changes that carry out a command. */
    static List<Change> of(Command command) {
        Stream<Change> hold =
                command instanceof Command.Dim dim && dim.brightness().relative() && !dim.switchesOff()
                        ? Stream.of(new HoldFade(dim.brightness()))
                        : Stream.empty();
        return Stream.of(RoutineRules.before(command), hold, Stream.of(new Commanded(command)))
                .<Change>flatMap(step -> step)
                .toList();
    }

    /** A command for the light itself. */
    record Commanded(Command command) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            String light = at.light();
            StripState after = plan.lights().after(light, command, at.catalog()::paintsWithColor, at.chain());
            return plan.withLights(after, plan.fades())
                    .withMessages(plan.messages().withoutNotices(other -> command.switchesOff() && at.reaches(other)))
                    .withRecalls(recallsAfter(plan, after, at))
                    .withoutOverlays(
                            overlay -> command.takesOver() && !overlay.isMarker() && at.reaches(overlay.light()))
                    // Otherwise nothing could end an alarm of a thousand flashes.
                    .withoutSignals(other -> command.switchesOff() && at.reaches(other));
        }

        private Recalls recallsAfter(StripPlan plan, StripState after, Occasion at) {
            String light = at.light();
            ChainShare chain = at.chain();
            Recalls.Entry recall = plan.recalls().byLight().get(light);
            Playing playing = plan.recalls().playing(light).orElse(null);
            if (chain == null || recall == null || playing == null || !(command instanceof Command.Dimming dimming)) {
                return plan.recalls().after(light, command, plan.lights(), after, at.now());
            }
            if (recall.cameThrough(chain.slot().chain())) {
                return plan.recalls().with(light, recall.with(playing.after(dimming, chain.whole(), at.now())));
            }
            // A dark step of the strip's own playlist is no reason to pause it.
            StripState heard =
                    chain.isLit() ? after : plan.lights().after(light, command, at.catalog()::paintsWithColor, null);
            return plan.recalls().after(light, command, plan.lights(), heard, at.now());
        }

        @Override
        public boolean movesLight() {
            return true;
        }
    }

    /** Gives some of the light's pixels a colour of their own. */
    record ColorPixels(PixelRange range, Hsb color) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            LedRuns leds = at.slot()
                    .map(slot -> slot.ledsOf(range))
                    .orElseGet(() -> plan.lights().footprint(at.light()).ledsOf(range));
            return new Commanded(new Command.SetPixels(leds, color)).applyTo(plan, at);
        }

        @Override
        public boolean movesLight() {
            return true;
        }
    }

    /** Stops a sunrise or another slow fade where a step of the dimmer is to start. */
    record HoldFade(Adjustment step) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            long usual = Math.max(at.usualNanos(), at.how().nanos());
            StripState held = Fades.heldForStep(plan, at.light(), step, at.now(), usual);
            return plan.withLights(held, plan.fades())
                    .withRecalls(plan.recalls()
                            .without((light, recall) -> recall.playing().isEmpty()
                                    && !held.light(light).equals(plan.lights().light(light))));
        }
    }

    /**
     * Lays a colour, an effect or a preset over the light.
     *
     * @param look makes what it shows from the strip's state
     * @param nanos 0 for a marker
     */
    record ShowOverlay(
            String name, Optional<PixelRange> range, BiFunction<StripState, Occasion, Overlay.Picture> look, long nanos)
            implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            int all = at.slot()
                    .map(ChainSlot::pixels)
                    .orElseGet(() -> plan.lights().footprint(at.light()).pixelCount());
            range.ifPresent(pixels -> pixels.requireWithin(all, Message.of("word.the-light")));
            Overlay.Picture picture = look.apply(plan.lights(), at);
            return plan.with(
                    new Overlay(
                            at.light(),
                            name,
                            range,
                            picture.look(),
                            picture.parts(),
                            nanos == 0 ? Overlay.FOR_GOOD : at.visibleFrom() + nanos,
                            at.how().nanos(),
                            at.slot().orElse(null)),
                    at.now());
        }
    }

    /** Takes away the light's overlay of this name, if it has one. */
    record RemoveOverlay(String name) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return plan.withoutOverlays(overlay -> overlay.isNamed(at.light(), name));
        }
    }

    /** Shows a flash or a pattern for a while. */
    record ShowSignal(Signal.Pattern pattern, Duration time) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            Span span = new Span(at.visibleFrom(), at.visibleFrom() + time.toNanos());
            return plan.with(
                    at.light(),
                    new Signal(
                            plan.lights().footprint(at.light()),
                            span,
                            at.slot().map(slot -> Signal.partOf(pattern, slot)).orElse(pattern)),
                    at.now());
        }
    }

    /** @param text null makes the value unknown */
    record SetValue(String name, @Nullable String text, boolean ofItem) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            long millis = at.catalog().artwork().clock().epochMillis().getAsLong();
            return plan.withMessages(
                    plan.messages().withValue(at.light(), name, text, ofItem).recording(at.light(), name, millis));
        }
    }

    /**
     * Adds a notification to the queue.
     *
     * @param nanos how long its turn is, given the light's values
     */
    record Notify(LightState look, ToLongFunction<Values> nanos, Notice.Urgency urgency) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            long start = at.visibleFrom();
            Span span =
                    new Span(start, start + nanos.applyAsLong(plan.messages().valuesOf(at.light())));
            return new NoticeQueue(plan, at.now(), start)
                    .with(Notice.of(at.light(), look, span, at.slot().orElse(null)), urgency);
        }
    }

    /** Ends the notifications with this text; without one, that which shows. */
    record Dismiss(Optional<String> text) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return new NoticeQueue(plan, at.now(), at.visibleFrom()).without(at::reaches, text);
        }
    }

    /** Ends an effect wherever it runs. */
    record EndEffect(String effect) implements Change {
        public boolean isNeededIn(StripPlan plan) {
            return plan.lights().zones().stream()
                            .anyMatch(zone -> zone.light().look().isEffect(effect))
                    || plan.overlays().stream()
                            .anyMatch(overlay -> overlay.looks()
                                    .anyMatch(shown -> shown.look().isEffect(effect)));
        }

        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return new Commanded(new Command.EndLook(look -> look.isEffect(effect), false))
                    .applyTo(plan, at)
                    .withoutOverlays(overlay ->
                            overlay.looks().anyMatch(shown -> shown.look().isEffect(effect)));
        }

        @Override
        public boolean movesLight() {
            return true;
        }
    }
}
