package org.openhab.binding.ledstrip.internal.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** What a channel reads. {@code toString} is openHAB's spelling. */
@NonNullByDefault
public sealed interface Reading {
    Reading UNDEF = new Undefined();

    <R> R match(Cases<R> cases);

    /** One answer for each kind, so that a new kind does not compile until every adapter knows of it. */
    interface Cases<R> {
        R color(Hsb color);

        R percentage(double percent);

        R quantity(Quantity quantity);

        R name(String id);

        R onOff(boolean on);

        R undefined();
    }

    /** Hue, saturation and brightness. */
    record Color(Hsb color) implements Reading {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.color(color);
        }

        @Override
        public String toString() {
            return color.toString();
        }
    }

    /** A dimmer's position. */
    record Percentage(double percent) implements Reading {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.percentage(percent);
        }

        @Override
        public String toString() {
            return Numbers.format(percent);
        }
    }

    /** A number in K, mA, W or s. */
    record Quantity(double value, String unit) implements Reading {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.quantity(this);
        }

        @Override
        public String toString() {
            return Numbers.format(value) + " " + unit;
        }
    }

    /** The id of an effect or a palette. */
    record Name(String id) implements Reading {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.name(id);
        }

        @Override
        public String toString() {
            return id;
        }
    }

    /** A switch. */
    record OnOff(boolean on) implements Reading {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.onOff(on);
        }

        @Override
        public String toString() {
            return on ? "ON" : "OFF";
        }
    }

    /** No value applies. */
    record Undefined() implements Reading {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.undefined();
        }

        @Override
        public String toString() {
            return "UNDEF";
        }
    }
}
