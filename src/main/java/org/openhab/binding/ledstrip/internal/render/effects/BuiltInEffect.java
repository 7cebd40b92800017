package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The names and colours of an effect that comes with the binding. */
@NonNullByDefault
abstract class BuiltInEffect implements Effect {
    private final String id;
    private final String label;
    private final Group group;
    private final Palette palette;
    private final String description;

    BuiltInEffect(String id, String label, Group group, NamedPalette palette, String description) {
        this.id = id;
        this.label = label;
        this.group = group;
        this.palette = palette.palette();
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String group() {
        return Spelling.label(Spelling.id(group));
    }

    /** Its group's place in the UI's list. */
    final Group rank() {
        return group;
    }

    @Override
    public final Palette palette() {
        return palette;
    }

    @Override
    public final String description() {
        return description;
    }
}
