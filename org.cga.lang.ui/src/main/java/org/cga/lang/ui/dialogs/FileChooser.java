package org.cga.lang.ui.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The window system's file dialogs. Each gives nothing if the user cancels. */
public final class FileChooser {
  private FileChooser() {}

  /** Any file if no extension is given. */
  public static Optional<Path> existing(Shell shell, Path start, List<String> extensions) {
    return open(new FileDialog(shell, SWT.OPEN), start, extensions);
  }

  /** Asks before an existing file is chosen. */
  public static Optional<Path> toSave(Shell shell, Path proposal, List<String> extensions) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFileName(proposal.getFileName().toString());
    return open(dialog, proposal.toAbsolutePath().getParent(), extensions);
  }

  public static Optional<Path> folder(Shell shell, Path start) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static Optional<Path> open(FileDialog dialog, Path start, List<String> extensions) {
    dialog.setFilterPath(start.toString());
    if (!extensions.isEmpty()) {
      String patterns = extensions.stream().map(it -> "*." + it).collect(Collectors.joining(";"));
      dialog.setFilterExtensions(new String[] {patterns, "*"});
    }
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
