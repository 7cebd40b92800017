package org.openhab.binding.ledstrip.internal.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.catalog.EffectCatalog;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.DayWhite;
import org.openhab.binding.ledstrip.internal.light.RoutineRules;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.Times;

/** The channels of strips and segments: what each reads, and what it does with a command. */
@NonNullByDefault
public enum ChannelSpec {
    COLOR((strip, light) -> new Reading.Color(light.color()), (input, light) -> {
        Command command = input.forColor();
        return Asked.of(command, command instanceof Command.TurnOn ? Transition.Style.FOLLOW : Transition.Style.FADE);
    }),
    COLOR_TEMPERATURE(
            (strip, light) -> new Reading.Percentage(light.state().lastWhite().percent()),
            white(input -> Command.SetWhite.warmth(input.asAdjustment("color-temperature")))),
    COLOR_TEMPERATURE_ABS(
            (strip, light) -> Optional.ofNullable(light.state().temperature())
                    .filter(white -> !strip.catalog().hidesColor(light.state()))
                    .<Reading>map(white -> new Reading.Quantity(white.kelvin(), "K"))
                    .orElse(Reading.UNDEF),
            white(input -> Command.SetWhite.kelvin(input.asTemperature()))),
    EFFECT(
            (strip, light) -> new Reading.Name(light.ifOn()
                    .flatMap(strip.catalog()::effectOf)
                    .map(KnownEffect::id)
                    .orElse(EffectCatalog.NO_EFFECT)),
            following((input, light) -> {
                String id = Choices.effect(input.toString(), light.catalog());
                return id.equals(EffectCatalog.NO_EFFECT) ? Command.EndLook.EFFECT : new Command.StartEffect(id);
            })),
    PALETTE(
            (strip, light) -> new Reading.Name(
                    strip.catalog().chosenPalette(light.state()).isPresent()
                            ? light.state().knobs().get(Knob.PALETTE)
                            : Knob.OWN_PALETTE),
            following((input, light) -> {
                String id = Choices.palette(input.toString(), light.catalog());
                return new Command.TurnKnob<>(Knob.PALETTE, before -> id);
            })),
    EFFECT_SPEED(Knob.SPEED),
    EFFECT_INTENSITY(Knob.INTENSITY),
    PROGRESS(
            (strip, light) -> new Reading.Percentage(light.state().progress()),
            following((input, light) -> new Command.ShowProgress(input.asAdjustment("progress")))),
    EFFECT_REVERSE(
            (strip, light) -> new Reading.OnOff(light.state().knobs().get(Knob.REVERSED)), following((input, light) -> {
                boolean reversed = Flags.parse(Message.of("channel-spec.command-effect-reverse"), input.toString());
                return new Command.TurnKnob<>(Knob.REVERSED, before -> reversed);
            })),
    EFFECT_SHAPE(
            (strip, light) ->
                    new Reading.Name(light.state().knobs().get(Knob.SHAPE).toString()),
            following((input, light) -> {
                EffectShape shape = EffectShape.parse(input.toString());
                return new Command.TurnKnob<>(Knob.SHAPE, before -> shape);
            })),
    EFFECT_BEAT(
            (strip, light) -> new Reading.OnOff(light.state().knobs().get(Knob.ON_BEAT)), following((input, light) -> {
                boolean onBeat = Flags.parse(Message.of("channel-spec.command-effect-beat"), input.toString());
                return new Command.TurnKnob<>(Knob.ON_BEAT, before -> onBeat);
            })),
    BACKGROUND(
            (strip, light) -> new Reading.Color(light.state().knobs().get(Knob.BACKGROUND)),
            following((input, light) -> new Command.TurnKnob<>(Knob.BACKGROUND, input.forBackground()))),
    PRESET(
            (strip, light) -> new Reading.Name(light.preset()),
            (input, light) ->
                    Optional.of(new Asked(List.of(Choices.recall(input.toString(), light)), Transition.Style.FADE))),
    TEXT(DisplayCommands::readText, following(DisplayCommands::textCommand)),
    IMAGE(DisplayCommands::readImage, following(DisplayCommands::imageCommand)),
    SHOW(
            (strip, light) -> new Reading.Name(light.ifOn()
                    .flatMap(strip.catalog()::showOf)
                    .map(ShowFile::id)
                    .orElse(Shows.NO_SHOW)),
            following(ChannelSpec::showCommand)),
    ADAPTIVE(
            (strip, light) -> new Reading.OnOff(light.routines().adaptive()),
            (input, light) -> Asked.of(
                    new DayWhite.Switch(Flags.parse(Message.of("channel-spec.command-adaptive"), input.toString())))),
    TIMER(
            (strip, light) -> new Reading.Quantity((double) light.routines().timerSeconds(), "s"),
            (input, light) -> Asked.of(new RoutineRules.SetTimer(
                    input.asSwitch().orElse(true)
                            ? Times.parse(
                                    Message.of("channel-spec.timer"), input.toString(), StripSettings.LONGEST_TIME)
                            : Duration.ZERO))),
    CURRENT((strip, light) ->
            strip.milliamps().map(drawn -> new Reading.Quantity(drawn, "mA")).orElse(null)),
    POWER((strip, light) -> strip.milliamps()
            .map(drawn -> new Reading.Quantity(Numbers.round(drawn * strip.volts() / 1000, 3), "W"))
            .orElse(null)),
    SUPPLY((strip, light) -> strip.supply().map(Reading.OnOff::new).orElse(null)),
    LIVE((strip, light) -> new Reading.OnOff(strip.live()), (input, light) -> {
        light.admitStream(Flags.parse(Message.of("channel-spec.command-live"), input.toString()));
        return Optional.empty();
    });

    private static final Set<ChannelSpec> STRIP_ONLY = Set.of(SHOW, CURRENT, POWER, SUPPLY, LIVE);

    @SuppressWarnings("ImmutableEnumChecker") // They keep no state.
    private final Reader reader;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Taker taker;

    private interface Reader {
        /** Null while it is not known. */
        @Nullable
        Reading read(StripSnapshot strip, LightReport light);
    }

    private interface Taker {
        /** Empty if it leaves the light's plan alone. */
        Optional<Asked> take(Input input, Light light);
    }

    /** What a command to a channel asks of the light, and how the LEDs get there. */
    record Asked(List<Change> changes, Transition.Style style) {
        static Optional<Asked> of(Change change) {
            return Optional.of(new Asked(List.of(change), Transition.Style.FOLLOW));
        }

        static Optional<Asked> of(Command command, Transition.Style style) {
            return Optional.of(new Asked(Change.of(command), style));
        }
    }

    ChannelSpec(Reader reader, Taker taker) {
        this.reader = reader;
        this.taker = taker;
    }

    /** One that is read-only. */
    ChannelSpec(Reader reader) {
        this.reader = reader;
        this.taker = (input, light) -> {
            throw new InvalidInputException(Message.of("channel-spec.channel-read-only", id()));
        };
    }

    /** A dimmer for a knob. */
    ChannelSpec(Knob<Double> knob) {
        this.reader =
                (strip, light) -> new Reading.Percentage(light.state().knobs().get(knob));
        this.taker = following((input, light) -> new Command.TurnKnob<>(knob, input.asAdjustment(id())::from));
    }

    /** For a channel whose command moves only the LEDs that it changes. */
    private static Taker following(BiFunction<Input, Light, Command> command) {
        return (input, light) -> Asked.of(command.apply(input, light), Transition.Style.FOLLOW);
    }

    /** A group's {@code ON} and {@code OFF} reach every dimmer in it, and must not change the white. */
    private static Taker white(Function<Input, Command> command) {
        return (input, light) ->
                input.asSwitch().isEmpty() ? Asked.of(command.apply(input), Transition.Style.RETINT) : Optional.empty();
    }

    /** A show that is sent again starts over, since its music will. */
    private static Command showCommand(Input input, Light light) {
        if (Spelling.find(input.toString(), List.of(Shows.NO_SHOW, "")).isPresent()) {
            return Command.EndLook.SHOW;
        }
        String show = light.catalog().chooseShow(input.toString()).id();
        light.rewind(show);
        return new Command.StartShow(show);
    }

    public static ChannelSpec parse(String typed) {
        return Spelling.choose(Message.of("word.channel"), typed, ChannelSpec.class);
    }

    /** The channel's id in openHAB and in {@code serve}. */
    public String id() {
        return Spelling.id(this);
    }

    /** Whether segments lack it. */
    public boolean isStripOnly() {
        return STRIP_ONLY.contains(this);
    }

    Optional<Reading> read(StripSnapshot strip, LightReport light) {
        return Optional.ofNullable(reader.read(strip, light));
    }

    Optional<Asked> take(Input input, Light light) {
        return taker.take(input, light);
    }
}
