package org.cga.lang.ui.editor;

import java.util.Optional;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ui.internal.problems.ProblemMarkers;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;

/** Reads an editor's text after each pause in typing. */
final class BackgroundReader extends Job {
  private static final int PAUSE_MILLISECONDS = 250;

  private final RuleEditor editor;

  BackgroundReader(RuleEditor editor) {
    super("Reading CGA rules");
    this.editor = editor;
    setSystem(true);
  }

  void readSoon() {
    cancel();
    schedule(PAUSE_MILLISECONDS);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    editor.version().ifPresent(this::read);
    return Status.OK_STATUS;
  }

  private void read(EditorSources.Version version) {
    FileProblems problems = FileProblems.of(version.sources(), version.file());
    Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()))
        .ifPresent(file -> ProblemMarkers.show(file, problems));
    Display display = PlatformUI.getWorkbench().getDisplay();
    Reading.of(version, problems)
        .filter(any -> !display.isDisposed())
        .ifPresent(reading -> display.asyncExec(() -> editor.show(reading)));
  }
}
