package org.openhab.binding.ledstrip.internal.command;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.preset.PresetPack;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;

/**
 * A strip, a segment or a chain. Any thread may call it, and only an edit of its presets waits, for the disk. Bad input
 * is an {@link InvalidInputException} and changes nothing.
 */
@NonNullByDefault
public interface Light {

    /**
     * The one way in. It makes all the changes or, if one is refused, none.
     *
     * @param answered channels that are reported afterwards, changed or not
     */
    void apply(List<Change> changes, Transition how, List<ChannelSpec> answered);

    default void apply(List<Change> changes, Transition how) {
        apply(changes, how, List.of());
    }

    /** For a change that moves only the LEDs that it concerns, in the time that the light is set to. */
    default void apply(Change change) {
        apply(List.of(change), usual(Transition.Style.FOLLOW));
    }

    /** Returns what there is to tell, once the edit is on the disk. */
    String edit(PresetEdit edit);

    /** All that it can recall, for another light. */
    PresetPack presetPack();

    /** A stream that is shut out stays so until it next pauses. */
    void admitStream(boolean admitted);

    /** If it is playing this show, that starts over. */
    void rewind(String show);

    /** Carries out a channel's command. The channel is reported afterwards, changed or not. */
    default void send(ChannelSpec channel, Input input) {
        require(channel);
        channel.take(input, this)
                .ifPresentOrElse(
                        asked -> apply(asked.changes(), usual(asked.style()), List.of(channel)),
                        () -> refresh(channel));
    }

    /** The same for a command as people type it, which may be {@code REFRESH}. */
    default void send(ChannelSpec channel, String typed) {
        Input.Text text = new Input.Text(typed);
        if (text.word().equals("REFRESH")) {
            refresh(channel);
        } else {
            send(channel, text);
        }
    }

    /**
     * @param arguments texts, numbers and booleans, in the order of the action's parameters
     * @return what the action has to tell, which is mostly nothing
     */
    default String act(ActionSpec action, List<? extends @Nullable Object> arguments) {
        return action.run(this, arguments);
    }

    /**
     * Takes an item's state as one of its values. Unlike one from {@code setValue}, it is not saved.
     *
     * @param text null for unknown
     */
    default void followValue(String name, @Nullable String text) {
        apply(DisplayCommands.change(name, text, true));
    }

    /** @throws InvalidInputException if it lacks the channel */
    void require(ChannelSpec channel);

    /** Reports a channel again. */
    void refresh(ChannelSpec channel);

    /** Tells its subscribers something that deserves a line in the log. */
    void notice(String message);

    /** Waits until subscribers have heard all that happened so far, but not for one that is stuck. */
    void awaitReports();

    /** What was asked of it; of several parts, the one that its channels follow. */
    LightState state();

    /** What its channel {@code preset} reads. */
    String preset();

    /** A transition of the length that it is set to. */
    Transition usual(Transition.Style style);

    /** Where its pixels are. */
    Layout layout();

    CatalogSnapshot catalog();

    /** Of its own overlays that have not ended. */
    List<String> overlayNames();

    /** The names of the presets and playlists that it can recall, in order. */
    List<String> presetNames();

    Optional<Recallable> findPreset(String name);

    /** False for one that a segment has from its strip, or a chain from its strips. */
    boolean ownsPreset(String name);
}
