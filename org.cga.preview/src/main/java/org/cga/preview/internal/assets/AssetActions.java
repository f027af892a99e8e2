package org.cga.preview.internal.assets;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.assets.DroppedPaths;
import org.cga.lang.syntax.Literals;
import org.cga.lang.ui.editor.RuleEditor;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;

/** What can be done with the selected asset of the Assets view. */
record AssetActions(IViewSite site, AssetGrid grid, Runnable refresh) {
  void install() {
    Canvas canvas = grid.canvas();
    canvas.addListener(SWT.MouseDoubleClick, event -> open());
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            open();
          }
        });
    Actions.copyWith(site, this::quotedPath);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    canvas.setMenu(menu.createContextMenu(canvas));

    DragSource source = new DragSource(canvas, DND.DROP_COPY);
    source.setTransfer(FileTransfer.getInstance());
    source.addListener(DND.DragStart, event -> event.doit = location().isPresent());
    source.addListener(
        DND.DragSetData,
        event -> event.data = location().stream().map(Path::toString).toArray(String[]::new));
  }

  private void fill(IMenuManager menu) {
    if (location().isPresent()) {
      fillForSelection(menu);
    }
    menu.add(Actions.push("Refresh", refresh));
  }

  private void fillForSelection(IMenuManager menu) {
    menu.add(Actions.push("Open", this::open));
    ruleEditor()
        .ifPresent(
            editor ->
                menu.add(
                    Actions.push(
                        "Insert Path into " + Labels.plain(editor.getTitle()),
                        () ->
                            editor.insertPaths(
                                location().stream().toList(), editor.selection().start()))));
    menu.add(site.getActionBars().getGlobalActionHandler(ActionFactory.COPY.getId()));
    location()
        .flatMap(Locations::inProject)
        .ifPresent(
            file ->
                menu.add(
                    Actions.push(
                        "Show in Project Explorer", () -> SafeRunner.run(() -> reveal(file)))));
  }

  private void open() {
    location()
        .ifPresent(
            file ->
                SafeRunner.run(
                    () ->
                        IDE.openEditorOnFileStore(
                            site.getPage(), EFS.getLocalFileSystem().getStore(file.toUri()))));
  }

  private void reveal(IFile file) throws PartInitException {
    ((ISetSelectionTarget) site.getPage().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(file));
  }

  /** As the rule file in the active editor would write it. */
  private String quotedPath() {
    return file()
        .map(
            file ->
                ruleEditor()
                    .flatMap(RuleEditor::version)
                    .map(rules -> DroppedPaths.pathOf(file, rules.file()))
                    .orElse(file.path()))
        .map(Literals::quote)
        .orElse("");
  }

  private Optional<RuleEditor> ruleEditor() {
    return Optional.ofNullable(site.getPage().getActiveEditor())
        .filter(RuleEditor.class::isInstance)
        .map(RuleEditor.class::cast);
  }

  private Optional<Resource> file() {
    return grid.selection().flatMap(AssetList.Entry::file);
  }

  private Optional<Path> location() {
    return file().flatMap(file -> Locations.of(file.uri()));
  }
}
