package org.cga.scene.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SunDayTest {
  private static final Place HELSINKI = new Place(60.17, 24.94, 0);

  /**
   * Bearing and elevation by astral 3.2, which has NOAA's equations, and then by pvlib 0.16, which
   * has NREL's algorithm. Summer time began in Helsinki on 30 March 2025.
   */
  @ParameterizedTest
  @CsvSource({
    "60.17, 24.94, Europe/Helsinki, 2025-06-21T13:00, 171.548, 53.078, 171.554, 53.077",
    "60.17, 24.94, Europe/Helsinki, 2025-12-21T10:00, 148.594, 2.057, 148.598, 2.053",
    "60.17, 24.94, Europe/Helsinki, 2025-03-30T09:00, 109.102, 15.082, 109.102, 15.079",
    "60.17, 24.94, Europe/Helsinki, 2025-03-29T09:00, 123.321, 21.380, 123.322, 21.377",
    "-33.87, 151.21, Australia/Sydney, 2024-02-29T17:30, 277.331, 24.564, 277.326, 24.560",
    "39.74, -105.18, America/Denver, 2003-10-17T12:30, 174.754, 40.837, 174.751, 40.837",
    "-0.18, -78.47, America/Guayaquil, 2050-11-03T08:15, 108.139, 33.122, 108.136, 33.112",
    "78.22, 15.63, Arctic/Longyearbyen, 2025-06-21T00:30, 353.154, 11.823, 353.158, 11.822",
    "28.61, 77.21, Asia/Kolkata, 1950-04-15T17:45, 274.286, 12.598, 274.285, 12.600",
    "1.87, -157.43, Pacific/Kiritimati, 2025-09-01T07:00, 81.808, 7.824, 81.810, 7.822"
  })
  void theSunStandsWhereOtherProgramsHaveIt(
      double latitude,
      double longitude,
      String zone,
      LocalDateTime time,
      double noaaBearing,
      double noaaElevation,
      double nrelBearing,
      double nrelElevation) {
    SunPosition sun =
        new SunDay(new Place(latitude, longitude, 0), time.toLocalDate(), Clock.parse(zone))
            .positionAt(60 * time.getHour() + time.getMinute());

    assertThat(sun.bearing()).isCloseTo(noaaBearing, within(0.002));
    assertThat(sun.elevation()).isCloseTo(noaaElevation, within(0.002));
    assertThat(sun.bearing()).isCloseTo(nrelBearing, within(0.015));
    assertThat(sun.elevation()).isCloseTo(nrelElevation, within(0.015));
  }

  /** The minutes in which pvlib has the sun's middle above the horizon. */
  @ParameterizedTest
  @CsvSource({"2025-03-20, 729", "2025-12-21, 342", "2025-06-21, 1128"})
  void spellsFillTheDaylight(LocalDate date, int minutes) {
    assertThat(minutesOf(new SunDay(HELSINKI, date, Clock.parse("helsinki"))))
        .isCloseTo(minutes, within(1));
  }

  @Test
  void polarDaysHaveNoEndAndPolarNightsNoSun() {
    Place svalbard = new Place(78.22, 15.63, 0);
    assertThat(minutesOf(new SunDay(svalbard, LocalDate.of(2025, 6, 21), Clock.SOLAR)))
        .isEqualTo(1440);
    assertThat(minutesOf(new SunDay(svalbard, LocalDate.of(2025, 12, 21), Clock.SOLAR))).isZero();
  }

  @Test
  void atNoonOfSolarTimeTheSunIsDueSouthAllYear() {
    for (int month = 1; month <= 12; month++) {
      SunDay day = new SunDay(HELSINKI, LocalDate.of(2025, month, 3), Clock.parse("Solar"));
      assertThat(day.positionAt(12 * 60).bearing()).isCloseTo(180, within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTC+2", "gmt+2", "+02:00", "EET", " europe/helsinki ", "Helsinki"})
  void aZoneIsTypedInManyWays(String zone) {
    assertThat(Clock.parse(zone).instantOf(LocalDateTime.parse("2025-01-10T12:00"), HELSINKI))
        .hasToString("2025-01-10T10:00:00Z");
  }

  @Test
  void aClockFromTheOtherSideOfTheWorldIsDoubted() {
    LocalDate date = LocalDate.of(2025, 6, 21);
    Clock chicago = Clock.parse("Chicago");
    assertThat(new SunDay(Place.parse("41.9,87.6"), date, chicago).doubt()).isPresent();
    assertThat(new SunDay(Place.parse("41.9° N, 87.6° W"), date, chicago).doubt()).isEmpty();
    assertThat(Clock.near(HELSINKI, date))
        .contains(Clock.parse("Helsinki"))
        .doesNotContain(chicago);
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsForm() {
    assertThatThrownBy(() -> Clock.parse("Europe/Helsinky"))
        .hasMessageContaining("'Europe/Helsinki'?");
    assertThatThrownBy(() -> Place.parse("60,17,24,94")).hasMessageContaining("60.17,24.94");
    assertThatThrownBy(() -> Place.parse("124.9,60.1")).hasMessageContaining("latitude");
    assertThatThrownBy(() -> SunDay.parseDate("2025-02-29")).hasMessageContaining("2025-06-21");
    assertThatThrownBy(() -> SunDay.parseTime("24:01")).hasMessageContaining("14:30");
    assertThatThrownBy(() -> SunDay.parseSpan("15-9")).hasMessageContaining("a later one");
  }

  private static int minutesOf(SunDay day) {
    return day.spells(0, SunDay.MINUTES).stream().mapToInt(SunDay.Spell::minutes).sum();
  }
}
