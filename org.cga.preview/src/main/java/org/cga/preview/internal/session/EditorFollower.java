package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.ui.projects.CgaPreferences;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Keeps the live model on the scene or rule file that is being edited, and tells it of edits. */
public final class EditorFollower implements IPartListener2, IDocumentListener {
  private final PreviewInput input;
  private final LiveModel live;
  private final DebugState debugState;
  private final SourceLink sourceLink;

  private final Map<IWorkbenchPartReference, IDocument> documents = new HashMap<>();
  private final IResourceChangeListener fileListener;
  private final AllWindows windows = new AllWindows(this, this::selectionChanged, this::turnTo);
  private Runnable stopFollowingPreferences = () -> {};

  /** The one in which the author last worked. */
  private Optional<IWorkbenchWindow> window = Optional.empty();

  private boolean pinned;

  public EditorFollower(
      PreviewEvents events,
      PreviewInput input,
      LiveModel live,
      DebugState debugState,
      SourceLink sourceLink) {
    this.input = input;
    this.live = live;
    this.debugState = debugState;
    this.sourceLink = sourceLink;
    fileListener = new FileChanges(input, live);
    events.whileAttached(this::start, this::stop);
  }

  /** Whether the rule file stays when another editor comes to the front. */
  public boolean isPinned() {
    return pinned;
  }

  public void setPinned(boolean stay) {
    pinned = stay;
    followActiveEditor();
  }

  private void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(fileListener, IResourceChangeEvent.POST_CHANGE);
    window = Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
    windows.start();
    stopFollowingPreferences =
        CgaPreferences.followForModels(() -> UiThread.later(live::sourcesChanged));
    // The view that starts this is still being created, and the editors may be too.
    UiThread.later(
        () -> {
          editors().forEach(this::watch);
          followActiveEditor();
        });
  }

  private void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(fileListener);
    windows.stop();
    stopFollowingPreferences.run();
    window = Optional.empty();
    documents.values().forEach(document -> document.removeDocumentListener(this));
    documents.clear();
    input.clear();
  }

  /**
   * A file that the model is made from does not take over: its author wants to see the whole
   * building or scene change.
   */
  private void followActiveEditor() {
    if ((pinned || debugState.traced().isPresent()) && input.file().isPresent()) {
      return;
    }
    window
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .ifPresent(this::follow);
  }

  private void follow(IEditorPart editor) {
    sceneOf(editor).ifPresent(input::show);
    RuleFiles.shownIn(editor)
        .filter(file -> !SceneRules.filesOf(input.document()).contains(file))
        .filter(file -> live.model().filter(model -> model.isMadeFrom(file)).isEmpty())
        .ifPresent(input::show);
  }

  private static Optional<OpenScene> sceneOf(IWorkbenchPart part) {
    return Optional.ofNullable(part).map(it -> it.getAdapter(OpenScene.class));
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    watch(part);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      watch(part);
      turnTo(part.getPage().getWorkbenchWindow());
    }
  }

  private void turnTo(IWorkbenchWindow active) {
    window = Optional.of(active);
    followActiveEditor();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    unwatch(part);
    partBroughtToTop(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    // The editor may have had unsaved text.
    Optional<Path> file =
        Optional.ofNullable(part.getPart(false))
            .filter(ITextEditor.class::isInstance)
            .flatMap(editor -> Locations.of(((ITextEditor) editor).getEditorInput()));
    boolean showedScene =
        input.scene().isPresent() && input.scene().equals(sceneOf(part.getPart(false)));
    if (showedScene) {
      input.clear();
    }
    unwatch(part);
    if (part instanceof IEditorReference) {
      UiThread.later(() -> editorClosed(file));
    }
  }

  private void editorClosed(Optional<Path> file) {
    if (editors().isEmpty() && !pinned) {
      input.clear();
    } else {
      followActiveEditor();
      textChanged(file);
    }
  }

  private void textChanged(Optional<Path> file) {
    file.filter(FileChanges::mayBeSource).map(List::of).ifPresent(live::filesChanged);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the finished change matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    Optional<Path> file = Locations.of(event.getDocument());
    UiThread.later(() -> textChanged(file));
  }

  private void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (part instanceof ITextEditor editor && selection instanceof ITextSelection caret) {
      sourceLink.caretMoved(editor, caret.getOffset());
    }
  }

  private List<IEditorReference> editors() {
    return windows.editors();
  }

  /** Any text may matter: rules read tables, materials and OBJ files too. */
  private void watch(IWorkbenchPartReference part) {
    if (!documents.containsKey(part) && part.getPart(false) instanceof ITextEditor editor) {
      IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      if (document != null) {
        documents.put(part, document);
        document.addDocumentListener(this);
      }
    }
  }

  private void unwatch(IWorkbenchPartReference part) {
    IDocument document = documents.remove(part);
    if (document != null && !documents.containsValue(document)) {
      document.removeDocumentListener(this);
    }
  }
}
