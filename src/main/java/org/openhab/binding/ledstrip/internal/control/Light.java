package org.openhab.binding.ledstrip.internal.control;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Signal;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.TestPattern;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/**
 * A strip or one of its segments, as adapters command it. Any thread may call it, and only an action on presets waits, for the disk. Bad input is an
 * {@link InvalidInputException} and changes nothing.
 *
 * @param id a segment's id, or {@link StripState#STRIP}
 */
@NonNullByDefault
public record Light(StripController strip, String id) implements Commandable {

    @Override
    public void send(ChannelSpec channel, Input input) {
        require(channel);
        channel.take(input, this);
        strip.answer(id, List.of(channel));
    }

    @Override
    public void refresh(ChannelSpec channel) {
        require(channel);
        strip.answer(id, List.of(channel));
    }

    private void require(ChannelSpec channel) {
        footprint();
        if (channel.isStripOnly() && !id.equals(StripState.STRIP)) {
            throw new InvalidInputException("A segment has no channel " + channel.id() + ". Use the strip's.");
        }
    }

    @Override
    public String act(ActionSpec action, List<? extends @Nullable Object> arguments) {
        return action.run(this, arguments);
    }

    /** Shows the test pattern for a while, and returns how to read it. */
    public List<String> testPattern(Duration time) {
        signal((place, leds, elapsed) -> TestPattern.color(place, leds), time);
        return TestPattern.explanation(
                strip.settings().colorOrder().toString(), footprint().ledCount());
    }

    @Override
    public void awaitReports() {
        strip.awaitReports();
    }

    @Override
    public LightState state() {
        return strip.snapshot().lights().light(id);
    }

    Footprint footprint() {
        return strip.footprint(id);
    }

    @Override
    public void followValue(String name, @Nullable String text) {
        apply(Displaying.change(id, name, text, true));
    }

    /** Its own, or that of the chain that is commanding it. */
    Layout layout() {
        return strip.slot().map(ChainSlot::layout).orElseGet(() -> footprint().layout());
    }

    /** The strip's numbers of the LEDs in a range of this light, or of the chain that is commanding it. */
    BitSet ledsOf(PixelRange range) {
        return strip.slot()
                .map(slot -> slot.ledsOf(range))
                .orElseGet(() -> footprint().ledsOf(range));
    }

    CatalogSnapshot catalog() {
        return strip.catalog();
    }

    /** A transition of the length that the light is set to. */
    Transition usual(Transition.Style style) {
        return strip.usual(id, style);
    }

    void order(Order order) {
        strip.order(id, order);
    }

    /** For a channel whose command moves only the LEDs that it changes. */
    void follow(Command command) {
        order(Order.stating(command, Transition.Style.FOLLOW));
    }

    void apply(Command command, Transition how) {
        strip.apply(List.of(new Change.Commanded(id, command)), how);
    }

    void apply(Change change) {
        strip.apply(List.of(change), usual(Transition.Style.FOLLOW));
    }

    void signal(Signal.Pattern pattern, Duration time) {
        apply(new Change.ShowSignal(id, pattern, time));
    }
}
