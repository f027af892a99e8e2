package org.cga.spark;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Sums results up. Of the messages it keeps the first few in alphabetical order. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_MESSAGES = 20;

  final TreeSet<String> warnings = new TreeSet<>();
  final TreeSet<String> errors = new TreeSet<>();
  final TreeSet<String> refusals = new TreeSet<>();
  private final HashMap<String, Long> counts = new HashMap<>();

  Tally add(Result result) {
    if (result instanceof Result.Warning warning) {
      keep(warnings, List.of(warning.message()));
    } else if (result instanceof Result.Refusal refusal) {
      keep(refusals, List.of(refusal.message()));
    } else if (result instanceof Result.Line line) {
      String status = ReportTable.text(line.row(), "status");
      counts.merge(status, 1L, Long::sum);
      keep(warnings, ReportTable.warningsOf(line.row()));
      if (status.equals(ReportTable.FAILED)) {
        keep(errors, List.of(ReportTable.text(line.row(), "error")));
      }
    }
    return this;
  }

  Tally add(Tally other) {
    other.counts.forEach((status, count) -> counts.merge(status, count, Long::sum));
    keep(warnings, other.warnings);
    keep(errors, other.errors);
    keep(refusals, other.refusals);
    return this;
  }

  long count(String status) {
    return counts.getOrDefault(status, 0L);
  }

  private static void keep(NavigableSet<String> kept, Collection<String> messages) {
    kept.addAll(messages);
    while (kept.size() > MOST_MESSAGES) {
      kept.pollLast();
    }
  }
}
