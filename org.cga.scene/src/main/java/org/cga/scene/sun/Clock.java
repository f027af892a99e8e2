package org.cga.scene.sun;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cga.runtime.text.Suggestions;

/**
 * What a time of day means: that of a time zone, with its summer time, or else solar time, at whose
 * 12:00 the sun is highest.
 */
public record Clock(Optional<ZoneId> zone) {
  public static final Clock SOLAR = new Clock(Optional.empty());

  private static final String SOLAR_NAME = "solar time";
  private static final double SECONDS_PER_DEGREE = 240;
  private static final double SECONDS_PER_DAY = 86_400;

  /** The most by which a country's clocks differ from its solar time, in degrees. */
  private static final double FARTHEST_ZONE = 55;

  /**
   * Reads {@code solar}, {@code Europe/Helsinki}, {@code Helsinki} or {@code UTC+2}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Clock parse(String text) {
    String name = text.strip().replace(' ', '_').toUpperCase(Locale.ROOT);
    if (name.equals("SOLAR") || name.equals("SOLAR_TIME")) {
      return SOLAR;
    }
    // The names under Etc have the opposite sign, so GMT+2 must not find one.
    List<String> named =
        Stream.concat(regions(), ZoneId.getAvailableZoneIds().stream().filter(text::equals))
            .filter(id -> ("/" + id).toUpperCase(Locale.ROOT).endsWith("/" + name))
            .toList();
    try {
      return new Clock(Optional.of(ZoneId.of(named.isEmpty() ? name : named.get(0))));
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException(
          "a time zone is 'solar', a name such as Europe/Helsinki or an offset such as UTC+2, not '"
              + text
              + "'"
              + Suggestions.didYouMean(text, regions().toList()));
    }
  }

  private static Stream<String> regions() {
    return new TreeSet<>(ZoneId.getAvailableZoneIds())
        .stream().filter(id -> id.contains("/") && !id.matches("(Etc|SystemV)/.*"));
  }

  /** Solar time, and the zones whose clocks could be those of a place. */
  public static List<Clock> near(Place place, LocalDate day) {
    return Stream.concat(
            Stream.of(SOLAR),
            regions()
                .map(id -> new Clock(Optional.of(ZoneId.of(id))))
                .filter(clock -> clock.suits(place, day)))
        .toList();
  }

  /** Whether the sun is highest there within a few hours of its noon. */
  boolean suits(Place place, LocalDate day) {
    LocalDateTime noon = day.atTime(12, 0);
    double apart = instantOf(noon, place).getEpochSecond() - solar(noon, place).getEpochSecond();
    return Math.abs(Math.IEEEremainder(apart, SECONDS_PER_DAY))
        <= FARTHEST_ZONE * SECONDS_PER_DEGREE;
  }

  public Instant instantOf(LocalDateTime time, Place place) {
    return zone.map(it -> time.atZone(it).toInstant()).orElseGet(() -> solar(time, place));
  }

  private static Instant solar(LocalDateTime time, Place place) {
    Instant mean =
        time.toInstant(ZoneOffset.UTC)
            .minusSeconds(Math.round(place.longitude() * SECONDS_PER_DEGREE));
    return mean.minusSeconds(Math.round(Ephemeris.at(mean).equationOfTime()));
  }

  /** In a form that {@link #parse} reads. */
  @Override
  public String toString() {
    return zone.map(ZoneId::getId).orElse(SOLAR_NAME);
  }
}
