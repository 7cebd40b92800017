package org.openhab.binding.ledstrip.internal.openhab;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Input;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** Between openHAB's commands and states, and the engine's inputs and readings. */
@NonNullByDefault
final class Types {

    private Types() {}

    /** A command of another type, such as a name, is read by the channel that gets it. */
    static Input inputOf(Command command) {
        if (command instanceof HSBType color) {
            return new Input.Color(new Hsb(
                    color.getHue().doubleValue(),
                    color.getSaturation().doubleValue(),
                    color.getBrightness().doubleValue()));
        }
        if (command instanceof PercentType percent) {
            return new Input.Dimmer(Adjustment.to(percent.doubleValue()));
        }
        if (command instanceof IncreaseDecreaseType step) {
            return new Input.Dimmer(step == IncreaseDecreaseType.INCREASE ? Adjustment.INCREASE : Adjustment.DECREASE);
        }
        if (command instanceof OnOffType position) {
            return new Input.Switch(position == OnOffType.ON);
        }
        Optional<Temperature> white = command instanceof QuantityType<?> quantity
                ? in("K", quantity)
                        .map(Temperature::ofKelvin)
                        .or(() -> in("mired", quantity).map(Temperature::ofMired))
                : Optional.empty();
        return white.<Input>map(Input.White::new).orElseGet(() -> new Input.Text(command.toFullString()));
    }

    private static Optional<Double> in(String unit, QuantityType<?> quantity) {
        QuantityType<?> converted = quantity.toUnit(unit);
        return converted == null
                ? Optional.empty()
                : Optional.of(converted.doubleValue()).filter(Double::isFinite);
    }

    static State stateOf(Reading reading) {
        return reading.match(new Reading.Cases<State>() {
            @Override
            public State color(Hsb color) {
                return new HSBType(color.toString());
            }

            @Override
            public State percentage(double percent) {
                return new PercentType(new BigDecimal(Numbers.format(percent)));
            }

            @Override
            public State quantity(Reading.Quantity quantity) {
                return new QuantityType<>(quantity.toString());
            }

            @Override
            public State name(String id) {
                return new StringType(id);
            }

            @Override
            public State onOff(boolean on) {
                return OnOffType.from(on);
            }

            @Override
            public State undefined() {
                return UnDefType.UNDEF;
            }
        });
    }

    /** A rule's argument as a plain number of {@code unit}. Unchecked it may be NaN; the engine refuses that. */
    static double amountOf(String name, Number number, String unit) {
        if (number instanceof QuantityType<?> quantity) {
            QuantityType<?> converted = quantity.toUnit(unit);
            if (converted == null) {
                throw new InvalidInputException(
                        Message.of("types.not-time-give", name, Quote.of(quantity.toFullString())));
            }
            return converted.doubleValue();
        }
        return number.doubleValue();
    }
}
