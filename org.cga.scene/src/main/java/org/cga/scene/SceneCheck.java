package org.cga.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.scene.document.Cascade;
import org.cga.scene.document.SceneDocument;

/**
 * Finds what is amiss with a scene by reading its rule files and layers. It derives only the trials
 * for a target.
 */
public final class SceneCheck {
  private SceneCheck() {}

  /** The problems of these scenarios, each once. */
  public static List<SceneProblem> of(
      SceneDocument scene, Collection<Optional<String>> scenarios, RuleCompiler compiler) {
    List<SceneProblem> problems = new ArrayList<>();
    KeptLayers layers = new KeptLayers();
    for (Optional<String> scenario : scenarios) {
      Pipeline pipeline =
          Pipeline.of(scene, scenario, compiler, Generator.builder(), problems::add);
      Set<Cascade> checked = new HashSet<>();
      for (SceneShape shape : pipeline.readAll(layers, () -> false).shapes()) {
        String layer = shape.key().layer();
        if (shape.hasRules() && checked.add(shape.cascade())) {
          SettingsCheck.problemsOf(shape.program(), shape.choices())
              .forEach(message -> problems.add(SceneProblem.error(layer, message)));
        }
        shape
            .assignment()
            .shape()
            .failure()
            .map(InitialShape.Failure::message)
            .ifPresent(
                cause ->
                    problems.add(
                        SceneProblem.error(layer, "'" + shape.id() + "' fails: " + cause)));
      }
    }
    return problems.stream().distinct().toList();
  }
}
