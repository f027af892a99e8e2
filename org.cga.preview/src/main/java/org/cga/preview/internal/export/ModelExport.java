package org.cga.preview.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cga.lang.ui.projects.Programs;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.Pipeline;
import org.cga.scene.RunOutcome;
import org.cga.scene.SceneRun;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Derives all initial shapes of a rule file into an export. Unlike the preview it has no limit. */
final class ModelExport implements GenerationListener {
  private final IProgressMonitor monitor;
  private final List<IStatus> problems = new ArrayList<>();
  private int written;

  private ModelExport(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Returns what the files lack. Nothing is written if the rules do not compile, if the settings do
   * not fit them, if all shapes fail, or if the model has a flaw that the export does not accept.
   */
  static List<IStatus> run(
      Path ruleFile,
      RuleSettings settings,
      Export export,
      ContentLoader loader,
      IProgressMonitor monitor)
      throws IOException, CoreException {
    monitor.beginTask("Exporting", IProgressMonitor.UNKNOWN);
    Program program = Programs.compile(ruleFile);
    ModelExport listener = new ModelExport(monitor);
    RunOutcome outcome =
        RunFiles.during(
            () ->
                listener.derive(program, settings, SettingsFile.beside(ruleFile), export, loader));
    if (outcome instanceof RunOutcome.Flawed flawed) {
      throw flawed.refusal();
    }
    if (outcome instanceof RunOutcome.AllFailed failed) {
      throw new IOException(
          "Nothing is written: " + Programs.statusOf(failed.firstError()).getMessage());
    }
    if (outcome instanceof RunOutcome.NoShapes) {
      throw new IOException("Nothing is written: there is no initial shape");
    }
    return listener.problems;
  }

  private RunOutcome derive(
      Program program,
      RuleSettings settings,
      Path settingsFile,
      Export export,
      ContentLoader loader)
      throws IOException {
    RunFiles.reads(settingsFile);
    Pipeline pipeline =
        Pipeline.of(program, settings, RuleLimit.generator().loader(loader), this::onExportWarning);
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
