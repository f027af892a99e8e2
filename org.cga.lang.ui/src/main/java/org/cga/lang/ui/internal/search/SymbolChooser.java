package org.cga.lang.ui.internal.search;

import org.eclipse.core.commands.AbstractHandler;
import org.cga.lang.ui.internal.projects.EditedWorkspace;
import org.cga.lang.ui.internal.projects.EditorSources;
import org.cga.lang.ui.internal.editor.Editors;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import java.util.List;
import org.cga.lang.ui.internal.projects.Locations;
import org.cga.lang.ui.internal.editor.RoleIcons;
import org.cga.lang.ui.internal.projects.RuleFiles;
import java.util.function.Supplier;
import org.eclipse.jface.window.Window;
import org.cga.lang.internal.ide.search.WorkspaceEntry;
/** Opens a definition that is chosen by name. As a handler, it offers the whole workspace's. */
public final class SymbolChooser extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    open("Open CGA Definition", () ->
        WorkspaceEntry.in(EditorSources.shared(),
            RuleFiles.inWorkspace().stream().flatMap(file -> Locations.of(file).stream()).map(EditedWorkspace::open).toList()));
    return null;
  }

  /** The entries are gathered off the UI thread. */
  public static void open(String title, Supplier<List<WorkspaceEntry>> entries) {
    ILabelProvider labels =
        LabelProvider.createTextImageProvider(
            element -> element instanceof WorkspaceEntry entry ? entry.label() + " - " + entry.location().place().file().path() : "",
            element -> element instanceof WorkspaceEntry entry ? RoleIcons.of(entry.role()) : null);
    ElementListSelectionDialog dialog = new ElementListSelectionDialog(Editors.page().getWorkbenchWindow().getShell(), labels);
    dialog.setTitle(title);
    dialog.setMessage("Name (* stands for any text):");
    dialog.setEmptyListMessage("There are no definitions.");
    dialog.setHelpAvailable(false);
    dialog.setElements(EditorSources.whileBusy(entries).orElse(List.of()).toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof WorkspaceEntry chosen) {
      Editors.reveal(chosen.location());
    }
  }
}
