package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.ide.text.WrittenNumber;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Ctrl+drag on a number changes it, as one step of the undo history. The events are filtered out
 * before the text widget sees them, since it would select and open hovers.
 */
final class Scrubbing implements Listener {
  private static final List<Integer> EVENTS =
      List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp, SWT.MouseHover, SWT.KeyDown, SWT.FocusOut);
  private static final int PIXELS_PER_STEP = 6;

  private final RuleEditor editor;
  private final StyledText widget;
  private Optional<Scrub> scrub = Optional.empty();
  private TokenList tokens = new TokenList("");
  private boolean showsCursor;

  /** The number and the mouse as they were at the press. */
  private record Scrub(WrittenNumber number, int x, boolean isChanged) {}

  private Scrubbing(RuleEditor editor) {
    this.editor = editor;
    widget = editor.viewer().getTextWidget();
  }

  static void install(RuleEditor editor) {
    Scrubbing scrubbing = new Scrubbing(editor);
    Display display = scrubbing.widget.getDisplay();
    EVENTS.forEach(type -> display.addFilter(type, scrubbing));
    scrubbing.widget.addDisposeListener(
        event -> EVENTS.forEach(type -> display.removeFilter(type, scrubbing)));
  }

  @Override
  public void handleEvent(Event event) {
    if (!widget.equals(event.widget)) {
      return;
    }
    if (scrub.isPresent()) {
      goOn(scrub.get(), event);
    } else if (event.type == SWT.MouseMove) {
      showCursor(numberAt(event).isPresent());
    } else if (event.type == SWT.MouseDown && event.button == 1) {
      numberAt(event)
          .filter(any -> editor.validateEditorInputState())
          .ifPresent(number -> begin(number, event));
    }
  }

  private Optional<WrittenNumber> numberAt(Event mouse) {
    int place =
        (mouse.stateMask & (SWT.MOD1 | SWT.BUTTON_MASK)) == SWT.MOD1 && editor.isEditable()
            ? widget.getOffsetAtPoint(new Point(mouse.x, mouse.y))
            : -1;
    return place < 0
        ? Optional.empty()
        : WrittenNumber.at(tokens(), editor.viewer().widgetOffset2ModelOffset(place));
  }

  private TokenList tokens() {
    String text = editor.document().get();
    if (!tokens.text().equals(text)) {
      tokens = new TokenList(text);
    }
    return tokens;
  }

  private void showCursor(boolean show) {
    if (show != showsCursor) {
      showsCursor = show;
      widget.setCursor(show ? widget.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
    }
  }

  private void begin(WrittenNumber number, Event press) {
    widget.setFocus();
    editor.viewer().getUndoManager().beginCompoundChange();
    scrub = Optional.of(new Scrub(number, press.x, false));
    press.type = SWT.None;
  }

  private void goOn(Scrub held, Event event) {
    if (event.type == SWT.MouseMove) {
      int finer = (event.stateMask & SWT.SHIFT) == 0 ? 0 : 1;
      write(held, held.number.stepped((event.x - held.x) / PIXELS_PER_STEP, finer));
    } else if (event.type == SWT.MouseUp || event.type == SWT.FocusOut) {
      end(held, false);
    } else if (event.type == SWT.KeyDown && event.keyCode == SWT.ESC) {
      end(held, true);
    }
    if (event.type != SWT.FocusOut) {
      event.type = SWT.None;
      event.doit = false;
    }
  }

  /** Replaces the number with its sign, whatever earlier steps have made of them. */
  private void write(Scrub held, Edit edit) {
    String original = held.number.text();
    String wanted = Edit.apply(original, List.of(edit));
    IDocument document = editor.document();
    if (!wanted.equals(document.get())) {
      int start = held.number.sign().orElse(held.number.digits()).start();
      int tail = original.length() - held.number.digits().end();
      try {
        document.replace(
            start,
            document.getLength() - tail - start,
            wanted.substring(start, wanted.length() - tail));
      } catch (BadLocationException stale) {
        throw new IllegalStateException("The text has changed while a number was scrubbed", stale);
      }
      scrub = Optional.of(new Scrub(held.number, held.x, true));
    }
  }

  private void end(Scrub held, boolean isCancelled) {
    scrub = Optional.empty();
    editor.viewer().getUndoManager().endCompoundChange();
    if (held.isChanged && (isCancelled || editor.document().get().equals(held.number.text()))) {
      editor.viewer().getUndoManager().undo();
    }
  }
}
