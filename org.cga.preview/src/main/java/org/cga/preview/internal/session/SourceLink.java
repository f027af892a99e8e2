package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.editor.ProblemAnnotations;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Links the live model and the editors both ways: a selected shape shows its source, the caret
 * selects its shapes, and what went wrong while deriving is underlined.
 */
public final class SourceLink {
  private static final String SHAPE_SOURCE = "org.cga.preview.shapeSource";
  private static final int MOST_MARKS = 200;

  private final LiveModel live;
  private final ShapeSelection shapeSelection;
  private final DebugState debugState;

  private final EditorMarks selectionMarks = new EditorMarks();
  private final EditorMarks problemMarks = new EditorMarks();
  private Optional<Caret> lastCaret = Optional.empty();
  private boolean followsCaret = true;

  private record Caret(Path file, int offset, String text) {}

  public SourceLink(
      PreviewEvents events, LiveModel live, ShapeSelection shapeSelection, DebugState debugState) {
    this.live = live;
    this.shapeSelection = shapeSelection;
    this.debugState = debugState;
    events.observe(this::update);
  }

  public boolean followsCaret() {
    return followsCaret;
  }

  public void setFollowsCaret(boolean follow) {
    followsCaret = follow;
    if (!follow) {
      dropCaretSelection();
    }
  }

  /** Shows a place in the sources of the last model, wherever edits have moved it since. */
  public void reveal(SourceSpan span, boolean focus) {
    open(span.file(), focus).ifPresent(editor -> moveCaret(editor, positionOf(span).getOffset()));
  }

  /** Shows a place in the present text. */
  public void revealCurrent(SourceSpan span, boolean focus) {
    open(span.file(), focus).ifPresent(editor -> moveCaret(editor, span.offset()));
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.SELECTION) {
      showSelection(shapeSelection.current());
    } else if (change == PreviewEvents.Change.STATE
        && !(live.state() instanceof ModelState.Deriving)) {
      markProblems();
    }
  }

  /** Typing selects nothing, so that the author sees the model's true colours. */
  void caretMoved(ITextEditor editor, int offset) {
    Optional<Caret> before = lastCaret;
    lastCaret = caretOf(editor, offset);
    // While the debugger rests, the preview is its own.
    if (!followsCaret
        || debugState.pause().isPresent()
        || lastCaret.isEmpty()
        || lastCaret.equals(before)) {
      return;
    }
    Caret caret = lastCaret.get();
    boolean typed =
        before
            .filter(old -> old.file().equals(caret.file()) && !old.text().equals(caret.text()))
            .isPresent();
    if (typed) {
      dropCaretSelection();
    } else {
      live.model().ifPresent(model -> selectShapesAt(caret, model));
    }
  }

  private void selectShapesAt(Caret caret, DerivedModel model) {
    int offset = shiftOf(caret.file()).toOld(caret.offset());
    List<ShapeNode> shapes = model.index().at(caret.file(), offset);
    if (shapes.isEmpty()) {
      dropCaretSelection();
    } else {
      shapeSelection.select(new SelectedShapes(shapes, SelectedShapes.Origin.CARET));
    }
  }

  private void dropCaretSelection() {
    if (shapeSelection.current().origin() == SelectedShapes.Origin.CARET) {
      shapeSelection.select(SelectedShapes.NONE);
    }
  }

  private void showSelection(SelectedShapes selection) {
    selectionMarks.clear();
    if (selection.shapes().isEmpty() || selection.origin() == SelectedShapes.Origin.CARET) {
      return;
    }
    if (selection.origin() == SelectedShapes.Origin.HIERARCHY
        || selection.origin() == SelectedShapes.Origin.PREVIEW) {
      reveal(selection.shapes().get(0).span(), false);
    }
    selection.shapes().stream()
        .map(ShapeNode::span)
        .distinct()
        .limit(MOST_MARKS)
        .forEach(
            span ->
                mark(
                    selectionMarks,
                    span,
                    new Annotation(SHAPE_SOURCE, false, "Made the selected shape")));
  }

  private void markProblems() {
    problemMarks.clear();
    if (live.state() instanceof ModelState.Derived derived) {
      derived.model().diagnostics().stream().limit(MOST_MARKS).forEach(this::markProblem);
    }
  }

  private void markProblem(Diagnostic problem) {
    mark(problemMarks, problem.span(), ProblemAnnotations.of(problem));
  }

  private void mark(EditorMarks marks, SourceSpan span, Annotation annotation) {
    Locations.of(span.file().uri())
        .ifPresent(file -> marks.add(file, annotation, positionOf(span)));
  }

  private Position positionOf(SourceSpan span) {
    return Locations.of(span.file().uri()).map(this::shiftOf).orElse(TextShift.NONE).toNew(span);
  }

  private TextShift shiftOf(Path file) {
    return live.model().map(model -> TextShift.since(model, file)).orElse(TextShift.NONE);
  }

  private void moveCaret(ITextEditor editor, int offset) {
    // Remembered, so that this does not count as the user's move.
    lastCaret = caretOf(editor, offset);
    if (editor.getAdapter(Control.class) instanceof StyledText text) {
      // Else an earlier long line keeps the starts of all lines out of sight.
      text.setHorizontalPixel(0);
    }
    editor.selectAndReveal(offset, 0);
  }

  private static Optional<Caret> caretOf(ITextEditor editor, int offset) {
    return RuleFiles.shownIn(editor)
        .flatMap(
            file -> Locations.documentOf(file).map(text -> new Caret(file, offset, text.get())));
  }

  static Optional<ITextEditor> open(Resource source, boolean focus) {
    Optional<Path> file = Locations.of(source.uri());
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (file.isEmpty() || window == null) {
      return Optional.empty();
    }
    try {
      IEditorPart editor = RuleFiles.open(window.getActivePage(), file.get(), focus);
      return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }
}
