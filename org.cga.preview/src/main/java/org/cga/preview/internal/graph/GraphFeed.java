package org.cga.preview.internal.graph;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import org.cga.lang.ide.graph.Framing;
import org.cga.lang.ui.editor.RuleEditor;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/** Keeps a {@link Sheet} of the rule file that is being edited, made in the background. */
final class GraphFeed implements IPartListener2, IDocumentListener {
  private static final int PAUSE_MILLISECONDS = 150;

  private final IViewPart view;
  private final Control owner;
  private final Runnable changed;
  private final ExecutorService thread = Workers.single("CGA rule graph");
  private final AtomicInteger wish = new AtomicInteger();
  private final Runnable afterPause = this::refresh;
  private Optional<RuleEditor> editor = Optional.empty();
  private Optional<IDocument> document = Optional.empty();
  private Optional<Sheet> sheet = Optional.empty();
  private Framing framing = Framing.DEFAULT;
  private int granted;

  GraphFeed(IViewPart view, Control owner, Runnable changed) {
    this.view = view;
    this.owner = owner;
    this.changed = changed;
    page().addPartListener(this);
    owner.addDisposeListener(
        event -> {
          page().removePartListener(this);
          document.ifPresent(it -> it.removeDocumentListener(this));
          wish.incrementAndGet();
          thread.shutdown();
        });
    // The editors may still be being created.
    later(() -> follow(page().getActiveEditor()));
  }

  Optional<RuleEditor> editor() {
    return editor;
  }

  Optional<Sheet> sheet() {
    return sheet;
  }

  /** Whether the sheet is that of the present text and framing. */
  boolean isSettled() {
    return granted == wish.get();
  }

  Framing framing() {
    return framing;
  }

  void setFraming(Framing wanted) {
    if (!wanted.equals(framing)) {
      framing = wanted;
      refresh();
    }
  }

  boolean isEditable() {
    return sheet.isPresent() && obstacle().isEmpty();
  }

  /** Why gestures cannot change the text, if that is so. */
  Optional<String> obstacle() {
    if (editor.filter(it -> !it.isEditorInputModifiable()).isPresent()) {
      return Optional.of("This file is read-only.");
    }
    return sheet
        .flatMap(it -> it.latest().error())
        .map(
            error ->
                "Read-only while the text has errors. %s: %s"
                    .formatted(Labels.place(error.span()), error.message()));
  }

  /** A hidden view has no sheet, which would keep an old model in memory. */
  void refresh() {
    int number = wish.incrementAndGet();
    Optional<EditorSources.Version> version = editor.flatMap(RuleEditor::version);
    if (version.isEmpty() || owner.isDisposed() || !page().isPartVisible(view)) {
      accept(number, Optional.empty());
    } else {
      Framing wanted = framing;
      Optional<Sheet> before = sheet;
      Optional<DerivedModel> model = view.getSite().getService(LiveModel.class).model();
      thread.execute(
          () -> {
            if (number == wish.get()) {
              Optional<Sheet> made = Sheet.of(version.get(), wanted, model, before);
              later(() -> accept(number, made));
            }
          });
    }
  }

  /** While the author types or drags, each change would bring another layout. */
  void refreshSoon() {
    wish.incrementAndGet();
    owner.getDisplay().timerExec(PAUSE_MILLISECONDS, afterPause);
  }

  private void accept(int number, Optional<Sheet> made) {
    if (number == wish.get() && !owner.isDisposed()) {
      granted = number;
      sheet = made;
      changed.run();
    }
  }

  private void later(Runnable work) {
    UiThread.later(
        () -> {
          if (!owner.isDisposed()) {
            work.run();
          }
        });
  }

  private void follow(IWorkbenchPart part) {
    if (part instanceof RuleEditor next && !editor.equals(Optional.of(next))) {
      show(Optional.of(next));
    }
  }

  private void show(Optional<RuleEditor> next) {
    document.ifPresent(it -> it.removeDocumentListener(this));
    editor = next;
    document = next.map(RuleEditor::document);
    document.ifPresent(it -> it.addDocumentListener(this));
    framing = Framing.DEFAULT;
    sheet = Optional.empty();
    refresh();
    changed.run();
  }

  /** Turning to an import that is unfolded here leaves the graph as it is. */
  @Override
  public void partActivated(IWorkbenchPartReference part) {
    boolean isShown =
        fileOf(part).stream()
            .anyMatch(
                file ->
                    sheet.stream()
                        .flatMap(it -> it.graph().sources().stream())
                        .anyMatch(source -> source.file().uri().equals(file)));
    if (!isShown) {
      follow(part.getPart(false));
    }
  }

  /** So does any import that only comes to the front, as when one of its shapes is clicked. */
  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (fileOf(part).flatMap(file -> sheet.filter(it -> it.graph().imports(file))).isEmpty()) {
      follow(part.getPart(false));
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (view.equals(part.getPart(false))) {
      later(this::refresh);
    }
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    if (isFollowed(part)) {
      show(editor);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (isFollowed(part)) {
      show(Optional.empty());
      later(() -> follow(page().getActiveEditor()));
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the finished change matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    later(this::refreshSoon);
  }

  private boolean isFollowed(IWorkbenchPartReference part) {
    return editor.isPresent() && editor.get().equals(part.getPart(false));
  }

  private static Optional<URI> fileOf(IWorkbenchPartReference part) {
    return part.getPart(false) instanceof RuleEditor rules
        ? Locations.of(rules.getEditorInput()).map(Path::toUri)
        : Optional.empty();
  }

  private IWorkbenchPage page() {
    return view.getSite().getPage();
  }
}
