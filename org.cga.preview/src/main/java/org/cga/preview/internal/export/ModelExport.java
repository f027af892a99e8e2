package org.cga.preview.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.cga.lang.ui.internal.projects.Programs;
import org.cga.preview.internal.session.Deriver;
import org.cga.preview.internal.widgets.Wording;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Export;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.ShapeCheck;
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
  private int succeeded;

  private ModelExport(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  /**
   * Returns what the files lack. Nothing is written if the rules do not compile, if all shapes
   * fail, or if the model has a flaw that the export does not accept.
   */
  static List<IStatus> run(
      Path ruleFile, RuleSettings settings, Export export, IProgressMonitor monitor)
      throws IOException, CoreException {
    monitor.beginTask("Exporting", IProgressMonitor.UNKNOWN);
    Program program = Programs.compile(ruleFile);
    ModelExport listener = new ModelExport(monitor);
    RunFiles.during(
        () -> listener.derive(program, SettingsFile.beside(ruleFile), settings, export));
    if (listener.succeeded == 0) {
      String cause =
          listener.problems.stream()
              .filter(it -> it.matches(IStatus.ERROR))
              .map(IStatus::getMessage)
              .findFirst()
              .orElse("there is no initial shape");
      throw new IOException("Nothing is written: " + cause);
    }
    return listener.problems;
  }

  private ModelExport derive(
      Program program, Path settingsFile, RuleSettings settings, Export export) throws IOException {
    RunFiles.reads(settingsFile);
    ShapeCheck check = new ShapeCheck(program.info(), settings);
    try (ShapeSource source = settings.openShapes(program, Deriver.LOADER, this::onExportWarning)) {
      Iterable<InitialShape> configured =
          () ->
              StreamSupport.stream(source.spliterator(), false)
                  .map(check::admit)
                  .filter(Optional::isPresent)
                  .map(shape -> settings.applyTo(shape.get()))
                  .iterator();
      Generator.builder()
          .loader(Deriver.LOADER)
          .neighbourDistances(settings.distances())
          .build()
          .generate(program, configured, List.of(export), this);
    }
    check.warnings().forEach(this::onExportWarning);
    return this;
  }

  @Override
  public void onModel(Model model) {
    monitor.subTask(Wording.count(++written, "initial shape"));
    succeeded += model.failed() ? 0 : 1;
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
