package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** What one derivation gives out beside shapes: printed lines, reports and problems. */
final class Journal {
  /** Of each code. Warnings that name a computed value can differ for every shape. */
  private static final int WARNINGS_PER_PLACE = 1000;

  private record Place(SourceSpan span, RunCode code) {}

  /** By the level in the tree of the shape whose rule printed them. */
  private final Map<Integer, List<Model.Printed>> printed = new TreeMap<>();

  private final Map<String, Tally> reports = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<Place, Set<String>> warned = new HashMap<>();

  private final Budget budget;

  Journal(Budget budget) {
    this.budget = budget;
  }

  void print(Model.Printed line, int level) {
    budget.spendOutput(line.text());
    printed.computeIfAbsent(level, unused -> new ArrayList<>()).add(line);
  }

  /** Adds a float, a bool or a string to the report of this key. */
  void report(String key, Value value) {
    Tally tally = reports.get(key);
    if (tally == null) {
      budget.spendOutput(key);
      tally = new Tally();
      reports.put(key, tally);
    }
    if (value instanceof StringValue text && !tally.texts.containsKey(text.value())) {
      budget.spendOutput(text.value());
    }
    tally.add(value);
  }

  /** Adds a warning, unless its place has given this one, or very many of its kind, before. */
  void warn(SourceSpan span, RunCode code, String message, Supplier<Diagnostic> warning) {
    Set<String> messages = warned.computeIfAbsent(new Place(span, code), unused -> new HashSet<>());
    if (messages.size() < WARNINGS_PER_PLACE && messages.add(message)) {
      diagnostics.add(warning.get());
    }
  }

  void fail(Diagnostic error) {
    diagnostics.add(error);
  }

  /** Level by level, as CityEngine's console has them, although we derive depth first. */
  List<Model.Printed> printed() {
    return printed.values().stream().flatMap(List::stream).toList();
  }

  List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }

  Map<String, Report> reports() {
    Map<String, Report> finished = new LinkedHashMap<>();
    reports.forEach((key, tally) -> finished.put(key, tally.toReport()));
    return Collections.unmodifiableMap(finished);
  }

  private static final class Tally {
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private final Map<String, Long> texts = new HashMap<>();

    void add(Value value) {
      if (value instanceof FloatValue number) {
        numbers.accept(number.value());
      } else if (value instanceof BoolValue truth) {
        numbers.accept(truth.value() ? 1 : 0);
      } else {
        texts.merge(value.text(), 1L, Long::sum);
      }
    }

    Report toReport() {
      Report.Statistics statistics =
          new Report.Statistics(
              numbers.getCount(), numbers.getSum(), numbers.getMin(), numbers.getMax());
      return new Report(Optional.of(statistics).filter(it -> it.count() > 0), texts);
    }
  }
}
