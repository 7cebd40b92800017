package org.openhab.binding.ledstrip.internal.model;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where a strip finds what it is told to recall: in its own book or, for a command to its chain, in the chain's. */
@NonNullByDefault
public interface Presets {
    /** A preset of a chain's in which this strip has no share has no parts. */
    Optional<Recallable> find(String light, String name);

    /** None if the name is unknown or a playlist's. */
    default Optional<Preset> preset(String light, String name) {
        return find(light, name).filter(Preset.class::isInstance).map(Preset.class::cast);
    }

    /** How a light remembers that it has recalled this name. */
    default Recalls.Entry recalled(String name) {
        return new Recalls.Entry(name, Optional.empty(), Optional.empty());
    }

    /**
     * The brightness of a preset's brightest part on any strip of the chain; 0 without a chain.
     *
     * @param now what counts for a part that keeps the brightness that it finds
     */
    default double brightestInChain(String preset, double now) {
        return 0;
    }
}
