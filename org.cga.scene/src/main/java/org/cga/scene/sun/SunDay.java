package org.cga.scene.sun;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.geometry.Vec3;

/** The sun's way over a place on one day. Times are minutes after the clock's midnight. */
public record SunDay(Place place, LocalDate date, Clock clock) {
  public static final int MINUTES = 24 * 60;

  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2100;
  private static final int MINUTES_PER_SPELL = 10;
  private static final Pattern TIME = Pattern.compile("(\\d{1,2})(?:[:.]([0-5]\\d))?");

  /** A short while for which the sun is taken to stand still, in a direction of the world. */
  public record Spell(Vec3 direction, int minutes) {}

  /**
   * Reads {@code 2025-06-21}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static LocalDate parseDate(String text) {
    LocalDate date;
    try {
      date = LocalDate.parse(text.strip());
    } catch (DateTimeParseException unreadable) {
      throw new IllegalArgumentException(
          "a date is a year, a month and a day such as 2025-06-21, not '" + text + "'");
    }
    if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
      throw new IllegalArgumentException(
          "the sun is known for the years " + FIRST_YEAR + " to " + LAST_YEAR);
    }
    return date;
  }

  /**
   * Reads {@code 9} or {@code 14:30}, up to {@code 24:00}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static int parseTime(String text) {
    Matcher parts = TIME.matcher(text.strip());
    if (parts.matches()) {
      int minute =
          60 * Integer.parseInt(parts.group(1))
              + (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)));
      if (minute <= MINUTES) {
        return minute;
      }
    }
    throw new IllegalArgumentException(
        "a time lies from 0:00 to 24:00, such as 14:30, not '" + text + "'");
  }

  /**
   * Reads {@code 9-15:30} as two minutes.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static List<Integer> parseSpan(String text) {
    List<String> ends = List.of(text.split("[-–]", -1));
    if (ends.size() != 2 || parseTime(ends.get(0)) >= parseTime(ends.get(1))) {
      throw new IllegalArgumentException(
          "hours are a time and a later one, such as 9-15:30, not '" + text + "'");
    }
    return ends.stream().map(SunDay::parseTime).toList();
  }

  /** A message if the clock cannot well be that of the place, as when a sign is wrong. */
  public Optional<String> doubt() {
    return Optional.of("the clocks of " + clock + " are hours away from the sun at " + place)
        .filter(any -> !clock.suits(place, date));
  }

  public static String timeText(int minute) {
    return String.format(Locale.ROOT, "%d:%02d", minute / 60, minute % 60);
  }

  public SunPosition positionAt(int minute) {
    return SunPosition.at(instantAt(minute), place);
  }

  private Instant instantAt(int minute) {
    return clock.instantOf(date.atStartOfDay().plusMinutes(minute), place);
  }

  /** The time between two minutes in which the sun is up, in spells of ten minutes at most. */
  public List<Spell> spells(int from, int to) {
    Instant start = instantAt(from);
    long length = Math.round(Duration.between(start, instantAt(to)).toSeconds() / 60.0);
    List<Spell> spells = new ArrayList<>();
    int run = 0;
    for (int minute = 0; minute <= length; minute++) {
      Instant now = start.plusSeconds(60L * minute);
      boolean isUp = minute < length && SunPosition.at(now.plusSeconds(30), place).elevation() > 0;
      if (run == MINUTES_PER_SPELL || (run > 0 && !isUp)) {
        spells.add(
            new Spell(SunPosition.at(now.minusSeconds(30L * run), place).direction(place), run));
        run = 0;
      }
      run += isUp ? 1 : 0;
    }
    return spells;
  }
}
