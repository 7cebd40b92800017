package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.internal.config.LiveMode;
import org.openhab.binding.ledstrip.internal.config.PowerSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.input.sound.Sounds;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInputs;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSink;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.ChainEffects;
import org.openhab.binding.ledstrip.internal.render.compose.Compositor;
import org.openhab.binding.ledstrip.internal.render.compose.Cue;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.render.compose.LiveStream;
import org.openhab.binding.ledstrip.internal.schedule.Loop;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Shows a strip's plan on its device. Any thread may call it, and no call waits. */
@NonNullByDefault
public final class Playback {
    /** A stream that a new configuration does not bring in again ends after this. */
    public static final long STREAM_GRACE_NANOS = Duration.ofMillis(2500).toNanos();

    private static final String OWN_STREAM = "";

    private final Scheduler scheduler;
    private final StreamInputs inputs;
    private final CueQueue cues = new CueQueue();
    private final LiveStream stream = new LiveStream();
    private final Gauges gauges;
    private final Output output;
    private final FrameLoop frames;
    private final Matching matching;
    private final Loop frameThread;
    private volatile @Nullable Run run;
    private StreamInputs.@Nullable Subscription listening;

    /** What all strips of an engine share. */
    public record Shared(
            StripDriver driver,
            Scheduler scheduler,
            StreamInputs inputs,
            ChainEffects chainEffects,
            Sounds sounds,
            Shows shows) {}

    /** Who hears from it, on any thread. Neither call may wait. */
    public interface Owner {
        /** The status, the supply, the draw or the stream may have changed. */
        void gaugesChanged();

        void effectFailed(KnownEffect effect, Throwable fault);
    }

    /** @param ledsLitAtStart how many LEDs an earlier run may have left lit */
    public Playback(String id, Shared shared, Owner owner, int ledsLitAtStart) {
        scheduler = shared.scheduler();
        inputs = shared.inputs();
        gauges = new Gauges(scheduler, owner::gaugesChanged);
        frameThread = new Loop(scheduler, "ledstrip-" + Quote.plain(id), this::frameStep);
        output = new Output(id, shared.driver(), scheduler, gauges, frameThread::wake, ledsLitAtStart);
        matching = new Matching(scheduler, this::redraw);
        frames = new FrameLoop(
                scheduler,
                cues,
                new Compositor(
                        id.hashCode(),
                        stream,
                        shared.chainEffects(),
                        (light, view, nanos) ->
                                shared.sounds().heardBy(shared.sounds().knows(light) ? light : id, view, nanos),
                        chain -> shared.shows().deckOf(chain.isEmpty() ? id : chain),
                        owner::effectFailed),
                stream,
                gauges,
                output,
                matching);
    }

    private long frameStep() {
        return frames.step();
    }

    /** Starts, or starts again with new settings. The layers go on, so nothing blinks. */
    public synchronized void start(StripSettings settings, StripPlan plan, CatalogSnapshot catalog, List<Cue> first) {
        Run next = new Run(settings, plan.lights().layout());
        run = next;
        matching.setForStrip(settings.match());
        cues.start(next, first, new CueQueue.Direction(plan, catalog, scheduler.nanos()));
        stopListening();
        listening = settings.stream()
                .map(input -> inputs.listen(input, plan.lights().layout().size(), new Streamed(next)))
                .orElse(null);
        frameThread.start();
    }

    /** Frees the device once the last command has had its frame, and leaves the LEDs as they are. */
    public synchronized void stop() {
        run = null;
        stopListening();
        cues.stop();
        frameThread.wake();
    }

    private void stopListening() {
        StreamInputs.Subscription before = listening;
        listening = null;
        if (before != null) {
            before.close();
        }
        stream.endBy(OWN_STREAM, scheduler.nanos() + STREAM_GRACE_NANOS);
    }

    /**
     * Takes a frame of a stream, unless another source has the strip.
     *
     * @param source a chain's id
     * @param mode empty for the strip's own
     */
    public void stream(String source, Optional<LiveMode> mode, byte[] pixels, int bytesPerLed, long holdNanos) {
        if (stream.accept(source, pixels, bytesPerLed, scheduler.nanos(), holdNanos)) {
            frames.streamIn(mode);
            redraw();
        }
    }

    public void endStream(String source, long afterNanos) {
        stream.endBy(source, scheduler.nanos() + afterNanos);
        redraw();
    }

    /** @param startNanos when overlays that come or go start to fade */
    public void show(StripPlan plan, CatalogSnapshot catalog, List<Cue> more, long startNanos) {
        cues.add(more, new CueQueue.Direction(plan, catalog, startNanos));
        frameThread.wake();
    }

    /** A stream that is shut out stays so until it next pauses. */
    public void admitStream(boolean admitted) {
        stream.admit(admitted);
        redraw();
    }

    private void redraw() {
        frames.pictureChanged();
        frameThread.wake();
    }

    /** When something that starts now can first be seen. */
    public long visibleFrom(long now, PowerSettings power) {
        return gauges.supply.upAt(now, power);
    }

    public Matching matching() {
        return matching;
    }

    public boolean isRunning() {
        return run != null;
    }

    public StripStatus status() {
        Run now = run;
        return now == null ? new StripStatus.Unknown() : gauges.trouble().orElseGet(now::status);
    }

    /** Empty until the first frame is worked out, so that a restart with the light on never drops the relay. */
    public Optional<Boolean> supply() {
        return gauges.meter.isStarted() ? Optional.of(gauges.supply.isOn()) : Optional.empty();
    }

    public boolean isLive() {
        return stream.isLive(scheduler.nanos());
    }

    /** The draw as the channels read it, which changes at most once a second. */
    public Optional<Double> meteredMilliamps() {
        return gauges.meter.reading();
    }

    public long milliamps() {
        return gauges.meter.milliamps();
    }

    /** The light of each LED, as red, green and blue. */
    public byte[] picture(StripSettings settings) {
        return output.picture(settings);
    }

    /** How many frames have gone out. */
    public long frames() {
        return output.frames();
    }

    private final class Streamed implements StreamSink {
        private final Run of;

        Streamed(Run of) {
            this.of = of;
        }

        @Override
        public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
            if (of == run) {
                stream(OWN_STREAM, Optional.empty(), pixels, bytesPerLed, holdNanos);
            }
        }

        @Override
        public void ended() {
            endStream(OWN_STREAM, 0);
        }

        @Override
        public void warnings(List<String> warnings) {
            of.streamsWarn(warnings);
            gauges.changed.run();
        }
    }
}
