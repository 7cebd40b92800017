package org.openhab.binding.ledstrip.internal.control;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The channels of strips and segments: what each reads, and what it does with a command. */
@NonNullByDefault
public enum ChannelSpec {
    COLOR((strip, light) -> new Reading.Color(light.reportedColor()), (input, light) -> light.order(input.forColor())),
    COLOR_TEMPERATURE(
            white(white -> new Reading.Percentage(white.percent())),
            white(input -> Command.SetWhite.warmth(input.asAdjustment("color-temperature")), Transition.Style.RETINT)),
    COLOR_TEMPERATURE_ABS(
            white(white -> new Reading.Quantity(white.kelvin(), "K")),
            white(input -> Command.SetWhite.kelvin(input.asTemperature()), Transition.Style.RETINT)),
    EFFECT(
            (strip, light) -> new Reading.Name(
                    strip.catalog().effectOf(light).map(KnownEffect::id).orElse(EffectCatalog.NO_EFFECT)),
            (input, light) -> {
                String id = Choices.effect(input.toString(), light.catalog());
                light.follow(id.equals(EffectCatalog.NO_EFFECT) ? Command.EndLook.EFFECT : new Command.StartEffect(id));
            }),
    PALETTE(
            (strip, light) -> {
                String id = light.knobs().get(Knob.PALETTE);
                return new Reading.Name(strip.catalog().chosenPalette(light).isPresent() ? id : Knob.OWN_PALETTE);
            },
            (input, light) -> {
                String id = Choices.palette(input.toString(), light.catalog());
                light.follow(new Command.TurnKnob<>(Knob.PALETTE, before -> id));
            }),
    EFFECT_SPEED(Knob.SPEED),
    EFFECT_INTENSITY(Knob.INTENSITY),
    PROGRESS((strip, light) -> new Reading.Percentage(light.progress()), (input, light) -> {
        Adjustment share = input.asAdjustment("progress");
        light.order(new Order(new Command.ShowProgress(share), Transition.Style.FOLLOW, !share.relative()));
    }),
    EFFECT_REVERSE((strip, light) -> new Reading.OnOff(light.knobs().get(Knob.REVERSED)), (input, light) -> {
        boolean reversed = Flags.parse("The command for effect-reverse", input.toString());
        light.follow(new Command.TurnKnob<>(Knob.REVERSED, before -> reversed));
    }),
    BACKGROUND(
            (strip, light) -> new Reading.Color(light.knobs().get(Knob.BACKGROUND)),
            (input, light) -> light.follow(new Command.TurnKnob<>(Knob.BACKGROUND, input.forBackground()))),
    /** It reads from the strip's plan and not from the light's state; see {@link #read}. */
    PRESET((strip, light) -> null, (input, light) -> light.strip().recall(light.id(), input.toString())),
    TEXT(Displaying::readText, Displaying::takeText),
    IMAGE(Displaying::readImage, Displaying::takeImage),
    CURRENT((strip, light) ->
            strip.milliamps().map(drawn -> new Reading.Quantity(drawn, "mA")).orElse(null)),
    POWER((strip, light) -> strip.milliamps()
            .map(drawn -> new Reading.Quantity(Numbers.round(drawn * strip.volts() / 1000, 3), "W"))
            .orElse(null)),
    SUPPLY((strip, light) -> strip.supply().map(Reading.OnOff::new).orElse(null)),
    LIVE(
            (strip, light) -> new Reading.OnOff(strip.live()),
            (input, light) -> light.strip().admitStream(Flags.parse("The command for live", input.toString())));

    private static final Set<ChannelSpec> STRIP_ONLY = Set.of(CURRENT, POWER, SUPPLY, LIVE);

    @SuppressWarnings("ImmutableEnumChecker") // They keep no state.
    private final Reader reader;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Taker taker;

    private interface Reader {
        /** Null while it is not known. */
        @Nullable
        Reading read(StripSnapshot strip, LightState light);
    }

    private interface Taker {
        void take(Input input, Light light);
    }

    ChannelSpec(Reader reader, Taker taker) {
        this.reader = reader;
        this.taker = taker;
    }

    /** One that is read-only. */
    ChannelSpec(Reader reader) {
        this.reader = reader;
        this.taker = (input, light) -> {
            throw new InvalidInputException("The channel " + id() + " is read-only; it takes only REFRESH.");
        };
    }

    /** A dimmer for a knob. */
    ChannelSpec(Knob<Double> knob) {
        this.reader = (strip, light) -> new Reading.Percentage(light.knobs().get(knob));
        this.taker = (input, light) -> light.follow(new Command.TurnKnob<>(knob, input.asAdjustment(id())::from));
    }

    private static Reader white(Function<Temperature, Reading> reading) {
        return (strip, light) ->
                Optional.ofNullable(light.temperature()).map(reading).orElse(Reading.UNDEF);
    }

    /** A group's {@code ON} and {@code OFF} reach every dimmer in it, and must not change the white. */
    private static Taker white(Function<Input, Command> command, Transition.Style style) {
        return (input, light) -> {
            if (input.asSwitch().isEmpty()) {
                light.order(Order.stating(command.apply(input), style));
            }
        };
    }

    public static ChannelSpec parse(String typed) {
        return Spelling.choose("channel", typed, ChannelSpec.class);
    }

    /** The channel's id in openHAB and in {@code serve}. */
    public String id() {
        return Spelling.id(this);
    }

    /** Whether segments lack it. */
    public boolean isStripOnly() {
        return STRIP_ONLY.contains(this);
    }

    Optional<Reading> read(StripSnapshot strip, String id, LightState light) {
        return Optional.ofNullable(
                this == PRESET ? new Reading.Name(strip.recalls().nameOf(id)) : reader.read(strip, light));
    }

    void take(Input input, Light light) {
        taker.take(input, light);
    }
}
