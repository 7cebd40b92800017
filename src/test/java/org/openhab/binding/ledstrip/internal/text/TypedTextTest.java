package org.openhab.binding.ledstrip.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
    private static final List<String> CHIPS = List.of("sk6813", "sk6812-mini", "sk6812-side", "ws2812b");

    @ParameterizedTest
    @CsvSource({
        "SK6813,sk6813",
        "sk6812 mini,sk6812-mini",
        "' SK6812_Side ',sk6812-side",
        "sk6812\u2013mini,sk6812-mini"
    })
    void caseAndSeparatorsDoNotCountInAName(String typed, String meant) {
        assertThat(Spelling.choose("chip", typed, CHIPS)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({"sk6831,sk6813", "ws2812,ws2812b", "mini,sk6812-mini"})
    void aMisspeltNameGetsTheNearestSuggested(String typed, String nearest) {
        assertThatThrownBy(() -> Spelling.choose("chip", typed, CHIPS))
                .hasMessageContainingAll("Unknown chip '" + typed + "'", "Did you mean '" + nearest + "'?");
    }

    @Test
    void aNameFarFromAllGetsTheChoicesAndNoGuess() {
        assertThatThrownBy(() -> Spelling.choose("chip", "lamp", CHIPS))
                .hasMessage("Unknown chip 'lamp'. Use one of: sk6813, sk6812-mini, sk6812-side, ws2812b.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,2|2.2", "2.2|2.2", "' 60 '|60", "6E+1|60", ".5|0.5", "-0|0", "0,125|0.125"})
    void numbersAreReadAsPeopleTypeThem(String typed, double meant) {
        assertThat(Double.valueOf(Numbers.decimal("gamma", typed))).isEqualTo(Double.valueOf(meant));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "", "0x10", "5f", "1,2,3"})
    void whatIsNotAFiniteNumberIsRefused(String typed) {
        assertThatThrownBy(() -> Numbers.decimal("gamma", typed)).hasMessageContaining("not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000", "1.000"})
    void aThousandsSeparatorIsNotGuessed(String typed) {
        assertThatThrownBy(() -> Numbers.whole("leds", typed, 1, 5000)).hasMessageContaining("write 1000");
    }

    @Test
    void aNameThatLacksItsEndingIsSuggestedBeforeOneWithAnotherDigit() {
        assertThat(Spelling.suggestion("ws2812", List.of("ws2811", "ws2812b-v5", "ws2812b", "ws2813")))
                .hasToString(" Did you mean 'ws2812b'?");
    }

    @Test
    void quotedTextStaysOnOneShortHarmlessLine() {
        assertThat(Quote.of("a\nb\033[2J")).isEqualTo("'a\\u000ab\\u001b[2J'");
        assertThat(Quote.of("x".repeat(100_000))).hasSizeLessThan(210);
    }
}
