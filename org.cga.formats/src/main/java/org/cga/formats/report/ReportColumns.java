package org.cga.formats.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cga.runtime.Report;
import org.cga.runtime.value.Value;

/** A model's reports as the single values that a feature can hold. */
public final class ReportColumns {
  private ReportColumns() {}

  /** A new map with the sum, or the texts, of each report; perhaps with its statistics too. */
  public static Map<String, Value> of(Map<String, Report> reports, boolean withStatistics) {
    Map<String, Value> results = new LinkedHashMap<>();
    reports.forEach((key, report) -> add(key, report, withStatistics, results));
    return results;
  }

  private static void add(
      String key, Report report, boolean withStatistics, Map<String, Value> results) {
    report.numbers().ifPresent(numbers -> results.put(key, Value.of(numbers.sum())));
    if (!report.texts().isEmpty()) {
      results.put(
          report.numbers().isPresent() ? key + ".texts" : key,
          Value.of(String.join("; ", report.texts().keySet())));
    }
    if (withStatistics) {
      results.put(key + ".n", Value.of((double) report.count()));
      report
          .numbers()
          .ifPresent(
              numbers -> {
                results.put(key + ".min", Value.of(numbers.min()));
                results.put(key + ".max", Value.of(numbers.max()));
                results.put(key + ".avg", Value.of(numbers.average()));
              });
    }
  }
}
