package org.cga.cli.internal.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.SceneArguments;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.RuleCompiler;
import org.cga.scene.SceneCheck;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;

/** The problems of a scene's rule files, and its own at the lines of their layers. */
final class SceneDiagnostics {
  private static final String CODE = "scene";

  private SceneDiagnostics() {}

  /** Without a scenario, it checks the base and all of them. */
  static List<Diagnostic> of(Path file, Optional<String> scenario, ProjectOptions project)
      throws IOException {
    Resource place = FolderWorkspace.open(file);
    SceneDocument scene;
    try {
      scene = SceneFile.read(file);
    } catch (SceneFile.Damaged damaged) {
      return List.of(Diagnostic.error(at(place, damaged.line()), CODE, damaged.problem()));
    }
    List<Optional<String>> scenarios =
        scenario.isPresent()
            ? List.of(SceneArguments.scenario(scene, "--scenario", scenario))
            : Stream.concat(
                    Stream.of(scenario), scene.scenarios().keySet().stream().map(Optional::of))
                .toList();
    List<Diagnostic> found = new ArrayList<>();
    RuleCompiler compiler = SceneArguments.compiler(project, it -> found.addAll(it.diagnostics()));
    Map<String, Integer> lines = SceneFile.linesOfLayers(file);
    for (SceneProblem problem : SceneCheck.of(scene, scenarios, compiler)) {
      SourceSpan span = at(place, lines.getOrDefault(problem.layer(), 1));
      if (!problem.isError()) {
        found.add(Diagnostic.warning(span, CODE, problem.text()));
      } else if (problem.causes().isEmpty()) {
        found.add(Diagnostic.error(span, CODE, problem.text()));
      }
    }
    return found;
  }

  private static SourceSpan at(Resource file, int line) {
    return new SourceSpan(file, 0, 0, line, 1);
  }
}
