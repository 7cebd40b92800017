package org.openhab.binding.ledstrip.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.text.Limits;

class HistoryTest {
    private static final long HOUR = 3_600_000;

    @Test
    void eachNumberCountsForAsLongAsItHeldAndAnUnknownOneNotAtAll() {
        History history = History.NONE.with(10, 1000).with(Double.NaN, 4000).with(50, 8000);

        assertThat(history.mean(0, 9000)).isEqualTo(20);
        assertThat(history.mean(0, 1000)).isNaN();
        assertThat(history.mean(4000, 8000)).isNaN();
        assertThat(history.mean(HOUR, 2 * HOUR)).isEqualTo(50);
    }

    @Test
    void aClockThatIsSetBackForgetsTheFuture() {
        assertThat(History.NONE.with(1, 0).with(9, HOUR).with(3, 1000).mean(1000, 2 * HOUR))
                .isEqualTo(3);
    }

    @Test
    void twoDaysOfReadingsStayBoundedAndKeepTheirForm() {
        LongToDoubleFunction power = millis -> Math.sin(2 * Math.PI * millis / (12 * HOUR))
                + Math.sin(2 * Math.PI * millis / HOUR) * (millis / (47 * HOUR));
        History history = History.NONE;
        for (long millis = 0; millis < 48 * HOUR; millis += 5000) {
            history = history.with(power.applyAsDouble(millis), millis);
        }

        assertThat(history.size()).isEqualTo(Limits.HISTORY_STEPS);
        for (long time : new long[] {HOUR, 24 * HOUR}) {
            for (long from = 48 * HOUR - time; from < 48 * HOUR; from += time / 32) {
                double exact = LongStream.range(from / 5000, (from + time / 32) / 5000)
                        .mapToDouble(step -> power.applyAsDouble(step * 5000))
                        .average()
                        .orElseThrow();
                assertThat((double) history.mean(from, from + time / 32)).isCloseTo(exact, within(0.06));
            }
        }
    }
}
