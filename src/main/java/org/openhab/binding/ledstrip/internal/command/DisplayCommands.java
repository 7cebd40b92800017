package org.openhab.binding.ledstrip.internal.command;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.pictures.PictureFolder;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Notice;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.display.Artwork;
import org.openhab.binding.ledstrip.internal.render.display.Template;
import org.openhab.binding.ledstrip.internal.render.display.TextDisplay;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The channels and actions that put a text or a picture on a light. */
@NonNullByDefault
final class DisplayCommands {
    /** How long a notification shows if no time is given and it does not scroll for longer. */
    private static final Duration USUAL_TIME = Duration.ofSeconds(5);

    private static final Set<String> UNKNOWN = Set.of("UNDEF", "NULL");

    private DisplayCommands() {}

    static Reading readText(StripSnapshot strip, LightReport light) {
        return new Reading.Name(
                light.ifOn().map(LightState::look).orElse(null) instanceof Look.Text look ? look.text() : "");
    }

    static Command textCommand(Input input, Light light) {
        String text = light.catalog().artwork().checked(input.toString());
        if (!text.isBlank() && light.layout().height() < TextDisplay.FEWEST_ROWS) {
            light.notice("A text needs " + TextDisplay.FEWEST_ROWS + " rows of LEDs, but this light has "
                    + light.layout().height()
                    + ", so it shows only its color. For a panel, set the strip's width.");
        }
        return text.isBlank() ? Command.EndLook.TEXT : new Command.ShowText(text);
    }

    static Reading readImage(StripSnapshot strip, LightReport light) {
        return new Reading.Name(light.ifOn().flatMap(strip.catalog()::imageOf).orElse(PictureFolder.NO_PICTURE));
    }

    static Command imageCommand(Input input, Light light) {
        boolean none = Spelling.find(input.toString(), List.of(PictureFolder.NO_PICTURE, ""))
                .isPresent();
        return none
                ? Command.EndLook.IMAGE
                : new Command.ShowImage(light.catalog().artwork().choose("image", input.toString()));
    }

    static void setValue(Light light, Arguments given) {
        String text = given.asGiven("value").orElse(null);
        if (text != null && text.length() > Limits.VALUE_LENGTH) {
            throw new InvalidInputException(
                    Message.of("display-commands.value-characters-limit", text.length(), Limits.VALUE_LENGTH));
        }
        light.apply(change(given.text("name"), text, false));
    }

    /** @param text null, {@code UNDEF} or {@code NULL} for unknown; the end of a long one is left off */
    static Change change(String name, @Nullable String text, boolean ofItem) {
        String known = text == null || UNKNOWN.contains(text)
                ? null
                : text.substring(0, Math.min(text.length(), Limits.VALUE_LENGTH));
        return new Change.SetValue(Template.valueName(name), known, ofItem);
    }

    static void notify(Light light, Arguments given) {
        show(light, given, Notice.Urgency.WAITS);
    }

    static void alert(Light light, Arguments given) {
        show(light, given, askedNanos(given) > 0 ? Notice.Urgency.FIRST : Notice.Urgency.STAYS);
    }

    static void dismiss(Light light, Arguments given) {
        light.apply(new Change.Dismiss(given.optionalText("text")));
    }

    private static long askedNanos(Arguments given) {
        return given.optionalText("seconds").isEmpty() ? 0 : given.nanos("seconds", Duration.ofSeconds(1));
    }

    private static void show(Light light, Arguments given, Notice.Urgency urgency) {
        Artwork artwork = light.catalog().artwork();
        String text = artwork.checked(given.text("text"));
        if (text.isBlank()) {
            throw new InvalidInputException(Message.of("display-commands.notification-no-text"));
        }
        Hsb color = given.optionalText("color")
                .map(ColorText::color)
                .orElseGet(() -> light.state().color());
        if (color.brightness() == 0) {
            throw new InvalidInputException(Message.of("display-commands.notification-color-dark"));
        }
        long asked = askedNanos(given);
        Layout layout = light.layout();
        light.apply(new Change.Notify(
                LightState.NEW.withColor(color, null).showing(new Look.Text(text, false, null)),
                values -> asked > 0 ? asked : timeToRead(text, artwork, layout, values),
                urgency));
    }

    private static long timeToRead(String text, Artwork artwork, Layout layout, Values values) {
        double seconds = layout.height() < TextDisplay.FEWEST_ROWS
                ? 0
                : new TextDisplay(text, Palette.LIGHT_COLOR, artwork, layout.width(), layout.height(), null)
                        .secondsToRead(values);
        return Math.max(USUAL_TIME.toNanos(), (long) (seconds * 1e9));
    }
}
