package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.TwoStrips;

/** Commands mean the same in a burst as they do slowly. */
class AnyPaceTest {

    @Test
    void anySequenceEndsTheSameAtAnyPace() {
        Seeded.forAll(400, random -> {
            int transition = Seeded.oneOf(random, 0, 400);
            List<String> lines = Stream.generate(() -> TwoStrips.anyLine(random))
                    .limit(2 + random.nextInt(14))
                    .toList();
            ChainRig burst = TwoStrips.started(transition)
                    .send(lines.toArray(String[]::new))
                    .pass(1500);
            ChainRig paced = TwoStrips.started(transition);
            lines.forEach(line -> paced.send(line).pass(Seeded.oneOf(random, 0, 50, 290, 310, 2000)));
            paced.pass(1500);

            assertThat(TwoStrips.readings(burst, TwoStrips.LIGHTS))
                    .as("%s", lines)
                    .isEqualTo(TwoStrips.readings(paced, TwoStrips.LIGHTS));
            assertThat(burst.picture()).as("%s", lines).isEqualTo(paced.picture());
        });
    }
}
