package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.config.LiveMode;
import org.openhab.binding.ledstrip.internal.render.compose.Compositor;
import org.openhab.binding.ledstrip.internal.render.compose.Cue;
import org.openhab.binding.ledstrip.internal.render.compose.LiveStream;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A strip's frame thread. It alone has the layers and the running effects, and it sleeps unless something moves. */
@NonNullByDefault
final class FrameLoop {
    /** While frames go nowhere, they are still worked out now and then so that the supply follows a fade out. */
    private static final long UNSEEN_NANOS = Duration.ofMillis(250).toNanos();

    /** Allows for two threads waking late when a frame is worked out ahead. */
    private static final long SPARE_NANOS = Duration.ofMillis(4).toNanos();

    private static final long BUSY_POLL_NANOS = Duration.ofMillis(10).toNanos();

    private static final StripStatus EFFECT_HANGS = new StripStatus.Offline(
            StripException.Kind.COMMUNICATION,
            Message.of("frame-loop.effect-not-finished", Watchdog.PATIENCE.toSeconds()));

    private final Logger logger = LoggerFactory.getLogger(FrameLoop.class);
    private final Scheduler scheduler;
    private final CueQueue cues;
    private final Compositor layers;
    private final LiveStream stream;
    private final Gauges gauges;
    private final Output output;
    private final Matching matching;
    private final Backoff backoff = new Backoff();

    private volatile boolean changed;
    private volatile Optional<LiveMode> streamsMode = Optional.empty();

    private @Nullable Run wanted;
    private @Nullable Run current;
    private @Nullable FrameMaker maker;
    private int leds;
    private boolean inChain;

    /** The opening of the device that has had the picture. */
    private Output.@Nullable Opened served;

    private long drawnAt;
    private long redrawAt = Scheduler.NEVER;

    /** The longest that a frame has lately taken to work out. */
    private long drawNanos;

    private boolean toldLive;
    private boolean toldSupply;

    FrameLoop(
            Scheduler scheduler,
            CueQueue cues,
            Compositor layers,
            LiveStream stream,
            Gauges gauges,
            Output output,
            Matching matching) {
        this.matching = matching;
        this.scheduler = scheduler;
        this.cues = cues;
        this.layers = layers;
        this.stream = stream;
        this.gauges = gauges;
        this.output = output;
    }

    /** Any thread may call this. */
    void pictureChanged() {
        changed = true;
    }

    /** A chain's stream may bring a mode of its own. Any thread may call this. */
    void streamIn(Optional<LiveMode> mode) {
        streamsMode = mode;
    }

    long step() {
        try {
            if (cues.hasNews()) {
                // Joining a chain's effect waits for its drawing.
                gauges.effectWatchdog.enter(EFFECT_HANGS);
                absorb(cues.take());
                gauges.effectWatchdog.leave();
            }
            Run run = wanted;
            return run == null ? finish() : advance(run);
        } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
            logger.debug("A frame could not be worked out.", fault);
            gauges.effectWatchdog.leave();
            StripException unexpected = Gauges.unexpected(fault);
            gauges.frameFault = new StripStatus.Offline(unexpected.kind(), Message.in(unexpected));
            gauges.changed.run();
            changed = true;
            backoff.failed(scheduler.nanos());
            return backoff.retryAt();
        }
    }

    private void absorb(CueQueue.News news) {
        Run run = news.run();
        wanted = run;
        if (run != null) {
            followLiveMode(run);
        }
        for (Cue cue : news.cues()) {
            layers.aim(cue);
            // A burst of commands on a large strip may take long, but it does not hang.
            gauges.effectWatchdog.enter(EFFECT_HANGS);
        }
        CueQueue.Direction direction = news.direction();
        if (direction != null) {
            leds = direction.plan().lights().leds();
            inChain = direction.plan().slots().findAny().isPresent();
            layers.cover(direction.plan(), direction.catalog(), direction.startNanos());
            changed = true;
        }
    }

    /** The last command still gets its frame. */
    private long finish() {
        Run last = current;
        FrameMaker lastMaker = maker;
        current = null;
        maker = null;
        if (last != null && lastMaker != null && lastMaker.leds() == leds) {
            Output.Opened open = output.openedFor(last);
            if ((changed || open == null || !open.equals(served)) && draw(last, lastMaker, 0)) {
                output.sendAt(0, last, lastMaker.frame);
            }
        }
        output.stop();
        return Scheduler.FINISHED;
    }

    private long advance(Run run) {
        FrameMaker frames = maker;
        if (run != current || frames == null) {
            frames = new FrameMaker(run.settings, run.settings.format());
            // The output needs to know of the supply before it touches a device.
            draw(run, frames, 0);
            gauges.meter.measureUnsent(frames.frame.milliamps);
            maker = frames;
            current = run;
            output.start(run);
        } else if (scheduler.nanos() >= frameDueAt(run)) {
            frame(run, frames);
        }
        long supplyDueAt = expireSupply();
        tellGauges();
        return Math.min(frameDueAt(run), supplyDueAt);
    }

    private void frame(Run run, FrameMaker last) {
        Output.Opened open = output.openedFor(run);
        FrameMaker frames = open == null || open.format().equals(last.frame.format)
                ? last
                : new FrameMaker(run.settings, open.format());
        maker = frames;
        if (open != null) {
            open.pace().keepBeat(inChain);
        }
        boolean ahead = open != null && open.equals(served) && worksAhead(open.pace());
        if (open != null) {
            layers.drawForBeat(open.pace()
                    .takeBeatAt(Math.max(scheduler.nanos(), ahead ? open.pace().nextMovingAt() : 0)));
        }
        boolean sendable = draw(run, frames, open == null ? 0 : open.pace().frameRate());
        // The relay hears first.
        tellGauges();
        served = sendable ? open : null;
        if (open == null || !sendable) {
            gauges.meter.measureUnsent(frames.frame.milliamps);
        } else if (ahead) {
            output.sendAt(open.pace().nextMovingAt(), run, frames.frame);
        } else if (worksAhead(open.pace())) {
            output.sendAt(0, run, frames.frame);
        } else {
            output.sendNow(run, frames.frame);
        }
    }

    /** Returns whether the supply allows the frame to be sent. */
    private boolean draw(Run run, FrameMaker frames, double frameRate) {
        changed = false;
        drawnAt = scheduler.nanos();
        gauges.effectWatchdog.enter(EFFECT_HANGS);
        followLiveMode(run);
        redrawAt = frames.make(layers, matching, drawnAt, frameRate);
        gauges.effectWatchdog.leave();
        drawNanos = Math.max(scheduler.nanos() - drawnAt, drawNanos - drawNanos / 16);
        gauges.supply.follow(layers.isLit(), drawnAt, run.settings.power());
        if (run.frameMade(frames.wasLimited(), drawnAt, redrawAt)) {
            gauges.changed.run();
        }
        if (gauges.frameFault != null) {
            gauges.frameFault = null;
            backoff.reset();
            gauges.changed.run();
        }
        return scheduler.nanos() >= gauges.supply.sendableFrom(run.settings.power());
    }

    private void followLiveMode(Run run) {
        layers.letLightsDimStream(streamsMode.orElse(run.settings.liveMode()) == LiveMode.FOLLOW);
    }

    private boolean isMoving() {
        return redrawAt <= drawnAt;
    }

    /** How long before its time a frame is begun, when it is worked out while the last is on the wire. */
    private long leadNanos() {
        return 2 * drawNanos + SPARE_NANOS;
    }

    private boolean worksAhead(Pace pace) {
        return isMoving() && !pace.leavesTimeFor(leadNanos());
    }

    private long frameDueAt(Run run) {
        Output.Opened open = output.openedFor(run);
        if (open == null || !open.equals(served)) {
            long sendableFrom = open == null ? Scheduler.NEVER : gauges.supply.sendableFrom(run.settings.power());
            return changed ? 0 : Math.min(sendableFrom, isMoving() ? drawnAt + UNSEEN_NANOS : redrawAt);
        }
        Pace pace = open.pace();
        long differsAt = changed ? 0 : redrawAt;
        if (output.hasWaitingFrame()) {
            // The output wakes us when it takes that frame, unless it hangs.
            return Math.max(differsAt, drawnAt + Math.max(UNSEEN_NANOS, 3 * pace.movingNanos()));
        }
        if (isMoving()) {
            return worksAhead(pace)
                    ? pace.nextMovingAt() - Math.min(leadNanos(), pace.movingNanos())
                    : pace.nextMovingAt() + pace.lagNanos(layers.pixelsDrawnElsewhere());
        }
        // A picture that moves in steps, such as a text, keeps to the frame rate too.
        return Math.max(changed ? 0 : Math.max(pace.seenFrom(redrawAt), pace.nextMovingAt()), pace.wireFreeAt());
    }

    /** Returns when to look again. A waiting command may need the supply, and the last, dark frame does. */
    private long expireSupply() {
        long now = scheduler.nanos();
        long offAt = gauges.supply.offAt();
        if (changed || cues.hasNews()) {
            return Scheduler.NEVER;
        }
        if (now < offAt) {
            return offAt;
        }
        if (output.isBusy() && now - offAt < Watchdog.PATIENCE.toNanos()) {
            return now + BUSY_POLL_NANOS;
        }
        output.dropWaitingFrame();
        gauges.supply.switchOff();
        return Scheduler.NEVER;
    }

    private void tellGauges() {
        boolean live = stream.isLive(scheduler.nanos());
        if (live != toldLive || gauges.supply.isOn() != toldSupply) {
            toldLive = live;
            toldSupply = gauges.supply.isOn();
            gauges.changed.run();
        }
    }
}
