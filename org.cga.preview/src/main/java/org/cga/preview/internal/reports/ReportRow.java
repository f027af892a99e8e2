package org.cga.preview.internal.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.scene.report.Figure;

/**
 * A row of the statistics. Keys with a common part before their last dot stand under it, and the
 * strings reported under a key stand under that.
 *
 * @param figure the name of what it stands for in a table; for a group, that of its first member
 * @param share this row's part of its group, from 0 to 1
 * @param grouped whether the share is a part of a whole, and so worth a percentage
 */
record ReportRow(
    String name,
    String figure,
    Report report,
    double share,
    boolean grouped,
    List<ReportRow> children) {

  /** The reports of all models together. */
  static List<ReportRow> of(List<Model> models) {
    Map<String, Map<String, Report>> groups = new TreeMap<>();
    for (Model model : models) {
      model
          .reports()
          .forEach(
              (key, report) ->
                  groups
                      .computeIfAbsent(groupOf(key), group -> new TreeMap<>())
                      .merge(key, report, Report::plus));
    }
    List<ReportRow> rows = new ArrayList<>();
    groups.forEach((name, members) -> rows.add(group(name, members)));
    return rows;
  }

  /** The key up to its last dot. */
  private static String groupOf(String key) {
    int dot = key.lastIndexOf('.');
    return dot > 0 ? key.substring(0, dot) : key;
  }

  private static ReportRow group(String name, Map<String, Report> members) {
    Report total = members.values().stream().reduce(Report::plus).orElseThrow();
    if (members.keySet().equals(Set.of(name))) {
      return ofKey(name, name, total, 0, false);
    }
    double whole = members.values().stream().mapToDouble(ReportRow::magnitude).sum();
    List<ReportRow> children = new ArrayList<>();
    members.forEach(
        (key, report) -> {
          String member = key.equals(name) ? key : key.substring(name.length() + 1);
          double share = whole > 0 ? magnitude(report) / whole : 0;
          children.add(ofKey(member, key, report, share, true));
        });
    return new ReportRow(name, children.get(0).figure, total, 0, false, children);
  }

  private static ReportRow ofKey(
      String name, String key, Report report, double share, boolean grouped) {
    List<ReportRow> texts = texts(key, report);
    String figure = report.numbers().isPresent() || texts.isEmpty() ? key : texts.get(0).figure;
    return new ReportRow(name, figure, report, share, grouped, texts);
  }

  private static List<ReportRow> texts(String key, Report report) {
    List<ReportRow> rows = new ArrayList<>();
    report
        .texts()
        .forEach(
            (text, count) -> {
              Report alone = new Report(Optional.empty(), Map.of(text, count));
              double share = (double) count / report.count();
              rows.add(
                  new ReportRow(
                      '"' + text + '"', Figure.nameOf(key, text), alone, share, true, List.of()));
            });
    return rows;
  }

  private static double magnitude(Report report) {
    return report.numbers().map(numbers -> Math.abs(numbers.sum())).orElse((double) report.count());
  }

  /** A statistic of the numbers; empty if only strings were reported. */
  String statistic(ToDoubleFunction<Report.Statistics> which) {
    return report
        .numbers()
        .map(numbers -> Labels.number(which.applyAsDouble(numbers), 2))
        .orElse("");
  }
}
