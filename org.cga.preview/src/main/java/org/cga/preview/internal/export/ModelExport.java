package org.cga.preview.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.cga.formats.internal.district.StartRuleCheck;
import org.cga.formats.internal.settings.RuleSettings;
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

  /** Returns what the files lack. If the rules do not compile, nothing is written. */
  static List<IStatus> run(
      Path ruleFile, RuleSettings settings, Export export, IProgressMonitor monitor)
      throws IOException, CoreException {
    monitor.beginTask("Exporting", IProgressMonitor.UNKNOWN);
    Program program = Programs.compile(ruleFile);
    ModelExport listener = new ModelExport(monitor);
    StartRuleCheck startRules = new StartRuleCheck(program.info());
    try (ShapeSource source =
        settings.openShapes(program, Deriver.LOADER, listener::onExportWarning)) {
      Iterable<InitialShape> configured =
          () ->
              StreamSupport.stream(source.spliterator(), false)
                  .filter(shape -> settings.startRule().isPresent() || startRules.canStart(shape))
                  .map(settings::applyTo)
                  .iterator();
      Generator.builder()
          .loader(Deriver.LOADER)
          .build()
          .generate(program, configured, List.of(export), listener);
    }
    startRules.warnings().forEach(listener::onExportWarning);
    return listener.problems;
  }

  @Override
  public void onModel(Model model) {
    monitor.subTask(Wording.count(++written, "initial shape"));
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
