package org.openhab.binding.ledstrip.internal.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;

/**
 * What one light's channels were told a moment ago. An openHAB Scene sends a light's states back one by one, in any
 * order, and some undo others: a colour ends an effect, and an effect turns the light on. So each command is followed by
 * those of the same moment that it would undo.
 */
@NonNullByDefault
final class RecentStates {
    /** Longer than a Scene's commands take on a busy Pi, and shorter than a person needs for a second tap. */
    static final Duration MOMENT = Duration.ofMillis(300);

    private static final Command WHOLE_BAR = new Command.ShowProgress(Adjustment.to(100));
    private static final Command EMPTY_BAR = new Command.ShowProgress(Adjustment.to(0));

    private final Told<Command> effect = new Told<>();
    private final Told<Command> progress = new Told<>();
    private final Told<Command.Exhibit> exhibit = new Told<>();
    private final Told<Boolean> color = new Told<>();
    private final Told<Boolean> dark = new Told<>();
    private final Told<Boolean> cameOn = new Told<>();

    private static final class Told<T> {
        private @Nullable T value;
        private long until;

        void set(T next, long now) {
            value = next;
            until = now + MOMENT.toNanos();
        }

        void forget() {
            value = null;
        }

        Optional<T> at(long now) {
            return Optional.ofNullable(now < until ? value : null);
        }
    }

    /** The commands that carry the order out, given what the light reports before it. */
    List<Command> commandsFor(Order order, LightState reported, long now) {
        Command command = order.command();
        if (!order.couldBeState()) {
            List.of(effect, progress, exhibit, color, dark, cameOn).forEach(Told::forget);
            return List.of(command);
        }
        if (command instanceof Command.SetColor set) {
            color.set(true, now);
            noteDark(set.color().brightness() == 0, now);
            return hasLook(now) ? thenLook(command, now) : List.of(colorOrBrightness(set, reported, now));
        }
        if (command instanceof Command.Dimming) {
            noteDark(command.switchesOff(), now);
            if (!reported.isOn()) {
                cameOn.set(command instanceof Command.TurnOn, now);
            }
            return List.of(command);
        }
        if (command instanceof Command.SetWhite) {
            return effect.at(now).filter(Command.StartEffect.class::isInstance).isPresent()
                            || exhibit.at(now).isPresent()
                    ? thenLook(command, now)
                    : List.of(command);
        }
        if (!noteLook(command, now)) {
            return List.of(command);
        }
        // The colour may have passed for a brightness, which left the old look and each segment's own colour.
        return thenLook(color.at(now).isPresent() ? new Command.SetColor(reported.reportedColor()) : null, now);
    }

    /**
     * A new brightness with the reported hue and saturation is how Main UI and HomeKit dim. HomeKit sends {@code ON}
     * first, when the brightness that it knows is still 0.
     */
    private Command colorOrBrightness(Command.SetColor set, LightState reported, long now) {
        Hsb before = reported.reportedColor();
        boolean isNew = set.color().brightness() != before.brightness() || is(cameOn, true, now);
        return set.color().echoes(before) && isNew ? new Command.DimAs(set.color()) : set;
    }

    private void noteDark(boolean isDark, long now) {
        dark.set(isDark, now);
        if (!isDark && is(progress, EMPTY_BAR, now)) {
            // No light reports an empty bar and a brightness, so the later one counts.
            progress.forget();
        }
    }

    /** False if it is no look. No light reports both an effect and part of a bar, so of those the later one counts. */
    private boolean noteLook(Command command, long now) {
        if (command instanceof Command.Exhibit shown) {
            exhibit.set(shown, now);
            effect.at(now).filter(Command.StartEffect.class::isInstance).ifPresent(unused -> effect.forget());
            progress.at(now).filter(bar -> !bar.equals(WHOLE_BAR)).ifPresent(unused -> progress.forget());
            return true;
        }
        exhibit.at(now).filter(shown -> ends(command, shown)).ifPresent(unused -> exhibit.forget());
        if (command instanceof Command.ShowProgress) {
            progress.set(command, now);
            if (!command.equals(WHOLE_BAR) && !is(effect, Command.EndLook.EFFECT, now)) {
                effect.forget();
            }
            return true;
        }
        if (command instanceof Command.StartEffect && !is(progress, WHOLE_BAR, now)) {
            progress.forget();
        }
        boolean isEffect = command instanceof Command.StartEffect || command.equals(Command.EndLook.EFFECT);
        if (isEffect) {
            effect.set(command, now);
        }
        return isEffect;
    }

    /** Whether no light could report both this and the text or picture. */
    private static boolean ends(Command command, Command.Exhibit shown) {
        return command instanceof Command.StartEffect
                || (command instanceof Command.ShowProgress && !command.equals(WHOLE_BAR))
                || (command instanceof Command.EndLook end && end.which().test(shown.look(false, null)));
    }

    private boolean hasLook(long now) {
        return exhibit.at(now).isPresent()
                || effect.at(now).isPresent()
                || progress.at(now).isPresent();
    }

    private List<Command> thenLook(@Nullable Command first, long now) {
        List<Command> commands = new ArrayList<>();
        Optional.ofNullable(first).ifPresent(commands::add);
        if (color.at(now).isPresent() && progress.at(now).isPresent()) {
            // With a colour it is a new bar for all, not a new value for the zones that still have one.
            commands.add(Command.EndLook.ANY);
        }
        progress.at(now).ifPresent(commands::add);
        // Beside an effect or "none", a progress of 100 says that there is no bar.
        boolean endsBar = is(progress, WHOLE_BAR, now) && is(effect, Command.EndLook.EFFECT, now);
        effect.at(now).ifPresent(command -> commands.add(endsBar ? Command.EndLook.ANY : command));
        exhibit.at(now).ifPresent(commands::add);
        if (is(dark, true, now)) {
            commands.add(Command.Dim.OFF);
        }
        return commands;
    }

    private static <T> boolean is(Told<T> told, T value, long now) {
        return told.at(now).filter(value::equals).isPresent();
    }
}
