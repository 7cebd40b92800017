package org.openhab.binding.ledstrip.internal.model.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Numbers;

class DayCurveTest {
    private static final String OWN = "sunrise 2200 K 30%; noon 5500 K 100%; sunset+1h 2700 K 70%; 23:00 2000 K 10%";
    private static final long MINUTE = 60_000;

    private static String at(String curve, String place, String time) {
        ZonedDateTime when = LocalDateTime.parse(time).atZone(ZoneId.of("Europe/Berlin"));
        long millis = when.toInstant().toEpochMilli();
        Optional<Place> here = Optional.ofNullable(place).map(Place::parse);
        DayCurve.White white = DayCurve.at(millis, DayCurve.parse(curve).around(Day.at(millis, when.getZone(), here)));
        return Numbers.format(white.temperature().kelvin()) + " K " + Numbers.format(white.brightness()) + "%";
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/day/sun.csv")
    void theSunKeepsToAnIndependentTable(
            ZoneId zone, double latitude, double longitude, LocalDate date, Instant rise, Instant noon, Instant set) {
        Day day = new Day(date, zone, Optional.of(new Place(latitude, longitude)));
        assertThat(day.timeOf(Day.Event.NOON)).isCloseTo(noon.toEpochMilli(), within(MINUTE / 6));
        long sunrise = day.timeOf(Day.Event.SUNRISE);
        long sunset = day.timeOf(Day.Event.SUNSET);
        long minutes = rise == null ? 0 : Duration.between(rise, set).toMinutes();
        if (minutes > 120 && minutes < 22 * 60) {
            assertThat(sunrise).isCloseTo(rise.toEpochMilli(), within(MINUTE / 2));
            assertThat(sunset).isCloseTo(set.toEpochMilli(), within(MINUTE / 2));
        } else {
            boolean summer = date.getMonthValue() > 3 && date.getMonthValue() < 10;
            assertThat(Duration.ofMillis(sunset - sunrise)).hasHours(summer ? 22 : 2);
        }
    }

    /** The days when the clocks change are among them. */
    @ParameterizedTest
    @CsvSource({"America/Guayaquil,'-0.18,-78.47'", "Europe/Berlin,'52.52,13.4'", "Europe/Oslo,'69.65,18.96'"})
    void aWholeYearHasNoJumpsBrightNoonsAndDimNights(ZoneId zone, String place) {
        long[] now = {LocalDate.of(2027, 1, 1).atStartOfDay(zone).toInstant().toEpochMilli()};
        Sky sky = new Sky(() -> now[0]);
        Optional<Place> here = Optional.of(Place.parse(place));
        sky.useZone(() -> zone);
        sky.usePlace(() -> here);
        DayCurve.White before = sky.whiteOf(DayCurve.USUAL);
        List<String> faults = new ArrayList<>();
        for (int step = 0; step < 365 * 24 * 6; step++) {
            now[0] += 10 * MINUTE;
            DayCurve.White white = sky.whiteOf(DayCurve.USUAL);
            ZonedDateTime time = Instant.ofEpochMilli(now[0]).atZone(zone);
            // The steepest parts take half an hour, for 60 points of brightness or 50 of white.
            if (Math.abs(white.brightness() - before.brightness()) > 21
                    || Math.abs(white.temperature().percent()
                                    - before.temperature().percent())
                            > 18
                    || (time.getHour() < 5
                            && !white.color()
                                    .equals(Temperature.ofKelvin(2000).color().withBrightness(10)))
                    || (time.getHour() == 12
                            && (white.brightness() < 100 || white.temperature().kelvin() < 4500))) {
                faults.add(time + " " + white);
            }
            before = white;
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void withoutALocationTheSunRisesAtSix() {
        assertThat(at(OWN, null, "2027-06-21T06:00")).isEqualTo("2200 K 30%");
        assertThat(at(OWN, null, "2027-06-21T09:00")).isEqualTo("3150 K 65%");
        assertThat(at(OWN, null, "2027-06-21T19:00")).isEqualTo("2700 K 70%");
    }

    @Test
    void aClockTimeHoldsOnTheDaysWhenTheClocksChange() {
        for (String date : List.of("2027-03-28", "2027-10-31")) {
            assertThat(at(OWN, "52.52,13.4", date + "T23:00")).isEqualTo("2000 K 10%");
        }
    }

    @Test
    void aLateSunsetDoesNotBrightenTheLightAfterBedtime() {
        assertThat(at(OWN, "63.4,10.4", "2027-06-21T22:30")).isEqualTo("2700 K 70%");
        assertThat(at(OWN, "63.4,10.4", "2027-06-22T00:40")).startsWith("20").contains(" K 18");
    }

    @Test
    void aLastPointMayLieAfterMidnight() {
        String curve = "07:00 3000 K 50%; sunset 3000 K 100%; 01:00 2000 K 30%";
        assertThat(at(curve, null, "2027-01-10T18:00")).isEqualTo("3000 K 100%");
        assertThat(at(curve, null, "2027-01-10T01:00")).isEqualTo("2000 K 30%");
    }

    @Test
    void itIsReadAsPeopleTypeIt() {
        assertThat(DayCurve.parse(
                        " Sunrise: 2200K 30 %,NOON 5500k100%\nsunset + 60 min 2700 K 70%; 23.00 2000 K, 10%;"))
                .isEqualTo(DayCurve.parse(OWN));
        assertThat(DayCurve.parse("sunset-1h30m 2700 K 70%").points().get(0).offset())
                .hasMinutes(-90);
    }

    @ParameterizedTest
    @CsvSource({
        "sunsett 2700 K 70%,sunset",
        "noon 5500 K,a brightness",
        "noon 5500 K 0%,above 0",
        "25:00 2000 K 5%,from 0 to 24",
        "noon+7h 2000 K 5%,from 0 to 6 h",
        "noon red,Each needs",
        ";,from 1 to 48"
    })
    void aWrongPointIsNamed(String curve, String message) {
        assertThatThrownBy(() -> DayCurve.parse(curve))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
