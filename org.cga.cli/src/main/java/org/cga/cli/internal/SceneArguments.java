package org.cga.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.lang.Compilation;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.scene.Compilers;
import org.cga.scene.RuleCompiler;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.report.ReportTable;

/** What the commands that take a scene have in common. */
public final class SceneArguments {
  private SceneArguments() {}

  /** The scenario that a flag names. The base can be named too, as tables name it. */
  public static Optional<String> scenario(SceneDocument scene, String flag, Optional<String> name) {
    Optional<String> meant =
        name.filter(
            it -> scene.scenarios().containsKey(it) || !it.equalsIgnoreCase(ReportTable.BASE));
    try {
      scene.scenario(meant);
      return meant;
    } catch (IllegalArgumentException unknown) {
      throw CommandFailure.wrongUsage(flag + ": " + unknown.getMessage());
    }
  }

  /** It compiles each file once, and then tells the listener. */
  public static RuleCompiler compiler(ProjectOptions project, Consumer<Compilation> listener) {
    Map<Path, Compilation> done = new HashMap<>();
    return file -> {
      if (!done.containsKey(file)) {
        done.put(file, Compilers.compile(RuleArguments::compiler, open(project, file)));
        listener.accept(done.get(file));
      }
      return done.get(file);
    };
  }

  private static Resource open(ProjectOptions project, Path file) throws IOException {
    try {
      return StandInLibrary.holds(file) ? FolderWorkspace.open(file) : project.open(file);
    } catch (CommandFailure refused) {
      throw new IOException(refused.getMessage(), refused);
    }
  }

  /** Shows each of a scene's problems once, and notes whether any is an error. */
  public static final class Problems implements Consumer<SceneProblem> {
    private final Console console;
    private final Consumer<String> warnings;
    private final Set<String> shown = new HashSet<>();
    private boolean hasError;

    public Problems(Console console, Consumer<String> warnings) {
      this.console = console;
      this.warnings = warnings;
    }

    @Override
    public void accept(SceneProblem problem) {
      hasError |= problem.isError();
      if (shown.add(problem.text())) {
        if (problem.isError()) {
          console.err().println("error: " + problem.text());
        } else {
          warnings.accept(problem.text());
        }
      }
    }

    public boolean hasError() {
      return hasError;
    }
  }
}
