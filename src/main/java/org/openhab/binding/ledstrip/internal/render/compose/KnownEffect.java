package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Spread;

/** An effect that is on offer. Its names are read once, and it can be let go of while pictures still refer to it. */
@NonNullByDefault
public final class KnownEffect {
    private final String id;
    private final String label;
    private final String description;
    private final String group;
    private final boolean forPanels;
    private final Palette palette;
    private volatile @Nullable Effect effect;

    public KnownEffect(Effect effect) {
        this(Objects.requireNonNull(effect.id(), "id"), effect);
    }

    public KnownEffect(String id, Effect effect) {
        this.id = id;
        this.label = Objects.requireNonNull(effect.label(), "label");
        this.description = Objects.requireNonNullElse(effect.description(), "");
        this.group = Objects.requireNonNull(effect.group(), "group");
        this.forPanels = effect.spread() == Spread.SHAPE;
        this.palette = Objects.requireNonNull(effect.palette(), "palette");
        this.effect = effect;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public String group() {
        return group;
    }

    /** Whether it is made for panels and shapes. */
    public boolean forPanels() {
        return forPanels;
    }

    public Palette palette() {
        return palette;
    }

    /** Null once it is withdrawn. */
    public @Nullable Effect effect() {
        return effect;
    }

    /** No frame calls it after this, and nothing of ours keeps its bundle in memory. */
    public void withdraw() {
        effect = null;
    }
}
