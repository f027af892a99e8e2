package org.cga.preview.internal.widgets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.report.PlainTable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file, and writes a table into it. */
public final class CsvExport {
  private static final String TITLE = "Export Table";

  private CsvExport() {}

  /** If there are doubts about the figures, the user is asked first. */
  public static void ask(Shell shell, String fileName, PlainTable table, List<String> doubts) {
    if (!doubts.isEmpty()
        && !MessageDialog.openQuestion(
            shell, TITLE, String.join("\n", doubts) + "\nExport them all the same?")) {
      return;
    }
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.csv"});
    dialog.setFileName(fileName);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    try {
      FolderOutput.write(Path.of(chosen), table.toCsv().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      MessageDialog.openError(shell, TITLE, IoProblems.describe(failure));
    }
  }
}
