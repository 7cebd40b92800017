package org.openhab.binding.ledstrip.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** What a light shows along its pixels. */
@NonNullByDefault
public sealed interface Look {

    /** Whether it was started on the strip, so that a segment shows its slice of the whole. */
    default boolean spansStrip() {
        return false;
    }

    /** Where the strip lies in the chain that it was started on, if it was. */
    default @Nullable ChainSlot slot() {
        return null;
    }

    /** The same along a chain or, without one, along what it ran on before. Only a look that has a length changes. */
    default Look on(@Nullable ChainSlot next) {
        return this;
    }

    default boolean isEffect(String id) {
        return this instanceof Animated animated && animated.effect().equals(id);
    }

    <R> R match(Cases<R> cases);

    /** One answer for each look, so that a new look does not compile until all know of it. */
    interface Cases<R> {
        R plain();

        R animated(Animated look);

        R bar(Bar look);

        R gradient(Gradient look);

        R text(Text look);

        R image(Image look);

        R show(Show look);
    }

    /** The light's colour everywhere. */
    record Plain() implements Look {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.plain();
        }
    }

    /** A text, with its placeholders as they were typed. */
    record Text(String text, boolean spansStrip, @Nullable ChainSlot slot) implements Look {
        @Override
        public Look on(@Nullable ChainSlot next) {
            return new Text(text, spansStrip, next);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.text(this);
        }
    }

    /** A picture or an icon, by its id. */
    record Image(String image, boolean spansStrip, @Nullable ChainSlot slot) implements Look {
        @Override
        public Look on(@Nullable ChainSlot next) {
            return new Image(image, spansStrip, next);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.image(this);
        }
    }

    /** A show's file, by its id. */
    record Show(String show, boolean spansStrip, @Nullable ChainSlot slot) implements Look {
        @Override
        public Look on(@Nullable ChainSlot next) {
            return new Show(show, spansStrip, next);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.show(this);
        }
    }

    /** A running effect. */
    record Animated(
            String effect, boolean spansStrip, @Nullable ChainSlot slot) implements Look {
        public Animated(String effect, boolean spansStrip) {
            this(effect, spansStrip, null);
        }

        @Override
        public Look on(@Nullable ChainSlot next) {
            return new Animated(effect, spansStrip, next);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.animated(this);
        }
    }

    /** The light's colour on a share of the pixels. */
    record Bar(double percent, boolean spansStrip, @Nullable ChainSlot slot) implements Look {
        public Bar {
            Percent.require(Message.of("word.progress"), percent);
        }

        public Bar(double percent, boolean spansStrip) {
            this(percent, spansStrip, null);
        }

        @Override
        public Bar on(@Nullable ChainSlot next) {
            return new Bar(percent, spansStrip, next);
        }

        /** How many of the pixels it fills. Rounded, or a float's last digit would light one too many. */
        public double filled(int pixels) {
            return percent == 0 ? 0 : Math.max(1, Math.rint(percent * pixels * 100)) / 10_000;
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.bar(this);
        }
    }

    /** Evenly spaced colours from the first pixel to the last. */
    record Gradient(
            List<Hsb> colors, boolean spansStrip, @Nullable ChainSlot slot) implements Look {
        public Gradient {
            colors = List.copyOf(colors);
            if (colors.isEmpty()) {
                throw new InvalidInputException(Message.of("look.gradient-needs-least"));
            }
        }

        public Gradient(List<Hsb> colors, boolean spansStrip) {
            this(colors, spansStrip, null);
        }

        @Override
        public Look on(@Nullable ChainSlot next) {
            return new Gradient(colors, spansStrip, next);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.gradient(this);
        }
    }
}
