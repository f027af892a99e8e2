package org.cga.formats.gis;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.formats.report.ReportColumns;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.encode.Preparator;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.value.Value;

/** What a map shows of a model: its lot or its footprint, and its reports. */
final class ModelFeatures {
  private static final Option GEOMETRY =
      Option.choice(
          "geometry",
          "Whether a feature is the initial shape, the outline of what was built on it as seen from above, or all faces of the model, which a Shapefile holds as a multipatch.",
          "lot",
          "footprint",
          "model");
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

  private final Preparator preparator;

  ModelFeatures(EncodeContext context) {
    options = context.options();
    preparator =
        new Preparator(
            Preparation.DEFAULT.withPolygons(Preparation.Polygons.WITHOUT_HOLES),
            new UniqueNames(UnaryOperator.identity()),
            context::warn,
            missingTexture -> {});
  }

  private static boolean wantsFootprints(Options options) {
    return options.text(GEOMETRY).equals("footprint");
  }

  /** Whether features are bodies in space, and no plans. */
  boolean areBodies() {
    return options.text(GEOMETRY).equals("model");
  }

  Mesh planOf(Model model) {
    if (areBodies()) {
      PreparedModel prepared = preparator.prepare(model);
      return Mesh.concat(
              prepared.instances().stream()
                  .flatMap(instance -> instance.prototype().parts().stream())
                  .map(PreparedModel.Part::mesh)
                  .toList())
          .transformed(Transform.translation(prepared.origin()));
    }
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
