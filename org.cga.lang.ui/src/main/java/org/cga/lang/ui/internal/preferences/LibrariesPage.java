package org.cga.lang.ui.internal.preferences;

import java.nio.file.Path;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.projects.Libraries;
import org.eclipse.jface.preference.ListEditor;

/** The folders that are libraries to every project. */
public final class LibrariesPage extends CgaPage {
  public LibrariesPage() {
    super(
        "Rules reach a library by the name of its folder, as in \"/ESRI.lib/rules/…\". Every open"
            + " project is one too. Of several with one name, an open project counts, or else the"
            + " last in this list.");
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new ListEditor(Libraries.KEY, "&Libraries:", getFieldEditorParent()) {
          @Override
          protected String getNewInputObject() {
            return FileChooser.folder(getShell(), Path.of(System.getProperty("user.home")))
                .map(Path::toString)
                .orElse(null);
          }

          @Override
          protected String createList(String[] folders) {
            return String.join("\n", folders);
          }

          @Override
          protected String[] parseString(String stored) {
            return stored.lines().toArray(String[]::new);
          }
        });
  }
}
