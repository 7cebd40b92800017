package org.openhab.binding.ledstrip.internal.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Seeded;

class PixelRangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0-29          | 0-29
            ' 0 - 29 '    | 0-29
            0–29          | 0-29
            0−29          | 0-29
            0..29         | 0-29
            0 to 29       | 0-29
            0-9; 20-29    | 0-9, 20-29
            0-9,20-29,    | 0-9, 20-29
            0-9, , 20-29  | 0-9, 20-29
            007           | 7
            0-29, 59-40   | 0-29, 59-40
            """)
    void aRangeAsPeopleTypeItIsTheCleanOne(String typed, String clean) {
        assertThat(PixelRange.parse(typed)).hasToString(clean);
    }

    @Test
    void bothEndsCountAndADescendingPartRunsBackwards() {
        assertThat(PixelRange.parse("0-2, 7-5, 9").pixels()).containsExactly(0, 1, 2, 7, 6, 5, 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "5-", "1-2-3", "0 29", "0.5", "0:29", "all", "99999999999"})
    void anAmbiguousPartIsNamed(String typed) {
        assertThatThrownBy(() -> PixelRange.parse("0, " + typed)).hasMessageContaining("the part '" + typed + "'");
    }

    @Test
    void theLimitsAreRefusedByName() {
        assertThat(PixelRange.parse("1,".repeat(1000)).parts()).hasSize(1000);
        assertThatThrownBy(() -> PixelRange.parse("1,".repeat(1001)))
                .hasMessageContaining("1001 parts, but the limit is 1000");
        assertThatThrownBy(() -> PixelRange.parse(" , ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> new SegmentShape(LedRange.parse("0-999999999"), false, Grouping.parse("1")))
                .hasMessageContaining("within 0-16383");
        assertThatThrownBy(() -> new SegmentShape(LedRange.parse("0-29, 29-59"), false, Grouping.parse("1")))
                .hasMessageContaining("LED 29 twice");
        assertThatThrownBy(() -> new SegmentShape(LedRange.parse("0"), false, Grouping.parse("0")))
                .hasMessageContaining("from 1 to");
        SegmentShape one = new SegmentShape(LedRange.parse("0"), false, Grouping.parse("1"));
        SegmentShape all = new SegmentShape(LedRange.parse("0-16383"), false, Grouping.parse("1"));
        StripState.requireRoom(Collections.nCopies(1000, one));
        StripState.requireRoom(Collections.nCopies(8, all));
        assertThatThrownBy(() -> StripState.requireRoom(Collections.nCopies(1001, one)))
                .hasMessageContaining("the limit is 1000");
        assertThatThrownBy(() -> StripState.NEW.laidOut(
                        10,
                        Layout.line(10),
                        IntStream.range(0, 9).boxed().collect(Collectors.toMap(String::valueOf, id -> all))))
                .hasMessageContaining("the limit is 131072");
    }

    @Test
    void anyUntidySpellingGivesTheSamePixels() {
        Seeded.forAll(500, random -> {
            StringBuilder typed = new StringBuilder();
            List<Integer> pixels = new ArrayList<>();
            for (int parts = 1 + random.nextInt(4); parts > 0; parts--) {
                int first = random.nextInt(50);
                int last = random.nextInt(50);
                typed.append(first)
                        .append(Seeded.jumble(random, 2, " ", "\u00a0", "\t"))
                        .append(Seeded.oneOf(random, "-", "–", "—", "..", "…"))
                        .append(Seeded.jumble(random, 2, " "))
                        .append(last)
                        .append(Seeded.oneOf(random, ",", ", ", " ;"));
                for (int pixel = first; pixel != last; pixel += Integer.signum(last - first)) {
                    pixels.add(pixel);
                }
                pixels.add(last);
            }
            assertThat(PixelRange.parse(typed.toString()).pixels()).containsExactlyElementsOf(pixels);
        });
    }

    @Test
    void anyTextIsReadBackTheSameOrRefusedInOneLine() {
        Seeded.forAll(3000, random -> {
            String typed = Seeded.jumble(
                    random, 7, "0", "7", "2147483648", "-", "–", ".", ",", ";", " ", "\n", "to", "x", "٣", "\0");
            try {
                PixelRange range = PixelRange.parse(typed);
                assertThat(PixelRange.parse(range.toString())).isEqualTo(range);
            } catch (InvalidInputException refused) {
                assertThat(refused.getMessage()).startsWith("The range").doesNotContain("\n", "\0");
            }
        });
    }
}
