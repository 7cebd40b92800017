package org.openhab.binding.ledstrip.internal.render.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.display.WallClock;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.GuestEffect;

class ChainEffectsTest {
    private static final Hearing DEAF = (light, view, nanos) -> Sound.SILENCE;

    private final ChainEffects effects = new ChainEffects(MemoryBudget.ofHeap());
    private final Semaphore drawing = new Semaphore(0);
    private final Motif held = new Motif.OfEffect(
            new KnownEffect(new GuestEffect("held", canvas -> drawing.acquireUninterruptibly())),
            WallClock.of(() -> 0));
    private final Palette red = Palette.of(0xFF0000);

    private Optional<ChainEffects.Run> join(String strip, String chain, double intensity) {
        Background black = new Background(0, 0, 0);
        return effects.join(
                strip,
                new Animation.Recipe(
                        held,
                        chain,
                        false,
                        Layout.line(4),
                        red,
                        0,
                        intensity,
                        50,
                        black,
                        false,
                        EffectShape.AUTO,
                        false),
                0,
                null,
                context());
    }

    private static Thread start(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Test
    void stripsThatJoinAHeldDrawingHoldUpNoOtherChainAndThenShareOneRun() throws Exception {
        ChainEffects.Run run = join("first", "house", 50).orElseThrow();
        start(() -> run.copy(context(), 0, new float[3], new Rgb()));
        await().atMost(Duration.ofSeconds(30)).until(drawing::hasQueuedThreads);
        FutureTask<Optional<ChainEffects.Run>> second = new FutureTask<>(() -> join("second", "house", 80));
        FutureTask<Optional<ChainEffects.Run>> third = new FutureTask<>(() -> join("third", "house", 80));
        Thread[] joining = {start(second), start(third)};
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(joining).allMatch(thread -> thread.getState() == Thread.State.BLOCKED));

        FutureTask<Optional<ChainEffects.Run>> other = new FutureTask<>(() -> join("other", "garden", 50));
        start(other);

        assertThat(other).succeedsWithin(Duration.ofSeconds(30));
        drawing.release();
        assertThat(second.get().orElseThrow())
                .isSameAs(third.get().orElseThrow())
                .isNotSameAs(run);
    }

    private FrameContext context() {
        return new FrameContext(0, (effect, fault) -> {}, effects, DEAF, chain -> null);
    }
}
