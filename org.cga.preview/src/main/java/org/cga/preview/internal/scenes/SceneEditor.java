package org.cga.preview.internal.scenes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.dialogs.PathField;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.UndoActions;
import org.cga.preview.internal.widgets.Actions;
import org.cga.scene.document.SceneFile;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;

/** Edits a scene file. While it is open, the scene can be previewed and edited in the views too. */
public final class SceneEditor extends EditorPart implements IPersistableEditor {
  public static final String ID = "org.cga.preview.sceneEditor";

  private static final String SHOWN = "shown";
  private static final String SCENARIO = "scenario";

  private final IResourceChangeListener fileListener = this::resourcesChanged;
  private OpenScene scene;
  private UndoActions undoActions;
  private ScenePage page;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    scene =
        new OpenScene(
            Locations.of(input)
                .orElseThrow(() -> new PartInitException("A scene must be a file on disk.")));
    setPartName(input.getName());
    // The scenario that `cga ide` names.
    Optional<String> asked = Optional.ofNullable(System.getProperty("cga.scenario"));
    scene.showScenario(asked.filter(scene.document().scenarios()::containsKey));
    undoActions = new UndoActions(() -> Optional.of(scene));
    scene.addListener(undoActions::update);
    scene.addListener(() -> firePropertyChange(PROP_DIRTY));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(fileListener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void saveState(IMemento memento) {
    for (Optional<String> scenario : scene.shownScenarios()) {
      IMemento shown = memento.createChild(SHOWN);
      scenario.ifPresent(name -> shown.putString(SCENARIO, name));
    }
  }

  @Override
  public void restoreState(IMemento memento) {
    List<Optional<String>> shown =
        Stream.of(memento.getChildren(SHOWN))
            .map(it -> Optional.ofNullable(it.getString(SCENARIO)))
            .toList();
    if (!shown.isEmpty() && scene.scenario().isEmpty()) {
      scene.showScenarios(shown);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    page = new ScenePage(parent, scene, getSite());
  }

  void addCommandsTo(IActionBars bars) {
    bars.setGlobalActionHandler(
        ActionFactory.REVERT.getId(), Actions.push("Revert", scene::revert));
    bars.setGlobalActionHandler(
        ActionFactory.REFRESH.getId(), Actions.push("Refresh", this::refresh));
    undoActions.addTo(bars);
  }

  /** Eclipse tells of no change to a file outside its projects. */
  private void refresh() {
    scene.fileChanged();
    getSite().getService(LiveModel.class).sourcesChanged();
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(fileListener);
    super.dispose();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == OpenScene.class ? type.cast(scene) : super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return scene.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean mayWrite =
        !scene.wasChangedElsewhere()
            || MessageDialog.openQuestion(
                getSite().getShell(),
                "Replace Scene",
                getPartName() + " has been changed by another program. Replace those changes?");
    if (!mayWrite || !saveTo(scene.file())) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return scene.isEditable();
  }

  @Override
  public void doSaveAs() {
    FileChooser.toSave(getSite().getShell(), scene.file(), List.of("json"))
        .map(
            chosen ->
                SceneFile.isScene(chosen)
                    ? chosen
                    : chosen.resolveSibling(PathField.baseName(chosen) + SceneFile.SUFFIX))
        .filter(this::saveTo)
        .ifPresent(this::setFile);
  }

  private boolean saveTo(Path file) {
    try {
      scene.saveTo(file);
      return true;
    } catch (IOException problem) {
      MessageDialog.openError(
          getSite().getShell(),
          "Scene Not Saved",
          problem.getMessage() + "\n\nYour changes are still here. Save As writes them elsewhere.");
      return false;
    }
  }

  private void setFile(Path file) {
    setInputWithNotify(
        Locations.inProject(file)
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri()))));
    setPartName(getEditorInput().getName());
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    if (!(getEditorInput() instanceof IFileEditorInput input)) {
      return;
    }
    IResourceDelta delta = event.getDelta().findMember(input.getFile().getFullPath());
    if (delta == null || delta.getFlags() == IResourceDelta.MARKERS) {
      return;
    }
    Optional<Path> movedTo =
        Optional.ofNullable(delta.getMovedToPath())
            .map(ResourcesPlugin.getWorkspace().getRoot()::getFile)
            .flatMap(Locations::of);
    boolean isGone = delta.getKind() == IResourceDelta.REMOVED;
    UiThread.later(() -> fileChanged(movedTo, isGone));
  }

  private void fileChanged(Optional<Path> movedTo, boolean isGone) {
    if (page == null || page.isDisposed()) {
      return;
    }
    if (movedTo.isPresent()) {
      scene.movedTo(movedTo.get());
      setFile(movedTo.get());
    } else if (isGone && !isDirty()) {
      getSite().getPage().closeEditor(this, false);
    } else {
      scene.fileChanged();
    }
  }
}
