package org.cga.preview.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ui.editor.RuleEditor;
import org.cga.lang.ui.projects.TextEdits;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/**
 * Changes rule files for gestures outside their editors. A gesture is made in the editor's unsaved
 * text, as one step of its undo history, which the views can undo too. For the UI thread.
 */
public final class SourceEdits {
  private static final int MOST_STEPS = 200;

  /** The stamps are the document's, which undoing and redoing restore. */
  private record Step(String label, long order, IDocument document, long before, long after) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  private final PreviewEvents events;

  public SourceEdits(PreviewEvents events, PreviewInput input) {
    this.events = events;
    input.onClear(done::clear);
    input.onClear(undone::clear);
  }

  /** Makes the edits, or says in the status line why not. */
  public boolean apply(String label, FileEdits edits) {
    Optional<Gesture> gesture = begin(label, edits.file(), edits.text());
    gesture.ifPresent(
        it -> {
          it.replace(edits.edits());
          it.end();
        });
    return gesture.isPresent();
  }

  /**
   * Begins a gesture that may change its mind, as a drag does. Empty, with the reason in the status
   * line, if the file is read-only or no longer has this text.
   */
  public Optional<Gesture> begin(String label, Resource file, String text) {
    Optional<RuleEditor> editor =
        SourceLink.open(file, false)
            .filter(RuleEditor.class::isInstance)
            .map(RuleEditor.class::cast)
            .filter(it -> it.isEditorInputModifiable() && it.validateEditorInputState());
    if (editor.isEmpty()) {
      StatusLine.showError(file.name() + " is read-only.");
    } else if (!editor.get().document().get().equals(text)) {
      StatusLine.showError(file.name() + " has changed meanwhile. Try again.");
    } else {
      return Optional.of(new Gesture(label, editor.get().document()));
    }
    return Optional.empty();
  }

  /** The last gesture after which its text has not changed. */
  Optional<Undoable> toUndo() {
    return first(done, Step::after).map(step -> move(step, done, undone, true));
  }

  Optional<Undoable> toRedo() {
    return first(undone, Step::before).map(step -> move(step, undone, done, false));
  }

  private static Optional<Step> first(Deque<Step> steps, ToLongFunction<Step> stamp) {
    steps.removeIf(step -> historyOf(step.document) == null);
    return steps.stream()
        .filter(step -> stampOf(step.document) == stamp.applyAsLong(step))
        .findFirst();
  }

  private static Undoable move(Step step, Deque<Step> from, Deque<Step> to, boolean back) {
    return new Undoable(
        step.label,
        step.order,
        () -> {
          from.remove(step);
          to.push(step);
          travel(step.document, back);
        });
  }

  private static void travel(IDocument document, boolean back) {
    try {
      if (back) {
        historyOf(document).undo();
      } else {
        historyOf(document).redo();
      }
    } catch (ExecutionException refused) {
      StatusLine.showError(refused.getMessage());
    }
  }

  /** Null once the document's last editor is closed. */
  private static IDocumentUndoManager historyOf(IDocument document) {
    return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
  }

  private static long stampOf(IDocument document) {
    return ((IDocumentExtension4) document).getModificationStamp();
  }

  /**
   * One step under way. It must be ended or cancelled. If the text is changed by other means
   * meanwhile, the gesture stays as far as it has come, and touches the text no more.
   */
  public final class Gesture {
    private final String label;
    private final IDocument document;
    private final IDocumentUndoManager history;
    private final String original;
    private final long before;
    private long last;

    private Gesture(String label, IDocument document) {
      this.label = label;
      this.document = document;
      original = document.get();
      before = stampOf(document);
      last = before;
      history = historyOf(document);
      history.beginCompoundChange();
    }

    /** Puts these edits, which refer to the text at the beginning, in place of the last ones. */
    public void replace(List<Edit> edits) {
      String wanted = Edit.apply(original, edits);
      if (isOvertaken() || wanted.equals(document.get())) {
        return;
      }
      try {
        if (last != before) {
          // In one change, or the preview might derive the original text in between.
          TextShift shift = TextShift.between(document.get(), wanted);
          document.replace(
              shift.start(),
              shift.oldEnd() - shift.start(),
              wanted.substring(shift.start(), shift.newEnd()));
        } else {
          TextEdits.of(edits).apply(document, TextEdit.NONE);
        }
        last = stampOf(document);
      } catch (BadLocationException stale) {
        throw new IllegalArgumentException("The edits are for another text", stale);
      }
    }

    public void end() {
      if (isOvertaken() || document.get().equals(original)) {
        cancel();
        return;
      }
      history.endCompoundChange();
      done.push(new Step(label, Undoable.nextOrder(), document, before, last));
      undone.clear();
      if (done.size() > MOST_STEPS) {
        done.removeLast();
      }
      events.fire(PreviewEvents.Change.GESTURE);
    }

    /** Leaves the text as it was. */
    public void cancel() {
      history.endCompoundChange();
      if (last != before && !isOvertaken()) {
        travel(document, true);
      }
    }

    private boolean isOvertaken() {
      return stampOf(document) != last || !history.equals(historyOf(document));
    }
  }
}
