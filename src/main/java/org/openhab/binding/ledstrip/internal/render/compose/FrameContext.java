package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.model.Messages;
import org.openhab.binding.ledstrip.internal.model.Values;

/** The frame that is being worked out. It is used again for the next, so that a frame allocates nothing. */
@NonNullByDefault
final class FrameContext {
    private final int seed;
    private final BiConsumer<KnownEffect, Throwable> effectFailures;
    private final ChainEffects chainEffects;
    private final Hearing hearing;
    private final Function<String, Shows.Deck> decks;
    private long number;
    private long moment;
    private long now;
    private boolean needsSupply;
    private int drawnElsewhere;
    private long changesAt = Layer.AT_REST;
    private Messages messages = Messages.NONE;
    private final Map<String, Values> valuesOfLight = new HashMap<>();

    FrameContext(
            int seed,
            BiConsumer<KnownEffect, Throwable> effectFailures,
            ChainEffects chainEffects,
            Hearing hearing,
            Function<String, Shows.Deck> decks) {
        this.decks = decks;
        this.hearing = hearing;
        this.chainEffects = chainEffects;
        this.seed = seed;
        this.effectFailures = effectFailures;
    }

    void advanceTo(long nanos) {
        number++;
        now = nanos;
        needsSupply = false;
        drawnElsewhere = 0;
        changesAt = Layer.AT_REST;
    }

    /** A picture that stands still says when it next needs a frame. */
    void changesBy(long nanos) {
        changesAt = Math.min(changesAt, Math.max(now, nanos));
    }

    long changesAt() {
        return changesAt;
    }

    @SuppressWarnings("ReferenceEquality") // They are replaced, never changed.
    void take(Messages next) {
        if (next != messages) {
            messages = next;
            valuesOfLight.clear();
        }
    }

    /** The same object until they change. */
    Values valuesOf(String light) {
        Values values = valuesOfLight.get(light);
        if (values == null) {
            values = messages.valuesOf(light);
            valuesOfLight.put(light, values);
        }
        return values;
    }

    /** For a chain's picture, which gets its values from the strips that show it. */
    void putValues(String light, Values values) {
        valuesOfLight.put(light, values);
    }

    void setMoment(long nanos) {
        moment = nanos;
    }

    /** The beat that the frame belongs to, which is the same for all of a chain's strips. */
    long moment() {
        return moment;
    }

    /** For a chain's picture that another strip has drawn. */
    void noteDrawnElsewhere(int pixels) {
        drawnElsewhere += pixels;
    }

    int drawnElsewhere() {
        return drawnElsewhere;
    }

    ChainEffects chainEffects() {
        return chainEffects;
    }

    Hearing hearing() {
        return hearing;
    }

    /** By a chain's id; the strip's own has the empty one. */
    Function<String, Shows.Deck> decks() {
        return decks;
    }

    long number() {
        return number;
    }

    long now() {
        return now;
    }

    /** Differs between strips, so that their effects do not run in step. */
    int seed() {
        return seed;
    }

    /** A layer says whether it lights an LED, or is about to. */
    void noteLit(boolean lit) {
        needsSupply |= lit;
    }

    boolean isLit() {
        return needsSupply;
    }

    void effectFailed(KnownEffect effect, Throwable fault) {
        effectFailures.accept(effect, fault);
    }
}
