package org.cga.scene.analysis;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.text.NumberText;
import org.cga.scene.analysis.SunGauge.Kind;
import org.cga.scene.analysis.SunGauge.Tally;
import org.cga.scene.analysis.surface.Setting;
import org.cga.scene.analysis.surface.Survey;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.report.PlainTable;
import org.cga.scene.report.ReportTable;
import org.cga.scene.sun.SunDay;

/**
 * For how long the sun shines on the ground, the facades and the roofs, under a clear sky.
 *
 * @param from the first minute of the day that counts
 * @param to the minute at which that ends
 * @param enough the table tells the share of each area that gets so many hours
 */
public record SunHours(SunDay day, int from, int to, double enough, Sampling sampling)
    implements Analysis {
  public static final double USUALLY_ENOUGH = 2;

  private static final int USUAL_CELLS = 200_000;
  private static final int MOST_CLASSES = 13;
  private static final int SHADE = 0x1c2148;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  public SunHours {
    if (from >= to) {
      throw new IllegalArgumentException("the hours must end after they begin");
    }
    checkedEnough(enough);
  }

  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  public static double checkedEnough(double hours) {
    if (!(hours > 0 && hours <= 24)) {
      throw new IllegalArgumentException("enough sun is more than 0 hours, and 24 at most");
    }
    return hours;
  }

  @Override
  public Findings of(Plan plan, SceneMonitor monitor) {
    List<SunDay.Spell> spells = day.spells(from, to);
    double daylight = spells.stream().mapToInt(SunDay.Spell::minutes).sum() / 60.0;
    Scale scale = scaleUpTo(daylight);
    Setting setting = plan.setting(sampling.around(), monitor::isCancelled);
    Survey survey = new Survey(setting, sampling.cellSize(), USUAL_CELLS);
    List<Survey.Batch<SunGauge>> batches =
        survey.measure(() -> new SunGauge(setting, this, spells, scale), monitor);
    List<PlainTable.Row> rows = rowsOf(plan, batches);
    return new Findings(
        caption(daylight, survey.cellSize()),
        scale,
        batches.stream().map(Survey.Batch::tiles).toList(),
        List.of(),
        new PlainTable(
            List.of("Layer", "Shape", "Surface"),
            List.of(
                "Area m2",
                "Mean h",
                "Least h",
                "Most h",
                "% with " + NumberText.format(enough) + " h"),
            rows),
        (int) rows.stream().filter(SunHours::isSum).count(),
        spells.isEmpty() ? List.of("The sun is not up in that time.") : List.of());
  }

  private static Scale scaleUpTo(double hours) {
    double step = 0.25;
    while (hours / step > MOST_CLASSES) {
      step *= 2;
    }
    double width = step;
    double[] least =
        IntStream.range(0, Math.max(1, (int) Math.ceil(hours / step)))
            .mapToDouble(index -> index * width)
            .toArray();
    return Scale.of(Scale.DARK_TO_BRIGHT, "", least).after("none", SHADE);
  }

  private List<String> caption(double daylight, double cellSize) {
    String span =
        from == 0 && to == SunDay.MINUTES
            ? ""
            : ", " + SunDay.timeText(from) + " to " + SunDay.timeText(to) + " " + day.clock();
    return List.of(
        "Hours of sun on " + DATE.format(day.date()) + span,
        String.format(
            Locale.ROOT,
            "%s; the sun is up for %.1f h; cells of %s m",
            day.place(),
            daylight,
            NumberText.format(cellSize)));
  }

  private static List<PlainTable.Row> rowsOf(Plan plan, List<Survey.Batch<SunGauge>> batches) {
    Map<List<String>, Map<Kind, Tally>> sums = new LinkedHashMap<>();
    for (Survey.Batch<SunGauge> batch : batches) {
      batch
          .gauge()
          .tallies()
          .forEach(
              (key, tally) -> {
                for (List<String> row : plan.rowsOf(key.owner())) {
                  sums.computeIfAbsent(row, any -> new EnumMap<>(Kind.class))
                      .merge(key.kind(), tally, Tally::plus);
                }
              });
    }
    List<PlainTable.Row> rows = new ArrayList<>();
    sums.forEach(
        (names, kinds) ->
            kinds.forEach(
                (kind, tally) ->
                    rows.add(
                        new PlainTable.Row(
                            List.of(names.get(0), names.get(1), kind.toString()),
                            tally.numbers()))));
    rows.sort(Comparator.comparing(row -> !isSum(row)));
    return rows;
  }

  private static boolean isSum(PlainTable.Row row) {
    return row.names().get(1).equals(ReportTable.TOTAL);
  }
}
