package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.ui.projects.Locations;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.scene.SceneShape;

/**
 * The result of one derivation. Immutable.
 *
 * @param shapes the initial shapes, in the order of the models
 * @param isWhole false if the preview stopped before the last initial shape
 * @param notes warnings about the initial shapes
 * @param texts the text that the open editors had, to which source spans refer
 */
public record DerivedModel(
    DerivationRequest request,
    Program program,
    List<SceneShape> shapes,
    List<Model> models,
    boolean isWhole,
    ShapeTreeIndex index,
    List<String> notes,
    Map<Path, String> texts,
    Duration elapsed) {

  /** The root of each model's shape tree. */
  public List<ShapeNode> roots() {
    return rootsOf(models);
  }

  static List<ShapeNode> rootsOf(List<Model> models) {
    return models.stream().flatMap(model -> model.tree().stream()).toList();
  }

  /** The model that a shape belongs to. */
  public Optional<Model> modelOf(ShapeNode shape) {
    Optional<ShapeNode> root = Optional.of(ShapeTrees.pathTo(shape).get(0));
    return models.stream().filter(model -> model.tree().equals(root)).findFirst();
  }

  /** What is known to be wrong with the models, though they are shown. */
  public Optional<Flaw> flaw() {
    return models.stream()
        .flatMap(model -> model.flaws().stream())
        .map(Flaw.Finding::flaw)
        .findFirst();
  }

  /** What went wrong while the rules ran. A warning that many initial shapes share comes once. */
  public List<Diagnostic> diagnostics() {
    Set<String> warned = new HashSet<>();
    List<Diagnostic> problems = new ArrayList<>();
    for (Model model : models) {
      for (Diagnostic problem : model.diagnostics()) {
        if (problem.isError() || warned.add(problem.toString())) {
          problems.add(problem);
        }
      }
    }
    return problems;
  }

  /** Whether the rule file is this file or imports it. */
  public boolean isMadeFrom(Path file) {
    return program().info().sources().stream()
        .anyMatch(source -> Locations.of(source.uri()).equals(Optional.of(file)));
  }

  /** Each derivation has an index of its own, so its shapes need not be compared. */
  @Override
  public boolean equals(Object other) {
    return other instanceof DerivedModel derived && index.equals(derived.index);
  }

  @Override
  public int hashCode() {
    return index.hashCode();
  }

  @Override
  public String toString() {
    return "Derived from " + request.ruleFile();
  }
}
