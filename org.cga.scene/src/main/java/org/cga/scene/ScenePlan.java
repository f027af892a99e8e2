package org.cga.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;
import org.cga.scene.document.LayerChoices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.Source;

/**
 * One scenario of a scene with its rule files compiled.
 *
 * @param programs those of its rule files that can be used
 * @param isLone whether it stands for a rule file with its settings, so that a layer which cannot
 *     be read ends the run
 * @param given shapes that take the place of such a rule file's own
 */
record ScenePlan(
    SceneDocument scene,
    Optional<String> scenario,
    Map<Path, Program> programs,
    boolean isLone,
    Optional<ShapeSource> given) {

  ScenePlan(
      SceneDocument scene, Optional<String> scenario, Map<Path, Program> programs, boolean isLone) {
    this(scene, scenario, programs, isLone, Optional.empty());
  }

  /** A rule file that cannot be used is an error of each layer that names it. */
  static ScenePlan of(
      SceneDocument scene,
      Optional<String> scenario,
      RuleCompiler compiler,
      Consumer<SceneProblem> problems) {
    ScenePlan plan = new ScenePlan(scene, scenario, new LinkedHashMap<>(), false);
    Map<Path, Optional<SceneProblem>> failures = new HashMap<>();
    for (Layer layer : plan.layers()) {
      for (Path file : plan.ruleFilesOf(layer)) {
        failures
            .computeIfAbsent(file, unused -> plan.compile(file, compiler))
            .map(it -> new SceneProblem(layer.name(), true, it.message(), it.causes()))
            .ifPresent(problems);
      }
    }
    return plan;
  }

  private Optional<SceneProblem> compile(Path file, RuleCompiler compiler) {
    if (!Files.isRegularFile(file)) {
      return Optional.of(SceneProblem.error("", file + ": there is no such rule file"));
    }
    try {
      Compilation compilation = compiler.compile(file);
      compilation.program().ifPresent(program -> programs.put(file, program));
      List<Diagnostic> errors =
          compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
      String message =
          "%s has %d %s"
              .formatted(
                  file.getFileName(), errors.size(), errors.size() == 1 ? "error" : "errors");
      return errors.stream().findAny().map(any -> new SceneProblem("", true, message, errors));
    } catch (IOException unreadable) {
      return Optional.of(SceneProblem.error("", IoProblems.describe(unreadable)));
    }
  }

  /** All that a shape may get. */
  List<Program> allPrograms() {
    return Stream.concat(programs.values().stream(), Stream.of(BareShapes.PROGRAM)).toList();
  }

  /** Those that take part. */
  List<Layer> layers() {
    return scene.layersIn(scenario).stream().filter(Layer::enabled).map(this::withItsLot).toList();
  }

  /** Only then can a raster without a place be stretched over the shapes. */
  boolean hasOneLayerForRules() {
    return layers().stream().filter(it -> it.source().takesRules()).count() == 1;
  }

  private Layer withItsLot(Layer layer) {
    if (!(layer.source() instanceof Source.Lot lot)) {
      return layer;
    }
    Choices usual = usualChoicesOf(layer);
    Optional<String> start =
        usual
            .start()
            .or(() -> usual.rules().map(programs::get).flatMap(it -> it.info().defaultStartRule()));
    Source chosen = new Source.Lot(lot.lot().forStartRule(start), lot.fronts());
    return new Layer(layer.name(), layer.enabled(), chosen, layer.choices());
  }

  /** What the base chooses for a layer, and then what the scenario does. */
  Stream<LayerChoices> choicesOf(Layer layer) {
    return SceneDocument.baseAnd(scenario).stream().map(it -> scene.choicesIn(it, layer.name()));
  }

  /** The rule files that hold for any of a layer's shapes, or for its orphans. */
  List<Path> ruleFilesOf(Layer layer) {
    return choicesOf(layer).reduce((base, own) -> own.over(base)).stream()
        .flatMap(LayerChoices::each)
        .flatMap(choices -> choices.rules().stream())
        .distinct()
        .toList();
  }

  /** What holds for a layer's shapes, unless they are streets or overridden. */
  Choices usualChoicesOf(Layer layer) {
    return choicesOf(layer)
        .map(LayerChoices::all)
        .reduce((base, own) -> own.over(base))
        .orElseThrow();
  }

  /** The shapes that the layer's program brings along, as a CityGen file does. */
  Optional<Iterable<InitialShape>> ownShapesOf(Layer layer) {
    Choices usual = usualChoicesOf(layer);
    return usual.rules().map(programs::get).flatMap(it -> it.ownShapes(usual.seed().orElse(0)));
  }
}
