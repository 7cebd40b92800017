package org.openhab.binding.ledstrip.internal.render.compose;

import java.time.Duration;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.shows.ReadAhead;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** A show's frame of the moment. Its channels follow the wire, so each pixel takes those of its LED. */
@NonNullByDefault
final class ShowAnimation extends Animation {
    /** How soon it looks again for a frame that the disk has not brought. */
    private static final long RETRY_NANOS = Duration.ofMillis(5).toNanos();

    private final FrameContext context;
    private final ShowFile show;
    private final Shows.Deck deck;
    private final Layout layout;
    private final int leds;
    private final long givenNanos;
    private Shows.@Nullable Channels opened;
    private @Nullable ReadAhead frames;
    private byte @Nullable [] bytes;
    private int perLed;
    private long takenIn = -1;

    ShowAnimation(
            Recipe recipe,
            Motif.OfShow motif,
            String light,
            long startNanos,
            @Nullable Animation before,
            FrameContext context) {
        super(recipe, light, startNanos, null, context);
        this.context = context;
        show = motif.show();
        deck = context.decks().apply(motif.chain());
        layout = recipe.layout();
        leds = IntStream.range(0, layout.size()).map(layout::led).max().orElse(Layout.NONE) + 1;
        givenNanos =
                before instanceof ShowAnimation same && recipe.isSameRun(same.recipe()) ? same.givenNanos : startNanos;
    }

    @Override
    void read(int pixel, Rgb into) {
        if (takenIn != context.number()) {
            takenIn = context.number();
            bytes = take(context.now());
        }
        byte[] frame = bytes;
        int at = layout.led(pixel) * perLed;
        if (frame == null || at < 0) {
            into.set(0, 0, 0);
            return;
        }
        int white = perLed > 3 ? frame[at + 3] & 0xFF : 0;
        int red = (frame[at] & 0xFF) + white;
        int green = (frame[at + 1] & 0xFF) + white;
        int blue = (frame[at + 2] & 0xFF) + white;
        // Cutting each off by itself would turn any colour beside full white into white.
        float full = Math.max(255, Math.max(red, Math.max(green, blue)));
        into.set(red / full, green / full, blue / full);
    }

    private byte @Nullable [] take(long now) {
        long start = deck.startOf(show, givenNanos);
        long step = Math.max(0, now - start) / show.stepNanos();
        context.changesBy(start + (step + 1) * show.stepNanos());
        ReadAhead source = source();
        if (source == null || (step >= show.frames() && deck.follows(show))) {
            return null;
        }
        byte[] frame = source.at(step);
        if (source.isLate()) {
            context.changesBy(now + RETRY_NANOS);
        }
        return frame;
    }

    /** The light's parameters may change while it plays. */
    private @Nullable ReadAhead source() {
        Shows.Channels channels = deck.channels();
        if (channels != null && leds > 0 && !channels.equals(opened)) {
            opened = channels;
            perLed = channels.perLed();
            frames = deck.open(show, channels, leds);
        }
        return frames;
    }
}
