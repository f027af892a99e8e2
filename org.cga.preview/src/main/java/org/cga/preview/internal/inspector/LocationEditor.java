package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** A workspace path as text, beside a button that opens a file or folder dialog. */
final class LocationEditor implements ValueEditor {
  private final Field.Location field;
  private final EntryText text;

  LocationEditor(Composite parent, Field.Location field, ValueReceiver receiver) {
    this.field = field;
    text = new EntryText(parent, SWT.NONE, entered -> receiver.offer(Value.of(entered)));
    Button browse = new Button(parent, SWT.PUSH);
    browse.setText("…");
    browse.setToolTipText(field.folder() ? "Choose a folder" : "Choose a file");
    browse.addListener(
        SWT.Selection,
        event -> browse(parent.getShell()).map(Value::of).ifPresent(receiver::offer));
  }

  @Override
  public void showMixed() {
    text.showMixed();
  }

  @Override
  public void show(Value value) {
    text.show(value.text());
  }

  private Optional<String> browse(Shell shell) {
    Path project =
        FolderWorkspace.projectOf(
            PlatformUI.getWorkbench().getService(PreviewInput.class).file().orElseThrow());
    Optional<Path> chosen =
        field.folder()
            ? FileChooser.folder(shell, project)
            : FileChooser.existing(shell, project, field.extensions());
    Optional<String> path = chosen.flatMap(location -> pathFrom(project, location));
    if (chosen.isPresent() && path.isEmpty()) {
      MessageDialog.openError(
          shell,
          "Outside the Workspace",
          "Rules read only inside their workspace. Copy "
              + chosen.get()
              + " into "
              + project
              + ".");
    }
    return path;
  }

  /** Relative inside the project, so that the project can be renamed; else from the workspace. */
  private static Optional<String> pathFrom(Path project, Path location) {
    if (location.startsWith(project)) {
      return Optional.of(IPath.fromPath(project.relativize(location)).toPortableString());
    }
    return Optional.ofNullable(project.getParent())
        .filter(location::startsWith)
        .map(workspace -> "/" + IPath.fromPath(workspace.relativize(location)).toPortableString());
  }
}
