package org.openhab.binding.ledstrip.internal.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Notice;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Signal;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.Fades;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** One step from a strip's plan to the next. Pure. */
@NonNullByDefault
public sealed interface Change {
    /** A segment's id, or {@link StripState#STRIP}. */
    String light();

    /** @throws InvalidInputException if it cannot be done */
    StripPlan applyTo(StripPlan plan, Occasion at);

    /** Whether the light's LEDs may have a new target afterwards. */
    default boolean movesLight() {
        return false;
    }

    /**
     * When and how a change is made.
     *
     * @param visibleFrom when it can first be seen, which is later if the supply must come up
     * @param chain null unless the change is the strip's part of a chain's
     */
    record Occasion(
            long now,
            long visibleFrom,
            Transition how,
            CatalogSnapshot catalog,
            @Nullable ChainTurn chain) {
        public Occasion(long now, long visibleFrom, Transition how, CatalogSnapshot catalog) {
            this(now, visibleFrom, how, catalog, null);
        }

        Optional<ChainSlot> slot() {
            return Optional.ofNullable(chain).map(ChainTurn::slot);
        }

        StripState after(StripState lights, String light, Command command) {
            return chain == null
                    ? lights.after(light, command, catalog::effectUsesColor)
                    : lights.after(light, command, catalog::effectUsesColor, chain.slot(), chain.chainShowsBar());
        }

        /** Whether it is a chain's {@code ON} or brightness, and this strip is not among those that are on. */
        boolean passesBy(Command command) {
            return chain != null && !chain.isLit() && command.reach() == Command.Reach.LIT;
        }
    }

    /** A command for the light itself. */
    record Commanded(String light, Command command) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            Predicate<String> reached = other -> light.equals(StripState.STRIP) || light.equals(other);
            StripState lights = plan.lights();
            if (command instanceof Command.Dim dim && dim.brightness().relative()) {
                lights = lights.with(zone -> reached.test(zone.id())
                        ? Fades.beforeStep(zone, plan, dim.brightness(), at.now())
                        : zone.light());
            }
            StripState after = at.after(lights, light, command);
            // A strip in a dark step of its chain's playlist stays dark, but must go on with the others.
            boolean recallsHear =
                    !at.passesBy(command) || plan.recalls().playing(light).isPresent();
            return plan.withLights(at.passesBy(command) ? plan.lights() : after, plan.fades())
                    .withMessages(plan.messages().withoutNotices(other -> command.switchesOff() && reached.test(other)))
                    .withRecalls(
                            recallsHear
                                    ? plan.recalls().after(light, command, plan.lights(), after, at.now())
                                    : plan.recalls())
                    .withoutOverlays(
                            overlay -> command.takesOver() && !overlay.isMarker() && reached.test(overlay.light()))
                    // Otherwise nothing could end an alarm of a thousand flashes.
                    .withoutSignals(other -> command.switchesOff() && reached.test(other));
        }

        @Override
        public boolean movesLight() {
            return true;
        }
    }

    /**
     * Lays a colour, an effect or a preset over the light.
     *
     * @param look makes what it shows from the strip's state
     * @param nanos 0 for a marker
     */
    record ShowOverlay(
            String light,
            String name,
            Optional<PixelRange> range,
            Function<StripState, Overlay.Picture> look,
            long nanos)
            implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            int all = at.slot()
                    .map(ChainSlot::pixels)
                    .orElseGet(() -> plan.lights().footprint(light).pixelCount());
            range.ifPresent(pixels -> pixels.requireWithin(all, "the light"));
            Overlay.Picture picture = look.apply(plan.lights());
            return plan.with(
                    new Overlay(
                            light,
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

    /** A name that no overlay has is no fault, so a rule need not remember what it has shown. */
    record RemoveOverlay(String light, String name) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return plan.withoutOverlays(overlay -> overlay.isNamed(light, name));
        }
    }

    /** Shows a flash or a pattern for a while. */
    record ShowSignal(String light, Signal.Pattern pattern, Duration time) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            Span span = new Span(at.visibleFrom(), at.visibleFrom() + time.toNanos());
            return plan.with(
                    light,
                    new Signal(
                            plan.lights().footprint(light),
                            span,
                            at.slot().map(slot -> Signal.partOf(pattern, slot)).orElse(pattern)),
                    at.now());
        }
    }

    /** @param text null makes the value unknown */
    record SetValue(String light, String name, @Nullable String text, boolean ofItem) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return plan.withMessages(plan.messages().withValue(light, name, text, ofItem));
        }
    }

    /**
     * Queues a notification behind those that share an LED with it.
     *
     * @param nanos how long it shows, given the light's values
     */
    record Notify(String light, LightState look, ToLongFunction<Values> nanos) implements Change {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            List<Notice> queue = new ArrayList<>(plan.messages().notices());
            queue.removeIf(notice -> notice.endNanos() <= at.now());
            long start = queue.stream()
                    .filter(notice -> plan.footprintOf(notice.overlay())
                            .overlaps(plan.lights().footprint(light)))
                    .mapToLong(Notice::endNanos)
                    .reduce(at.visibleFrom(), Math::max);
            Span span =
                    new Span(start, start + nanos.applyAsLong(plan.messages().valuesOf(light)));
            if (span.endNanos() - at.visibleFrom() > StripSettings.LONGEST_TIME.toNanos()) {
                throw new InvalidInputException(
                        "The notifications would take more than 24 hours. Give shorter times, or end them with OFF.");
            }
            queue.add(Notice.of(light, look, span, at.slot().orElse(null)));
            return plan.withMessages(plan.messages().withNotices(queue));
        }
    }

    /** Ends an effect wherever it runs. */
    record EndEffect(String effect) implements Change {
        @Override
        public String light() {
            return StripState.STRIP;
        }

        boolean isNeededIn(StripPlan plan) {
            return plan.lights().zones().stream()
                            .anyMatch(zone -> zone.light().look().isEffect(effect))
                    || plan.overlays().stream()
                            .anyMatch(overlay -> overlay.looks()
                                    .anyMatch(shown -> shown.look().isEffect(effect)));
        }

        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return new Commanded(light(), new Command.EndLook(look -> look.isEffect(effect), false))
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
