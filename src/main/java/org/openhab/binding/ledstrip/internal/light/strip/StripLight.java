package org.openhab.binding.ledstrip.internal.light.strip;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.preset.PresetPack;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.TestPattern;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * A strip or one of its segments, as a light.
 *
 * @param id a segment's id, or {@link StripState#STRIP}
 */
@NonNullByDefault
public record StripLight(StripController strip, String id) implements Light {

    @Override
    public void apply(List<Change> changes, Transition how, List<ChannelSpec> answered) {
        strip.planner().apply(id, changes, how);
        strip.changed(id, answered);
    }

    @Override
    public String edit(PresetEdit edit) {
        return strip.edit(id, edit);
    }

    @Override
    public PresetPack presetPack() {
        return PresetPack.of(strip.presets(), strip.presetOwner(id));
    }

    @Override
    public void admitStream(boolean admitted) {
        strip.playback().admitStream(admitted);
    }

    @Override
    public void rewind(String show) {
        strip.rewind(show);
    }

    @Override
    public void require(ChannelSpec channel) {
        strip.footprint(id);
        if (channel.isStripOnly() && !id.equals(StripState.STRIP)) {
            throw new InvalidInputException(Message.of("strip-light.segment-no-channel", channel.id()));
        }
    }

    @Override
    public void refresh(ChannelSpec channel) {
        require(channel);
        strip.answer(id, List.of(channel));
    }

    /** Shows the test pattern for a while, and returns how to read it. */
    public List<String> testPattern(Duration time) {
        apply(new Change.ShowSignal((place, leds, elapsed) -> TestPattern.color(place, leds), time));
        return TestPattern.explanation(
                strip.settings().colorOrder().toString(), strip.footprint(id).ledCount());
    }

    @Override
    public void notice(String message) {
        strip.notice(message);
    }

    @Override
    public void awaitReports() {
        strip.awaitReports();
    }

    @Override
    public LightState state() {
        return strip.planner().plan().lights().light(id);
    }

    @Override
    public String preset() {
        return strip.planner().plan().recalls().nameOf(id);
    }

    @Override
    public Transition usual(Transition.Style style) {
        return strip.planner().usual(id, style);
    }

    @Override
    public Layout layout() {
        return strip.footprint(id).layout();
    }

    @Override
    public CatalogSnapshot catalog() {
        return strip.catalog();
    }

    @Override
    public List<String> overlayNames() {
        return strip.overlayNames(id);
    }

    @Override
    public List<String> presetNames() {
        return strip.presets().names(id);
    }

    @Override
    public Optional<Recallable> findPreset(String name) {
        return strip.presets().find(id, name);
    }

    @Override
    public boolean ownsPreset(String name) {
        return strip.presets().own(id, name).isPresent();
    }
}
