package org.cga.lang.ui.internal.search;

import java.util.List;
import java.util.function.Supplier;
import org.cga.lang.ide.search.WorkspaceEntry;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.internal.navigation.RoleIcons;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;

/** Opens a definition that is chosen by name. As a handler, it offers the whole workspace's. */
public final class SymbolChooser extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    open(
        "Open CGA Definition",
        () ->
            WorkspaceEntry.in(
                EditorSources.shared(),
                RuleFiles.inWorkspace().stream()
                    .flatMap(file -> Locations.of(file).stream())
                    .map(EditedWorkspace::open)
                    .toList()));
    return null;
  }

  /** The entries are gathered off the UI thread. */
  public static void open(String title, Supplier<List<WorkspaceEntry>> entries) {
    ILabelProvider labels =
        LabelProvider.createTextImageProvider(
            element ->
                element instanceof WorkspaceEntry entry
                    ? entry.label() + " - " + entry.location().place().file().path()
                    : "",
            element -> element instanceof WorkspaceEntry entry ? RoleIcons.of(entry.role()) : null);
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(Editors.page().getWorkbenchWindow().getShell(), labels) {
          @Override
          protected FilteredList createFilteredList(Composite parent) {
            FilteredList list = super.createFilteredList(parent);
            list.setFilterMatcher(new ByName());
            return list;
          }
        };
    dialog.setTitle(title);
    dialog.setMessage("Name, or the starts of its words:");
    dialog.setEmptyListMessage("There are no definitions.");
    dialog.setHelpAvailable(false);
    dialog.setElements(EditorSources.whileBusy(entries).orElse(List.of()).toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof WorkspaceEntry chosen) {
      Editors.reveal(chosen.location());
    }
  }

  /** Eclipse's own matcher would also look at parameters and paths. */
  private static final class ByName implements FilteredList.FilterMatcher {
    private String typed = "";

    @Override
    public void setFilter(String pattern, boolean ignoreCase, boolean ignoreWildCards) {
      typed = pattern;
    }

    @Override
    public boolean match(Object element) {
      return element instanceof WorkspaceEntry entry && entry.matches(typed);
    }
  }
}
