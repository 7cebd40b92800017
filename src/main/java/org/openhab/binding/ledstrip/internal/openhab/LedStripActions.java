package org.openhab.binding.ledstrip.internal.openhab;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.openhab.core.thing.binding.ThingHandler;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/**
 * The rule actions of strips and segments. Each returns an empty text, or why it changed nothing. An action is three
 * methods: the annotated one for the UI, one that takes whatever a script passes, and a static one for the rules DSL.
 *
 * <p>No input is {@code required}, since openHAB then refuses every UI rule that has a trigger. The UI shows a default
 * value but does not send it, so any input may arrive as null.
 */
@Component(scope = ServiceScope.PROTOTYPE, service = LedStripActions.class)
@ThingActionsScope(name = ThingTypes.BINDING)
@NonNullByDefault
public final class LedStripActions implements ThingActions {
    private static final String RESULT = "result";
    private static final String TEXT = "java.lang.String";
    private static final String DONE = "@text/action.result.label";
    private static final String DONE_HELP = "@text/action.result.description";
    private static final String MILLISECONDS = "2000";
    private static final String MINUTES = "30";
    private static final String SECONDS = "60";
    private static final String TIMES = "3";

    private final ActionCalls calls = new ActionCalls(this);
    private volatile @Nullable ThingHandler handler;

    @Override
    public void setThingHandler(ThingHandler handler) {
        this.handler = handler;
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return handler;
    }

    @RuleAction(label = "@text/action.fade-to.label", description = "@text/action.fade-to.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String fadeTo(
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.color-or-off.description")
                    @Nullable
                    String color,
            @ActionInput(
                            name = "milliseconds",
                            label = "@text/input.milliseconds.label",
                            description = "@text/input.milliseconds.description",
                            defaultValue = MILLISECONDS)
                    @Nullable
                    Number milliseconds) {
        return calls.run(ActionSpec.FADE_TO, color, milliseconds);
    }

    public String fadeTo(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.FADE_TO, arguments);
    }

    public static String fadeTo(ThingActions actions, @Nullable String color, @Nullable Number milliseconds) {
        return call(actions, "fadeTo", color, milliseconds);
    }

    @RuleAction(label = "@text/action.flash.label", description = "@text/action.flash.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String flash(
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.color.description")
                    @Nullable
                    String color,
            @ActionInput(
                            name = "times",
                            label = "@text/input.times.label",
                            description = "@text/input.times.description",
                            defaultValue = TIMES)
                    @Nullable
                    Number times) {
        return calls.run(ActionSpec.FLASH, color, times);
    }

    public String flash(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.FLASH, arguments);
    }

    public static String flash(ThingActions actions, @Nullable String color, @Nullable Number times) {
        return call(actions, "flash", color, times);
    }

    @RuleAction(label = "@text/action.sunrise.label", description = "@text/action.sunrise.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String sunrise(
            @ActionInput(
                            name = "minutes",
                            label = "@text/input.minutes.label",
                            description = "@text/input.minutes.description",
                            defaultValue = MINUTES)
                    @Nullable
                    Number minutes) {
        return calls.run(ActionSpec.SUNRISE, minutes);
    }

    public String sunrise(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SUNRISE, arguments);
    }

    public static String sunrise(ThingActions actions, @Nullable Number minutes) {
        return call(actions, "sunrise", minutes);
    }

    @RuleAction(label = "@text/action.wipe.label", description = "@text/action.wipe.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String wipe(
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.color-or-off.description")
                    @Nullable
                    String color,
            @ActionInput(
                            name = "milliseconds",
                            label = "@text/input.milliseconds.label",
                            description = "@text/input.milliseconds.description",
                            defaultValue = MILLISECONDS)
                    @Nullable
                    Number milliseconds,
            @ActionInput(
                            name = "reverse",
                            label = "@text/input.reverse.label",
                            description = "@text/input.reverse.description",
                            defaultValue = "false")
                    @Nullable
                    Boolean reverse) {
        return calls.run(ActionSpec.WIPE, color, milliseconds, reverse);
    }

    public String wipe(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.WIPE, arguments);
    }

    public static String wipe(
            ThingActions actions, @Nullable String color, @Nullable Number milliseconds, @Nullable Boolean reverse) {
        return call(actions, "wipe", color, milliseconds, reverse);
    }

    @RuleAction(label = "@text/action.set-pixels.label", description = "@text/action.set-pixels.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String setPixels(
            @ActionInput(
                            name = "range",
                            label = "@text/input.range.label",
                            description = "@text/input.range.description")
                    @Nullable
                    String range,
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.color.description")
                    @Nullable
                    String color) {
        return calls.run(ActionSpec.SET_PIXELS, range, color);
    }

    public String setPixels(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SET_PIXELS, arguments);
    }

    public static String setPixels(ThingActions actions, @Nullable String range, @Nullable String color) {
        return call(actions, "setPixels", range, color);
    }

    @RuleAction(label = "@text/action.gradient.label", description = "@text/action.gradient.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String gradient(
            @ActionInput(
                            name = "colors",
                            label = "@text/input.colors.label",
                            description = "@text/input.colors.description")
                    @Nullable
                    String colors) {
        return calls.run(ActionSpec.GRADIENT, colors);
    }

    public String gradient(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.GRADIENT, arguments);
    }

    public static String gradient(ThingActions actions, @Nullable String colors) {
        return call(actions, "gradient", colors);
    }

    @RuleAction(label = "@text/action.identify.label", description = "@text/action.identify.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String identify() {
        return calls.run(ActionSpec.IDENTIFY);
    }

    public static String identify(ThingActions actions) {
        return call(actions, "identify");
    }

    @RuleAction(label = "@text/action.sunrise-to.label", description = "@text/action.sunrise-to.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String sunriseTo(
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.sunrise-color.description")
                    @Nullable
                    String color,
            @ActionInput(
                            name = "minutes",
                            label = "@text/input.minutes.label",
                            description = "@text/input.minutes.description",
                            defaultValue = MINUTES)
                    @Nullable
                    Number minutes) {
        return calls.run(ActionSpec.SUNRISE_TO, color, minutes);
    }

    public String sunriseTo(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SUNRISE_TO, arguments);
    }

    public static String sunriseTo(ThingActions actions, @Nullable String color, @Nullable Number minutes) {
        return call(actions, "sunriseTo", color, minutes);
    }

    @RuleAction(label = "@text/action.show-until.label", description = "@text/action.show-until.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String showUntil(
            @ActionInput(name = "look", label = "@text/input.look.label", description = "@text/input.look.description")
                    @Nullable
                    String look,
            @ActionInput(name = "time", label = "@text/input.time.label", description = "@text/input.time.description")
                    @Nullable
                    String time) {
        return calls.run(ActionSpec.SHOW_UNTIL, look, time);
    }

    public String showUntil(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SHOW_UNTIL, arguments);
    }

    public static String showUntil(ThingActions actions, @Nullable String look, @Nullable String time) {
        return call(actions, "showUntil", look, time);
    }

    @RuleAction(label = "@text/action.overlay.label", description = "@text/action.overlay.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String overlay(
            @ActionInput(
                            name = "name",
                            label = "@text/input.name.label",
                            description = "@text/input.overlay-name.description")
                    @Nullable
                    String name,
            @ActionInput(
                            name = "range",
                            label = "@text/input.range.label",
                            description = "@text/input.overlay-range.description")
                    @Nullable
                    String range,
            @ActionInput(name = "look", label = "@text/input.look.label", description = "@text/input.look.description")
                    @Nullable
                    String look,
            @ActionInput(
                            name = "seconds",
                            label = "@text/input.seconds.label",
                            description = "@text/input.overlay-seconds.description",
                            defaultValue = SECONDS)
                    @Nullable
                    Number seconds) {
        return calls.run(ActionSpec.OVERLAY, name, range, look, seconds);
    }

    public String overlay(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.OVERLAY, arguments);
    }

    public static String overlay(
            ThingActions actions,
            @Nullable String name,
            @Nullable String range,
            @Nullable String look,
            @Nullable Number seconds) {
        return call(actions, "overlay", name, range, look, seconds);
    }

    @RuleAction(label = "@text/action.remove-overlay.label", description = "@text/action.remove-overlay.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String removeOverlay(
            @ActionInput(
                            name = "name",
                            label = "@text/input.name.label",
                            description = "@text/input.overlay-to-remove.description")
                    @Nullable
                    String name) {
        return calls.run(ActionSpec.REMOVE_OVERLAY, name);
    }

    public String removeOverlay(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.REMOVE_OVERLAY, arguments);
    }

    public static String removeOverlay(ThingActions actions, @Nullable String name) {
        return call(actions, "removeOverlay", name);
    }

    @RuleAction(label = "@text/action.set-value.label", description = "@text/action.set-value.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String setValue(
            @ActionInput(
                            name = "name",
                            label = "@text/input.name.label",
                            description = "@text/input.value-name.description")
                    @Nullable
                    String name,
            @ActionInput(
                            name = "value",
                            label = "@text/input.value.label",
                            description = "@text/input.value.description")
                    @Nullable
                    String value) {
        return calls.run(ActionSpec.SET_VALUE, name, value);
    }

    public String setValue(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SET_VALUE, arguments);
    }

    public static String setValue(ThingActions actions, @Nullable String name, @Nullable String value) {
        return call(actions, "setValue", name, value);
    }

    /** For a number, or an item's state. */
    public static String setValue(ThingActions actions, @Nullable String name, @Nullable Object value) {
        return call(actions, "setValue", name, value == null ? null : ScriptArguments.textOf(value));
    }

    @RuleAction(label = "@text/action.notify.label", description = "@text/action.notify.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String notify(
            @ActionInput(name = "text", label = "@text/input.text.label", description = "@text/input.text.description")
                    @Nullable
                    String text,
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.notify-color.description")
                    @Nullable
                    String color,
            @ActionInput(
                            name = "seconds",
                            label = "@text/input.seconds.label",
                            description = "@text/input.notify-seconds.description",
                            defaultValue = "0")
                    @Nullable
                    Number seconds) {
        return calls.run(ActionSpec.NOTIFY, text, color, seconds);
    }

    public String notify(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.NOTIFY, arguments);
    }

    public static String notify(
            ThingActions actions, @Nullable String text, @Nullable String color, @Nullable Number seconds) {
        return call(actions, "notify", text, color, seconds);
    }

    @RuleAction(label = "@text/action.alert.label", description = "@text/action.alert.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String alert(
            @ActionInput(name = "text", label = "@text/input.text.label", description = "@text/input.text.description")
                    @Nullable
                    String text,
            @ActionInput(
                            name = "color",
                            label = "@text/input.color.label",
                            description = "@text/input.notify-color.description")
                    @Nullable
                    String color,
            @ActionInput(
                            name = "seconds",
                            label = "@text/input.seconds.label",
                            description = "@text/input.alert-seconds.description",
                            defaultValue = "0")
                    @Nullable
                    Number seconds) {
        return calls.run(ActionSpec.ALERT, text, color, seconds);
    }

    public String alert(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.ALERT, arguments);
    }

    public static String alert(
            ThingActions actions, @Nullable String text, @Nullable String color, @Nullable Number seconds) {
        return call(actions, "alert", text, color, seconds);
    }

    @RuleAction(label = "@text/action.dismiss.label", description = "@text/action.dismiss.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String dismiss(
            @ActionInput(
                            name = "text",
                            label = "@text/input.text.label",
                            description = "@text/input.text-to-dismiss.description")
                    @Nullable
                    String text) {
        return calls.run(ActionSpec.DISMISS, text);
    }

    public String dismiss(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.DISMISS, arguments);
    }

    public static String dismiss(ThingActions actions, @Nullable String text) {
        return call(actions, "dismiss", text);
    }

    @RuleAction(label = "@text/action.save-preset.label", description = "@text/action.save-preset.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String savePreset(
            @ActionInput(
                            name = "name",
                            label = "@text/input.name.label",
                            description = "@text/input.preset-name.description")
                    @Nullable
                    String name) {
        return calls.run(ActionSpec.SAVE_PRESET, name);
    }

    public String savePreset(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SAVE_PRESET, arguments);
    }

    public static String savePreset(ThingActions actions, @Nullable String name) {
        return call(actions, "savePreset", name);
    }

    @RuleAction(label = "@text/action.delete-preset.label", description = "@text/action.delete-preset.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String deletePreset(
            @ActionInput(
                            name = "name",
                            label = "@text/input.name.label",
                            description = "@text/input.preset-to-delete.description")
                    @Nullable
                    String name) {
        return calls.run(ActionSpec.DELETE_PRESET, name);
    }

    public String deletePreset(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.DELETE_PRESET, arguments);
    }

    public static String deletePreset(ThingActions actions, @Nullable String name) {
        return call(actions, "deletePreset", name);
    }

    @RuleAction(label = "@text/action.save-playlist.label", description = "@text/action.save-playlist.description")
    @ActionOutput(name = RESULT, type = TEXT, label = DONE, description = DONE_HELP)
    public String savePlaylist(
            @ActionInput(
                            name = "name",
                            label = "@text/input.name.label",
                            description = "@text/input.playlist-name.description")
                    @Nullable
                    String name,
            @ActionInput(
                            name = "steps",
                            label = "@text/input.steps.label",
                            description = "@text/input.steps.description")
                    @Nullable
                    String steps) {
        return calls.run(ActionSpec.SAVE_PLAYLIST, name, steps);
    }

    public String savePlaylist(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.SAVE_PLAYLIST, arguments);
    }

    public static String savePlaylist(ThingActions actions, @Nullable String name, @Nullable String steps) {
        return call(actions, "savePlaylist", name, steps);
    }

    @RuleAction(label = "@text/action.export-presets.label", description = "@text/action.export-presets.description")
    @ActionOutput(
            name = RESULT,
            type = TEXT,
            label = "@text/action.report.label",
            description = "@text/action.report.description")
    public String exportPresets(
            @ActionInput(
                            name = "file",
                            label = "@text/input.file.label",
                            description = "@text/input.export-file.description")
                    @Nullable
                    String file) {
        return calls.run(ActionSpec.EXPORT_PRESETS, file);
    }

    public String exportPresets(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.EXPORT_PRESETS, arguments);
    }

    public static String exportPresets(ThingActions actions, @Nullable String file) {
        return call(actions, "exportPresets", file);
    }

    @RuleAction(label = "@text/action.import-presets.label", description = "@text/action.import-presets.description")
    @ActionOutput(
            name = RESULT,
            type = TEXT,
            label = "@text/action.report.label",
            description = "@text/action.report.description")
    public String importPresets(
            @ActionInput(name = "file", label = "@text/input.file.label", description = "@text/input.file.description")
                    @Nullable
                    String file,
            @ActionInput(
                            name = "replace",
                            label = "@text/input.replace.label",
                            description = "@text/input.replace.description",
                            defaultValue = "false")
                    @Nullable
                    Boolean replace) {
        return calls.run(ActionSpec.IMPORT_PRESETS, file, replace);
    }

    public String importPresets(@Nullable Object @Nullable ... arguments) {
        return calls.runLoosely(ActionSpec.IMPORT_PRESETS, arguments);
    }

    public static String importPresets(ThingActions actions, @Nullable String file, @Nullable Boolean replace) {
        return call(actions, "importPresets", file, replace);
    }

    public static String importPresets(ThingActions actions, @Nullable String file) {
        return importPresets(actions, file, false);
    }

    /**
     * After a bundle update a DSL rule may still hold the old class while it is handed a new instance, so the static
     * methods call by name where a cast would fail.
     */
    private static String call(ThingActions actions, String name, @Nullable Object... arguments) {
        Optional<Method> action = annotated(actions, name);
        try {
            return action.isPresent()
                    ? (String) action.get().invoke(actions, arguments)
                    : "These are not an LED strip's actions. Get them with getActions(\"ledstrip\", thingUID).";
        } catch (ReflectiveOperationException failed) {
            throw new IllegalStateException("The action " + name + " failed.", failed);
        }
    }

    static Optional<Method> annotated(ThingActions actions, String name) {
        return Stream.of(actions.getClass().getMethods())
                .filter(method -> method.getName().equals(name) && method.isAnnotationPresent(RuleAction.class))
                .findFirst();
    }
}
