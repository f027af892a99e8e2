package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.scene.BareShapes;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.SceneResult;

/** The models of one scenario after one derivation, with their trees indexed. Immutable. */
public final class DerivedModel {
  private final DerivationRequest request;
  private final SceneResult result;
  private final List<DerivedShape> shapes;
  private final Compiled compiled;
  private final ShapeTreeIndex index;
  private final Optional<DerivedModel> compared;
  private final Duration elapsed;
  private final List<Model> models;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<ShapeKey, DerivedShape> byKey = new HashMap<>();
  private final IdentityHashMap<ShapeNode, DerivedShape> byRoot = new IdentityHashMap<>();

  /**
   * What the rule files gave.
   *
   * @param programs for a file with errors, its last good one
   * @param broken the files whose present text gives no program
   * @param texts the text that the open editors had, to which source spans refer
   */
  record Compiled(Map<Path, Program> programs, Set<Path> broken, Map<Path, String> texts) {}

  /** The shapes are those of the result, of which one may have a more detailed model. */
  DerivedModel(
      DerivationRequest request,
      SceneResult result,
      List<DerivedShape> shapes,
      Compiled compiled,
      ShapeTreeIndex index,
      Optional<DerivedModel> compared,
      Duration elapsed) {
    this.request = request;
    this.result = result;
    this.shapes = List.copyOf(shapes);
    this.compiled = compiled;
    this.index = index;
    this.compared = compared;
    this.elapsed = elapsed;
    models = shapes.stream().map(DerivedShape::model).toList();
    Set<String> warned = new HashSet<>();
    for (DerivedShape shape : shapes) {
      byKey.put(shape.key(), shape);
      shape.model().tree().ifPresent(root -> byRoot.put(root, shape));
      shape.model().diagnostics().stream()
          .filter(problem -> problem.isError() || warned.add(problem.toString()))
          .forEach(diagnostics::add);
    }
  }

  public DerivationRequest request() {
    return request;
  }

  public SceneResult result() {
    return result;
  }

  /** The scenario that stands beside this one. */
  public Optional<DerivedModel> compared() {
    return compared;
  }

  public List<DerivedShape> shapes() {
    return shapes;
  }

  public List<Model> models() {
    return models;
  }

  /** The root of each model's shape tree. */
  public List<ShapeNode> roots() {
    return rootsOf(shapes);
  }

  static List<ShapeNode> rootsOf(List<DerivedShape> shapes) {
    return shapes.stream().flatMap(shape -> shape.model().tree().stream()).toList();
  }

  public ShapeTreeIndex index() {
    return index;
  }

  public Duration elapsed() {
    return elapsed;
  }

  public Optional<DerivedShape> find(ShapeKey key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** The initial shape that a shape comes from. */
  public Optional<DerivedShape> initialShapeOf(ShapeNode shape) {
    return Optional.ofNullable(byRoot.get(ShapeTrees.pathTo(shape).get(0)));
  }

  public Optional<Model> modelOf(ShapeNode shape) {
    return initialShapeOf(shape).map(DerivedShape::model);
  }

  /** This model without the other initial shapes. */
  public DerivedModel only(DerivedShape shape) {
    List<DerivedShape> one = List.of(shape);
    return new DerivedModel(
        request,
        result,
        one,
        compiled,
        ShapeTreeIndex.of(rootsOf(one), List.of(index)),
        Optional.empty(),
        elapsed);
  }

  /** The shape that is being debugged, or else the first that has rules. */
  public Optional<DerivedShape> leadingShape() {
    return request
        .traced()
        .flatMap(this::find)
        .or(() -> shapes.stream().filter(it -> it.shape().hasRules()).findFirst());
  }

  /** The program of the {@link #leadingShape}. */
  public Program program() {
    return leadingShape().map(it -> it.shape().program()).orElse(BareShapes.PROGRAM);
  }

  /** The program of one of the scene's rule files, if that has ever compiled. */
  public Optional<Program> programOf(Path ruleFile) {
    return Optional.ofNullable(compiled.programs.get(ruleFile));
  }

  public Map<Path, String> texts() {
    return compiled.texts;
  }

  /** False if a layer or a rule file is lacking, or has more shapes than the preview reads. */
  public boolean isWhole() {
    return lacks().isEmpty();
  }

  /** What is known to be wrong with the models, though they are shown. */
  public Optional<Flaw> flaw() {
    return models.stream()
        .flatMap(model -> model.flaws().stream())
        .map(Flaw.Finding::flaw)
        .findFirst();
  }

  /** The errors in the present text of the rule files. */
  public List<Diagnostic> ruleErrors() {
    return result.problems().stream().flatMap(it -> it.causes().stream()).distinct().toList();
  }

  /** Whether a rule file gives no program now, so that its shapes keep older models or none. */
  public boolean hasBrokenRules() {
    return !compiled.broken.isEmpty();
  }

  /** Why a part of the scene is lacking, besides errors in rule files. */
  public List<String> lacks() {
    return messages(problem -> problem.isError() && problem.causes().isEmpty());
  }

  /** Warnings about the initial shapes. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(messages(problem -> !problem.isError()));
    if (simplified() > 0) {
      notes.add(
          "There are too many leaves to show, so plain blocks stand for %s. Select one to see its model. Reports count them all."
              .formatted(Labels.count(simplified(), "initial shape")));
    }
    return notes;
  }

  /** How many shapes are drawn as plain blocks. */
  public long simplified() {
    return shapes.stream().filter(DerivedShape::isSimplified).count();
  }

  private List<String> messages(Predicate<SceneProblem> wanted) {
    return result.problems().stream()
        .filter(wanted)
        .map(problem -> request.isScene() ? problem.text() : problem.message())
        .toList();
  }

  /** What went wrong while the rules ran. A warning that many initial shapes share comes once. */
  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }

  /** Whether one of the rule files is this file or imports it. */
  public boolean isMadeFrom(Path file) {
    return compiled.programs.values().stream().anyMatch(program -> isMadeFrom(program, file));
  }

  /** The shapes whose rule file is this file or imports it. */
  public Stream<DerivedShape> shapesMadeFrom(Path file) {
    IdentityHashMap<Program, Boolean> known = new IdentityHashMap<>();
    return shapes.stream()
        .filter(it -> known.computeIfAbsent(it.shape().program(), own -> isMadeFrom(own, file)));
  }

  private static boolean isMadeFrom(Program program, Path file) {
    return program.info().sources().stream()
        .anyMatch(source -> Locations.of(source.uri()).equals(Optional.of(file)));
  }

  @Override
  public String toString() {
    return "Derived from " + request.file();
  }
}
