package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** A strip's layers. Time is a parameter, and one thread makes all calls. */
@NonNullByDefault
public final class Compositor {
    private final FrameContext frame;
    private final LightsLayer lights;
    private final WalkLayer walks;
    private final StreamLayer stream;
    private final OverlayLayer overlays;
    private final NoticeLayer notices;
    private final SignalLayer signals = new SignalLayer();

    /** From the bottom up. */
    private final Layer[] layers;

    /** @param effectFailures told once of a run of an effect that throws; that run is not drawn again */
    public Compositor(
            int seed,
            LiveStream streamed,
            ChainEffects chainEffects,
            Hearing hearing,
            Function<String, Shows.Deck> decks,
            BiConsumer<KnownEffect, Throwable> effectFailures) {
        frame = new FrameContext(seed, effectFailures, chainEffects, hearing, decks);
        lights = new LightsLayer(frame);
        walks = new WalkLayer(frame);
        stream = new StreamLayer(streamed, frame);
        overlays = new OverlayLayer(frame);
        notices = new NoticeLayer(frame);
        layers = new Layer[] {lights, walks, stream, overlays, notices, signals};
    }

    /** Whether the lights' switches and dimmers act on a stream. */
    public void letLightsDimStream(boolean dim) {
        stream.dimWithLights(dim);
        // Such a stream is dark on a light that is off, and must not hide what motion shows there.
        layers[1] = dim ? stream : walks;
        layers[2] = dim ? walks : stream;
    }

    public void aim(Cue cue) {
        lights.aim(cue);
        stream.aim(cue);
    }

    /** Takes the plan's overlays and signals. Those that come or go start to fade at {@code startNanos}. */
    public void cover(StripPlan plan, CatalogSnapshot catalog, long startNanos) {
        walks.follow(plan, catalog, startNanos);
        overlays.follow(plan, catalog, startNanos);
        notices.follow(plan, catalog);
        frame.take(plan.messages());
        signals.follow(plan.signals());
    }

    /** Says which moment of a chain's effects the next frame shows. */
    public void drawForBeat(long nanos) {
        frame.setMoment(nanos);
    }

    /** Returns when the picture next changes: {@code now} while it moves, and {@link Long#MAX_VALUE} for never. */
    public long draw(long now, LinearFrame onto) {
        frame.advanceTo(now);
        int lowest = layers.length - 1;
        while (lowest > 0 && !layers[lowest].hidesAll(frame)) {
            lowest--;
        }
        long next = Layer.AT_REST;
        for (int layer = lowest; layer < layers.length; layer++) {
            next = Math.min(next, layers[layer].draw(frame, onto));
        }
        return Math.min(next, frame.changesAt());
    }

    /** How many pixels of chains' pictures other strips had drawn for the last frame. */
    public int pixelsDrawnElsewhere() {
        return frame.drawnElsewhere();
    }

    /** Whether, in the last frame, any LED was lit or about to be. */
    public boolean isLit() {
        return frame.isLit();
    }
}
