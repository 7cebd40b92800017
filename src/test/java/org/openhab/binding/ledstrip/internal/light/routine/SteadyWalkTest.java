package org.openhab.binding.ledstrip.internal.light.routine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.net.Allocation;
import org.openhab.binding.ledstrip.internal.render.compose.ChainEffects;
import org.openhab.binding.ledstrip.internal.render.compose.Compositor;
import org.openhab.binding.ledstrip.internal.render.compose.Cue;
import org.openhab.binding.ledstrip.internal.render.compose.LiveStream;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.ChainRig;

class SteadyWalkTest {

    @Test
    void aFrameOfASweepAndAPoolAllocatesNothing() throws Exception {
        ChainRig rig = ChainRig.started("strips=s", "s leds=60").motion("m light=s sweep=60000 glow=blue");
        rig.send("m illuminance 0", "m start ON", "m position 1", "m position 2");
        StripController strip = rig.engine().strip("s");
        StripPlan plan = strip.planner().plan();
        Compositor layers = new Compositor(
                0,
                new LiveStream(),
                new ChainEffects(MemoryBudget.ofHeap()),
                (light, view, nanos) -> view,
                chain -> null,
                (effect, fault) -> {});
        LinearFrame frame =
                new LinearFrame(60, strip.settings().format(), strip.settings().calibration());
        long[] now = {rig.time.nanos()};
        layers.aim(Cue.catchUp(plan.lights(), rig.engine().catalog(), now[0]));
        layers.cover(plan, rig.engine().catalog(), now[0]);
        assertThat(Allocation.leastBytes(Thread.currentThread(), () -> {
                    for (int count = 0; count < 100; count++) {
                        layers.draw(now[0] += 16_000_000, frame);
                    }
                }))
                .isZero();
        assertThat(layers.draw(now[0], frame)).as("it moves").isEqualTo(now[0]);
    }
}
