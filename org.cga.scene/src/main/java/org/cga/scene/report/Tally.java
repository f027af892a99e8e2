package org.cga.scene.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.Report;

/** The reports of some models, added up in their order. */
final class Tally {
  private final Map<String, Report> reports = new HashMap<>();

  void add(Model model) {
    model.reports().forEach((key, report) -> reports.merge(key, report, Report::plus));
  }

  Map<String, Report> reports() {
    return reports;
  }

  /** The sum of a key, or the count of {@code KEY.n}; empty if no such thing was reported. */
  Optional<Double> valueOf(String name) {
    if (!reports.containsKey(name) && name.endsWith(ReportTable.COUNT)) {
      return report(name.substring(0, name.length() - ReportTable.COUNT.length()))
          .map(it -> (double) it.count());
    }
    return report(name).flatMap(Report::numbers).map(Report.Statistics::sum);
  }

  Optional<Double> countOf(String key, String text) {
    return report(key).map(it -> it.texts().get(text)).map(Long::doubleValue);
  }

  private Optional<Report> report(String key) {
    return Optional.ofNullable(reports.get(key));
  }
}
