package org.openhab.binding.ledstrip.internal.light.show;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.input.stream.MultiSync;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** Has a light play what an FPP player plays, and go dark when that stops. MultiSync's thread makes all calls. */
@NonNullByDefault
final class PlayerFollower implements MultiSync.Follower {
    /** A player speaks every ten frames, so after this it is gone, or its last word was lost. */
    private static final long SILENCE_NANOS = Duration.ofSeconds(10).toNanos();

    private static final Transition AT_ONCE = new Transition(Transition.Style.FADE, 0);

    private final Light light;
    private final Shows.Deck deck;
    private final Scheduler scheduler;
    private String file = "";
    private Optional<String> started = Optional.empty();
    private boolean isNew = true;
    private long heardAt;
    private String told = "";

    PlayerFollower(Light light, Shows.Deck deck, Scheduler scheduler) {
        this.light = light;
        this.deck = deck;
        this.scheduler = scheduler;
    }

    @Override
    public void playing(String name, long frame, boolean starts) {
        takeOver();
        heardAt = scheduler.nanos();
        file = name;
        try {
            ShowFile show = light.catalog().chooseShow(name);
            deck.follow(show, frame);
            // Whoever switches the light meanwhile has it until the next sequence.
            if (starts || !started.equals(Optional.of(show.id()))) {
                light.apply(Change.of(new Command.StartShow(show.id())), AT_ONCE);
                started = Optional.of(show.id());
            }
        } catch (InvalidInputException refused) {
            end();
            tell("The light does not follow the FPP player. " + refused.getMessage());
        }
    }

    @Override
    public void stopped(String name) {
        takeOver();
        if (name.isEmpty() || file.isEmpty() || name.equals(file)) {
            end();
        }
    }

    @Override
    public void round(Optional<String> fault) {
        takeOver();
        fault.ifPresent(this::tell);
        if (scheduler.nanos() - heardAt > SILENCE_NANOS) {
            end();
        }
    }

    /** A show from before a restart is the player's unless a preset brought it, or it would repeat all night. */
    private void takeOver() {
        if (isNew) {
            isNew = false;
            heardAt = scheduler.nanos();
            LightState state = light.state();
            if (state.isOn()
                    && state.look() instanceof Look.Show look
                    && light.preset().equals(PresetName.NONE)) {
                started = Optional.of(look.show());
            }
        }
    }

    private void end() {
        Optional<String> ended = started;
        started = Optional.empty();
        if (ended.isPresent()
                && light.state().look() instanceof Look.Show look
                && look.show().equals(ended.get())) {
            light.apply(
                    Stream.of(Command.Dim.OFF, Command.EndLook.SHOW)
                            .flatMap(command -> Change.of(command).stream())
                            .toList(),
                    AT_ONCE);
        }
        deck.letGo();
    }

    private void tell(String message) {
        if (!message.equals(told)) {
            told = message;
            light.notice(message);
        }
    }
}
