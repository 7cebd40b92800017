package org.openhab.binding.ledstrip.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.RoutineRules;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Signal;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** What rules can do with a light: each action's parameters, and the change that it makes. */
@NonNullByDefault
public enum ActionSpec {
    FADE_TO(
            (light, given) -> light.apply(
                    Change.of(colorOrSwitch(given)), new Transition(Transition.Style.FADE, milliseconds(given))),
            Parameter.text("color"),
            Parameter.number("milliseconds")),
    FLASH(
            (light, given) -> light.apply(new Change.ShowSignal(
                    Signal.laidOut(Signal.flashing(ColorText.color(given.text("color"))), light.layout()),
                    Signal.flashTime(given.whole("times", 1, Limits.FLASHES)))),
            Parameter.text("color"),
            Parameter.number("times")),
    SUNRISE((light, given) -> sunrise(light, "5500 K", given), Parameter.number("minutes")),
    SUNRISE_TO(
            (light, given) -> sunrise(light, given.text("color"), given),
            Parameter.text("color"),
            Parameter.number("minutes")),
    WIPE(
            (light, given) -> light.apply(
                    Change.of(colorOrSwitch(given)),
                    new Transition(
                            given.flag("reverse") ? Transition.Style.WIPE_BACK : Transition.Style.WIPE,
                            milliseconds(given))),
            Parameter.text("color"),
            Parameter.number("milliseconds"),
            new Parameter("reverse", Parameter.Kind.FLAG)),
    SET_PIXELS(
            (light, given) -> light.apply(new Change.ColorPixels(
                    PixelRange.parse(given.text("range")), ColorText.color(given.text("color")))),
            new Parameter("range", Parameter.Kind.RANGE),
            Parameter.text("color")),
    GRADIENT(
            (light, given) -> light.apply(
                    Change.of(new Command.ShowGradient(ColorText.colors(given.text("colors")))),
                    light.usual(Transition.Style.FADE)),
            Parameter.text("colors")),
    IDENTIFY((light, given) -> light.apply(new Change.ShowSignal(
            Signal.laidOut(Signal.identifying(light.layout()), light.layout()), Signal.IDENTIFY_TIME))),
    OVERLAY(
            (light, given) -> light.apply(new Change.ShowOverlay(
                    Spelling.tidy(given.text("name")),
                    given.optionalText("range").map(PixelRange::parse),
                    Choices.overlayLook(given.text("look"), light),
                    given.nanos("seconds", Duration.ofSeconds(1)))),
            new Parameter("name", Parameter.Kind.NAME),
            new Parameter("range", Parameter.Kind.RANGE_OR_ALL),
            Parameter.text("look"),
            Parameter.number("seconds")),
    SHOW_UNTIL(ActionSpec::showUntil, Parameter.text("look"), new Parameter("time", Parameter.Kind.NAME)),
    SET_VALUE(DisplayCommands::setValue, new Parameter("name", Parameter.Kind.NAME), Parameter.text("value")),
    NOTIFY(
            DisplayCommands::notify,
            new Parameter("text", Parameter.Kind.NAME),
            Parameter.text("color"),
            Parameter.number("seconds")),
    ALERT(
            DisplayCommands::alert,
            new Parameter("text", Parameter.Kind.NAME),
            Parameter.text("color"),
            Parameter.number("seconds")),
    DISMISS(DisplayCommands::dismiss, Parameter.text("text")),
    REMOVE_OVERLAY(List.of(new Parameter("name", Parameter.Kind.NAME)), ActionSpec::removeOverlay),
    SAVE_PRESET(
            (light, given) -> light.edit(new PresetEdit.Save(given.text("name"))),
            new Parameter("name", Parameter.Kind.NAME)),
    DELETE_PRESET(
            (light, given) -> light.edit(new PresetEdit.Delete(given.text("name"))),
            new Parameter("name", Parameter.Kind.NAME)),
    SAVE_PLAYLIST(
            (light, given) -> light.edit(
                    new PresetEdit.SavePlaylist(PresetName.checked(given.text("name")), given.text("steps"))),
            new Parameter("name", Parameter.Kind.NAME),
            Parameter.text("steps")),
    EXPORT_PRESETS(
            List.of(Parameter.text("file")),
            (light, given) -> light.presetPack().saveAs(given.text("file"))),
    IMPORT_PRESETS(
            List.of(Parameter.text("file"), new Parameter("replace", Parameter.Kind.FLAG)),
            (light, given) -> light.edit(new PresetEdit.Import(given.text("file"), given.flag("replace"))));

    @SuppressWarnings("ImmutableEnumChecker") // It keeps no state.
    private final BiFunction<Light, Arguments, String> body;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Parameter> parameters;

    ActionSpec(BiConsumer<Light, Arguments> body, Parameter... parameters) {
        this(List.of(parameters), (light, given) -> {
            body.accept(light, given);
            return "";
        });
    }

    /** One that has something to tell. */
    ActionSpec(List<Parameter> parameters, BiFunction<Light, Arguments, String> body) {
        this.body = body;
        this.parameters = parameters;
    }

    public static ActionSpec parse(String typed) {
        return Spelling.choose(Message.of("word.action"), typed, ActionSpec.class);
    }

    /** Its name in rules and in {@code serve}, such as {@code fadeTo}. */
    public String id() {
        return Pattern.compile("-(.)")
                .matcher(Spelling.id(this))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** Whether it waits for the disk, and the page leaves it to administrators. There is no default, so a new action must say. */
    public boolean writesFile() {
        return switch (this) {
            case SAVE_PRESET, DELETE_PRESET, SAVE_PLAYLIST, EXPORT_PRESETS, IMPORT_PRESETS -> true;
            case FADE_TO,
                    FLASH,
                    SUNRISE,
                    SUNRISE_TO,
                    WIPE,
                    SET_PIXELS,
                    GRADIENT,
                    IDENTIFY,
                    OVERLAY,
                    SHOW_UNTIL,
                    REMOVE_OVERLAY,
                    SET_VALUE,
                    NOTIFY,
                    ALERT,
                    DISMISS -> false;
        };
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    String run(Light light, List<? extends @Nullable Object> arguments) {
        return body.apply(light, new Arguments(parameters, arguments));
    }

    /** A name that no overlay has is no fault, so a rule need not remember what it has shown. */
    private static String removeOverlay(Light light, Arguments given) {
        String name = Spelling.tidy(given.text("name"));
        List<String> shown = light.overlayNames();
        light.apply(new Change.RemoveOverlay(name));
        return shown.stream().anyMatch(name::equalsIgnoreCase)
                ? ""
                : "This light has no overlay " + Quote.of(name) + ", so nothing was removed."
                        + Spelling.suggestion(name, shown);
    }

    private static long milliseconds(Arguments given) {
        return given.nanos("milliseconds", Duration.ofMillis(1));
    }

    private static Command colorOrSwitch(Arguments given) {
        String color = given.text("color");
        return new Input.Text(color)
                .asSwitch()
                .map(on -> on ? new Command.TurnOn() : Command.Dim.OFF)
                .orElseGet(() -> ColorText.command(color));
    }

    /** A summer's dusk can come after the time to go dark, and the light must not then burn until tomorrow's. */
    private static void showUntil(Light light, Arguments given) {
        List<Change> changes = new ArrayList<>(Choices.look(given.text("look"), light));
        Duration left = light.catalog().artwork().clock().until(given.text("time"));
        if (left.compareTo(Duration.ofHours(19)) <= 0) {
            changes.add(new RoutineRules.SetTimer(left));
            light.apply(changes, light.usual(Transition.Style.FADE));
        }
    }

    private static void sunrise(Light light, String typed, Arguments given) {
        Hsb color = ColorText.color(typed);
        if (color.brightness() == 0) {
            throw new InvalidInputException(Message.of("action-spec.sunrise-cannot-end", Quote.of(typed)));
        }
        Temperature white = ColorText.command(typed) instanceof Command.ShowWhite named ? named.white() : null;
        light.apply(
                Change.of(new Command.Daylight(color, white)),
                new Transition(Transition.Style.SUNRISE, given.nanos("minutes", Duration.ofMinutes(1))));
    }
}
