package org.openhab.binding.ledstrip.internal.light.preset;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.model.Playing;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.Presets;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Shows a preset or starts a playlist, by its name. A strip of a chain that has no share in it stays as it is. */
@NonNullByDefault
public record Recall(String name) implements Change {
    /** Ends the light's playlist, and leaves the light as it is. */
    public static final Change NONE = (plan, at) -> ended(plan, at.light());

    @Override
    public StripPlan applyTo(StripPlan plan, Occasion at) {
        Recallable found = at.presets().find(at.light(), name).orElse(null);
        if (found == null || (found instanceof Preset preset && preset.isBlank())) {
            String chain = at.slot().map(ChainSlot::chain).orElse("");
            return plan.withRecalls(plan.recalls().without((light, recall) -> recall.cameThrough(chain)));
        }
        // It is the user's choice, to which a night light and other playlists give way.
        StripPlan cleared = plan.withRecalls(plan.recalls().endedAround(at.light()))
                .withoutOverlays(overlay -> !overlay.isMarker() && at.reaches(overlay.light()));
        if (found instanceof Preset preset) {
            return showing(cleared, preset, at);
        }
        return Step.after(start(at), name, at)
                .orElseThrow(() -> new InvalidInputException(
                        Message.of("recall.presets-playlist-deleted", Quote.of(found.name()))))
                .shownOn(cleared, start(at), at);
    }

    private static Playing start(Occasion at) {
        return Playing.before(0, Long.hashCode(at.now()), at.now());
    }

    @Override
    public Optional<Duration> ownFade(StripPlan plan, Occasion at) {
        return Step.after(start(at), name, at).map(next -> next.step().fade());
    }

    @Override
    public boolean movesLight() {
        return true;
    }

    /** Takes the next step of a playlist, or ends it if none of its presets is left. */
    public record NextStep(String playlist, Playing playing) implements Change {
        /** A playlist's place is saved only at steps this long, or it would write to an SD card for ever. */
        private static final Duration LONG_STEP = Duration.ofMinutes(10);

        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return Step.after(playing, playlist, at)
                    .map(next -> next.shownOn(plan, playing, at))
                    .orElseGet(() -> ended(plan, at.light()));
        }

        @Override
        public Optional<Duration> ownFade(StripPlan plan, Occasion at) {
            return Step.after(playing, playlist, at).map(next -> next.step().fade());
        }

        @Override
        public boolean movesLight() {
            return true;
        }

        public boolean isWorthSaving(Occasion at) {
            return Step.after(playing, playlist, at)
                    .map(next -> next.step().time())
                    .filter(time -> time.compareTo(LONG_STEP) < 0)
                    .isEmpty();
        }
    }

    /** A step that is due, with all that is needed to show it. */
    private record Step(Playlist playlist, long turn, Playlist.Step step, Preset preset) {

        /** The next step whose preset is still there. */
        static Optional<Step> after(Playing playing, String name, Occasion at) {
            Presets book = at.presets();
            if (!(book.find(at.light(), name).orElse(null) instanceof Playlist playlist)
                    || playlist.steps().stream()
                            .allMatch(step ->
                                    book.preset(at.light(), step.preset()).isEmpty())) {
                return Optional.empty();
            }
            for (long next = playing.turn() + 1; ; next++) {
                Playlist.Step step = playlist.step(next, playing.seed());
                Optional<Preset> preset = book.preset(at.light(), step.preset());
                if (preset.isPresent() || step.time() == null) {
                    long found = next;
                    return preset.map(shown -> new Step(playlist, found, step, shown));
                }
            }
        }

        /** A step that stays ends the playlist, and the light then reads that preset unless it was dimmed. */
        StripPlan shownOn(StripPlan plan, Playing playing, Occasion at) {
            String light = at.light();
            StripPlan shown = ended(plan, light);
            // A strip that has no share in this step keeps time with the others.
            if (!preset.isBlank()) {
                shown = showing(plan, preset, at);
                DoubleUnaryOperator brightest = level -> at.presets().brightestInChain(preset.name(), level);
                shown = shown.withLights(playing.levelled(shown.lights(), light, brightest), shown.fades());
            }
            Duration time = step.time();
            if (time == null) {
                return playing.levels().isEmpty() ? shown : ended(shown, light);
            }
            if (step.beats() > 0) {
                String hearer = at.presets().recalled(playlist.name()).chain().orElse(light);
                time = at.beats().timeOf(hearer, playing.nanos(), step.beats()).orElse(time);
            }
            Playing stepped = playing.stepping(turn, time, at.now());
            return shown.withRecalls(shown.recalls()
                    .with(light, at.presets().recalled(playlist.name()).with(stepped)));
        }
    }

    private static StripPlan showing(StripPlan plan, Preset preset, Occasion at) {
        String light = at.light();
        return plan.withLights(preset.recalledOn(plan.lights(), light, at.chain()), plan.fades())
                .withRecalls(plan.recalls().with(light, at.presets().recalled(preset.name())));
    }

    /** The plan in which the light reads no preset and plays no playlist. */
    public static StripPlan ended(StripPlan plan, String light) {
        return plan.withRecalls(plan.recalls().without((other, recall) -> other.equals(light)));
    }
}
