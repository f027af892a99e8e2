package org.cga.preview.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.lang.ui.projects.Programs;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.Pipeline;
import org.cga.scene.RunOutcome;
import org.cga.scene.SceneRun;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/**
 * Derives all initial shapes of a scene or a rule file into an export. Unlike the preview it has no
 * limit.
 */
final class ModelExport implements GenerationListener {
  /** What is to be exported, as it was when the user asked. */
  interface Plan {
    Pipeline open(Generator.Builder generator, Consumer<IStatus> problems)
        throws IOException, CoreException;
  }

  private final IProgressMonitor monitor;
  private final List<IStatus> problems = new ArrayList<>();
  private int written;

  private ModelExport(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  static Plan ofRuleFile(Path ruleFile, RuleSettings settings) {
    return (generator, problems) -> {
      RunFiles.reads(SettingsFile.beside(ruleFile));
      return Pipeline.of(
          Programs.compile(ruleFile),
          settings,
          generator,
          warning -> problems.accept(Status.warning(warning)));
    };
  }

  /** A layer or a rule file that cannot be used is among the problems, and the rest is written. */
  static Plan ofScene(Path file, SceneDocument scene, Optional<String> scenario) {
    return (generator, problems) -> {
      RunFiles.reads(file);
      return Pipeline.of(
          scene,
          scenario,
          rules -> Programs.check(Programs.open(rules)),
          generator,
          problem ->
              problems.accept(
                  problem.isError()
                      ? Status.error(problem.text())
                      : Status.warning(problem.text())));
    };
  }

  /**
   * Returns what the files lack. Nothing is written if a lone rule file does not compile or its
   * settings do not fit, if all shapes fail, or if the model has a flaw that the export does not
   * accept.
   */
  static List<IStatus> run(Plan plan, Export export, ContentLoader loader, IProgressMonitor monitor)
      throws IOException {
    monitor.beginTask("Exporting", IProgressMonitor.UNKNOWN);
    ModelExport listener = new ModelExport(monitor);
    RunOutcome outcome = RunFiles.during(() -> listener.derive(plan, export, loader));
    if (outcome instanceof RunOutcome.Flawed flawed) {
      throw flawed.refusal();
    }
    if (outcome instanceof RunOutcome.AllFailed failed) {
      throw new IOException(
          "Nothing is written: " + Programs.statusOf(failed.firstError()).getMessage());
    }
    if (outcome instanceof RunOutcome.NoShapes) {
      throw new IOException(
          "Nothing is written: "
              + listener.problems.stream()
                  .filter(it -> it.matches(IStatus.ERROR))
                  .map(IStatus::getMessage)
                  .findFirst()
                  .orElse("there is no initial shape"));
    }
    return listener.problems;
  }

  private RunOutcome derive(Plan plan, Export export, ContentLoader loader) throws IOException {
    Pipeline pipeline;
    try {
      pipeline = plan.open(RuleLimit.generator().loader(loader), problems::add);
    } catch (CoreException broken) {
      throw new IOException(broken.getMessage(), broken);
    }
    try (SceneRun run = pipeline.start(List.of(export), this::onExportWarning)) {
      run.derive(this, () -> monitor.subTask(Labels.count(++written, "initial shape")));
      return run.finish();
    }
  }

  @Override
  public void onModel(Model model) {

    model.diagnostics().forEach(problem -> problems.add(Programs.statusOf(problem)));
  }

  @Override
  public void onExportWarning(String message) {
    problems.add(Status.warning(message));
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
