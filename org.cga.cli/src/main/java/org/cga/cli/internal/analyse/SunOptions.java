package org.cga.cli.internal.analyse;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.FlagValues;
import org.cga.runtime.Model;
import org.cga.scene.sun.Clock;
import org.cga.scene.sun.Place;
import org.cga.scene.sun.SunDay;
import picocli.CommandLine.Option;

/** The flags that give the sun a day, a time and a place. */
final class SunOptions {
  @Option(names = "--date", paramLabel = "DATE", description = "The sun's day, such as 2025-06-21.")
  private Optional<String> date = Optional.empty();

  @Option(names = "--time", paramLabel = "H:MM", description = "The sun's time of day.")
  private Optional<String> time = Optional.empty();

  @Option(
      names = "--hours",
      paramLabel = "FROM-TO",
      description = "The part of the day whose sun counts, such as 9-15:30 (default: all).")
  private Optional<String> hours = Optional.empty();

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description =
          "Of those times: a name such as Europe/Helsinki, an offset such as UTC+2, or solar.")
  private Optional<String> zone = Optional.empty();

  @Option(
      names = "--place",
      paramLabel = "LAT,LON",
      description = "Where on Earth the model stands (default: where its map lies).")
  private Optional<String> place = Optional.empty();

  /** By each flag, whether it is given. */
  Map<String, Boolean> given() {
    Map<String, Boolean> given = new LinkedHashMap<>();
    given.put("--date", date.isPresent());
    given.put("--time", time.isPresent());
    given.put("--hours", hours.isPresent());
    given.put("--time-zone", zone.isPresent());
    given.put("--place", place.isPresent());
    return given;
  }

  /** Fails for flags that make no sense, before any time is spent. */
  void check() {
    date();
    minute();
    span();
    clock();
    typedPlace();
  }

  private LocalDate date() {
    return FlagValues.read(
        "--date",
        date.orElseThrow(
            () -> CommandFailure.wrongUsage("the sun needs a day, such as --date 2025-03-20")),
        SunDay::parseDate);
  }

  Optional<Integer> minute() {
    return time.map(text -> FlagValues.read("--time", text, SunDay::parseTime));
  }

  /** The first minute that counts, and the one at which that ends. */
  List<Integer> span() {
    return hours
        .map(text -> FlagValues.read("--hours", text, SunDay::parseSpan))
        .orElse(List.of(0, SunDay.MINUTES));
  }

  private Clock clock() {
    if (zone.isEmpty() && (time.isPresent() || hours.isPresent())) {
      throw CommandFailure.wrongUsage(
          "a time of day needs --time-zone: a name such as Europe/Helsinki, an offset such as UTC+2, or solar");
    }
    return zone.map(text -> FlagValues.read("--time-zone", text, Clock::parse)).orElse(Clock.SOLAR);
  }

  private Optional<Place> typedPlace() {
    return place.map(text -> FlagValues.read("--place", text, Place::parse));
  }

  SunDay dayOver(List<Model> models, Console console) {
    Place where =
        Place.of(models, typedPlace())
            .orElseThrow(
                () ->
                    CommandFailure.wrongUsage(
                        "the shapes come from no map, so the sun needs --place LAT,LON"));
    SunDay day = new SunDay(where, date(), clock());
    day.doubt().ifPresent(console::warn);
    return day;
  }
}
