package org.cga.formats.gis;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.formats.report.ReportColumns;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.value.Value;

/** What a map shows of a model: its lot or its footprint, and its reports. */
final class ModelFeatures {
  private static final Option GEOMETRY =
      Option.choice(
          "geometry",
          "Whether a feature is the initial shape, or the outline of what was built on it as seen from above.",
          "lot",
          "footprint");
  private static final Option MIN_HEIGHT =
      Option.number(
              "min-height",
              "Faces that rise less than this many metres above the lot, such as lawns, are no part of a footprint.",
              0.5,
              new Option.Range(0, 1000, false))
          .enabledIf(ModelFeatures::wantsFootprints);
  private static final Option SYMBOLS =
      Option.text(
              "symbols",
              "The leaves that make up a footprint, between commas; if none is named, all do.",
              "")
          .enabledIf(ModelFeatures::wantsFootprints);
  private static final Option STATISTICS =
      Option.flag(
          "statistics", "Besides the sum of each report, write its n, min, max and avg.", false);

  static final List<Option> OPTIONS = List.of(GEOMETRY, MIN_HEIGHT, SYMBOLS, STATISTICS);

  private final Options options;

  ModelFeatures(Options options) {
    this.options = options;
  }

  private static boolean wantsFootprints(Options options) {
    return options.text(GEOMETRY).equals("footprint");
  }

  Mesh planOf(Model model) {
    return wantsFootprints(options) ? footprintOf(model) : model.initialShape().geometry();
  }

  private Mesh footprintOf(Model model) {
    List<String> symbols =
        Stream.of(options.text(SYMBOLS).split(",", -1))
            .map(String::strip)
            .filter(it -> !it.isEmpty())
            .toList();
    return PlanOutline.of(
        model,
        leaf -> symbols.isEmpty() || symbols.contains(leaf.symbol()),
        options.number(MIN_HEIGHT));
  }

  Map<String, Value> resultsOf(Model model) {
    Map<String, Value> results = ReportColumns.of(model.reports(), options.flag(STATISTICS));
    model.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> results.put(FeatureTable.ERROR, Value.of(error.message())));
    return results;
  }
}
