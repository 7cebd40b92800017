package org.openhab.binding.ledstrip.internal.model;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Flags;

/** A setting that each light has beside its colour and look. Every one that is listed here is saved. */
@NonNullByDefault
public final class Knob<T> {
    /** The palette that leaves the choice to the effect. */
    public static final String OWN_PALETTE = "default";

    public static final Knob<String> PALETTE = new Knob<>("palette", String.class, OWN_PALETTE, id -> id);
    public static final Knob<Double> SPEED = percent("speed", 50);
    public static final Knob<Double> INTENSITY = percent("intensity", 50);

    public static final Knob<Hsb> BACKGROUND = new Knob<>("background", Hsb.class, Hsb.BLACK, Hsb::ofSaved);
    public static final Knob<Boolean> REVERSED =
            new Knob<>("reversed", Boolean.class, false, text -> Flags.parse("reversed", text));
    public static final Knob<Boolean> ON_BEAT =
            new Knob<>("onBeat", Boolean.class, false, text -> Flags.parse("onBeat", text));
    public static final Knob<EffectShape> SHAPE =
            new Knob<>("shape", EffectShape.class, EffectShape.AUTO, EffectShape::parse);

    /** The palette that an import put in the place of WLED's Default. Nobody chose it, so it ends with its effect. */
    public static final Knob<String> IMPLIED_PALETTE =
            new Knob<>("impliedPalette", String.class, OWN_PALETTE, id -> id);

    /** Where the white slider stays while the light has a colour. */
    static final Knob<Double> LAST_WHITE = percent("lastWarmth", Temperature.WARM_WHITE.percent());

    public static final List<Knob<?>> ALL =
            List.of(PALETTE, SPEED, INTENSITY, BACKGROUND, REVERSED, SHAPE, ON_BEAT, IMPLIED_PALETTE, LAST_WHITE);

    private final String name;
    private final Class<T> type;
    private final T initial;
    private final Function<String, T> reader;

    /** @param reader reads a value's {@code toString} back, and refuses anything else */
    private Knob(String name, Class<T> type, T initial, Function<String, T> reader) {
        this.name = name;
        this.type = type;
        this.initial = initial;
        this.reader = reader;
    }

    private static Knob<Double> percent(String name, double initial) {
        return new Knob<>(name, Double.class, initial, text -> Percent.require(name, Double.parseDouble(text)));
    }

    /** Its name in the saved state. */
    public String name() {
        return name;
    }

    T valueOr(@Nullable Object value) {
        return value == null ? initial : type.cast(value);
    }

    T read(String text) {
        return reader.apply(text);
    }
}
