package org.openhab.binding.ledstrip.internal.command;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A command to a channel. Each kind says what it means to the channels that can take it, and the others refuse it. */
@NonNullByDefault
public sealed interface Input {

    /** What it asks of the {@code color} channel. */
    default Command forColor() {
        return new Command.Dim(asAdjustment("color"));
    }

    default Adjustment asAdjustment(String channel) {
        throw new InvalidInputException(Message.of("input.channel-cannot-take", channel, Quote.of(this)));
    }

    /** What it makes of the background's colour. A dimmer's commands change its brightness. */
    default UnaryOperator<Hsb> forBackground() {
        Adjustment level = asAdjustment("background");
        boolean isOn = asSwitch().orElse(false);
        return before ->
                isOn && before.brightness() > 0 ? before : before.withBrightness(level.from(before.brightness()));
    }

    default Temperature asTemperature() {
        return ColorText.temperature(toString());
    }

    /** Empty unless it is {@code ON} or {@code OFF}. */
    default Optional<Boolean> asSwitch() {
        return Optional.empty();
    }

    /** Hue, saturation and brightness. */
    record Color(Hsb color) implements Input {
        @Override
        public UnaryOperator<Hsb> forBackground() {
            return before -> color;
        }

        @Override
        public Command forColor() {
            return Command.of(color);
        }

        @Override
        public String toString() {
            return color.toString();
        }
    }

    /** A dimmer's position, or a step from it. */
    record Dimmer(Adjustment adjustment) implements Input {
        @Override
        public Adjustment asAdjustment(String channel) {
            return adjustment;
        }

        @Override
        public String toString() {
            return adjustment.toString();
        }
    }

    /** {@code ON} or {@code OFF}. */
    record Switch(boolean on) implements Input {
        @Override
        public Command forColor() {
            return on ? new Command.TurnOn() : Command.Dim.OFF;
        }

        @Override
        public Adjustment asAdjustment(String channel) {
            return Adjustment.to(on ? 100 : 0);
        }

        @Override
        public Optional<Boolean> asSwitch() {
            return Optional.of(on);
        }

        @Override
        public String toString() {
            return on ? "ON" : "OFF";
        }
    }

    /** A colour temperature. */
    record White(Temperature white) implements Input {
        @Override
        public Temperature asTemperature() {
            return white;
        }

        @Override
        public String toString() {
            return Numbers.format(white.kelvin()) + " K";
        }
    }

    /** A name, or any command as people type it. The channel that gets it decides how it is read. */
    record Text(String text) implements Input {
        private static final Pattern PERCENTAGE = Pattern.compile("([-+]?[\\d.]+(?:E[-+]?\\d+)?) ?%?");

        /** The text as a keyword such as {@code OFF}, whatever its letter case. */
        public String word() {
            return Spelling.tidy(text).toUpperCase(Locale.ROOT);
        }

        @Override
        public Command forColor() {
            return dimmer("color")
                    .or(() -> ColorText.hsb(text).map(Color::new))
                    .map(Input::forColor)
                    .orElseGet(() -> ColorText.command(text));
        }

        @Override
        public Adjustment asAdjustment(String channel) {
            return dimmer(channel)
                    .map(typed -> typed.asAdjustment(channel))
                    .orElseGet(() -> Input.super.asAdjustment(channel));
        }

        @Override
        public Optional<Boolean> asSwitch() {
            return switch (word()) {
                case "ON" -> Optional.of(true);
                case "OFF" -> Optional.of(false);
                default -> Optional.empty();
            };
        }

        @Override
        public UnaryOperator<Hsb> forBackground() {
            return dimmer("background")
                    .orElseGet(() -> new Color(ColorText.hsb(text).orElseGet(() -> ColorText.color(text))))
                    .forBackground();
        }

        private Optional<Input> dimmer(String channel) {
            Matcher number = PERCENTAGE.matcher(word());
            if (number.matches()) {
                return Optional.of(new Dimmer(Adjustment.to(
                        Numbers.decimal(Message.of("input.percentage", channel), number.group(1), 0, 100))));
            }
            return switch (word()) {
                case "INCREASE" -> Optional.of(new Dimmer(Adjustment.INCREASE));
                case "DECREASE" -> Optional.of(new Dimmer(Adjustment.DECREASE));
                default -> asSwitch().map(Switch::new);
            };
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
