package org.openhab.binding.ledstrip.internal.model;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * A named colour, effect or preset above a light, which leaves the light's state alone.
 *
 * @param range the light's pixels that it covers; empty for all
 * @param look what it shows; one that is off covers the light with darkness
 * @param parts a preset whose segments or single LEDs differ, which then shows in place of the look
 * @param endNanos when it starts to fade out; {@link #FOR_GOOD} for a marker
 * @param fadeNanos how long it takes to fade in and out
 * @param slot where the strip lies in the chain that it is on, if it is; the range then has the chain's numbers
 */
@NonNullByDefault
public record Overlay(
        String light,
        String name,
        Optional<PixelRange> range,
        LightState look,
        Optional<Preset> parts,
        long endNanos,
        long fadeNanos,
        @Nullable ChainSlot slot) {
    public static final long FOR_GOOD = Long.MAX_VALUE;

    /** What an overlay shows, as its {@code look} and {@code parts}. */
    public record Picture(LightState look, Optional<Preset> parts) {
        public static Picture of(LightState look) {
            return new Picture(look, Optional.empty());
        }

        /** What the light would show if it recalled the preset now. */
        public static Picture of(Preset preset, StripState strip, String light) {
            StripState shown = preset.recalledOn(strip, light);
            LightState look = shown.light(light);
            boolean even = look.marks().isEmpty()
                    && shown.zonesOf(light).stream()
                            .filter(Zone::hasLeds)
                            .allMatch(zone -> zone.light().equals(look));
            return new Picture(look, even ? Optional.empty() : Optional.of(Preset.of(preset.name(), shown, light)));
        }
    }

    public Overlay {
        if (name.isEmpty() || name.length() > Limits.NAME_LENGTH) {
            throw new InvalidInputException(
                    Message.of("overlay.overlay-name-must", Quote.of(name), Limits.NAME_LENGTH));
        }
    }

    /** Every look that it has. */
    public Stream<LightState> looks() {
        return Stream.concat(
                Stream.of(look),
                parts.stream().flatMap(preset -> preset.parts().stream()).map(Preset.Part::light));
    }

    public Overlay(
            String light,
            String name,
            Optional<PixelRange> range,
            LightState look,
            Optional<Preset> parts,
            long endNanos,
            long fadeNanos) {
        this(light, name, range, look, parts, endNanos, fadeNanos, null);
    }

    public Overlay on(@Nullable ChainSlot next) {
        return new Overlay(light, name, range, look, parts, endNanos, fadeNanos, next);
    }

    public boolean isMarker() {
        return endNanos == FOR_GOOD;
    }

    public boolean isNamed(String otherLight, String otherName) {
        return light.equals(otherLight) && name.equalsIgnoreCase(otherName);
    }

    /** Whether the two differ at most in their time. */
    public boolean looksLike(Overlay other) {
        return isNamed(other.light, other.name)
                && range.equals(other.range)
                && look.equals(other.look)
                && parts.equals(other.parts)
                && Objects.equals(slot, other.slot);
    }
}
