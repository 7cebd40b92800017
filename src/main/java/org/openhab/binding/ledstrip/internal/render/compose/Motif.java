package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.pictures.Picture;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.display.Artwork;
import org.openhab.binding.ledstrip.internal.render.display.Display;
import org.openhab.binding.ledstrip.internal.render.display.PictureDisplay;
import org.openhab.binding.ledstrip.internal.render.display.TextDisplay;
import org.openhab.binding.ledstrip.internal.render.display.WallClock;

/** What an animation shows. */
@NonNullByDefault
sealed interface Motif {
    /** An effect that is on offer. */
    record OfEffect(KnownEffect effect, WallClock clock) implements Motif {}

    /** @param chain whose channels it has; empty for the strip's */
    record OfShow(ShowFile show, String chain) implements Motif {}

    /** What stands still between its steps, so that a strip can rest meanwhile. */
    sealed interface Exhibit extends Motif {
        /** @param before what it takes over from, if it goes on where that was */
        Display open(Layout layout, Palette palette, @Nullable Display before);
    }

    /** A text, and the icons that it names. */
    record OfText(String text, Artwork artwork) implements Exhibit {
        @Override
        public Display open(Layout layout, Palette palette, @Nullable Display before) {
            return new TextDisplay(text, palette, artwork, layout.width(), layout.height(), before);
        }
    }

    /** A file's picture, or an icon. */
    record OfPicture(Picture picture) implements Exhibit {
        @Override
        public Display open(Layout layout, Palette palette, @Nullable Display before) {
            return new PictureDisplay(picture, layout.width(), layout.height());
        }
    }
}
