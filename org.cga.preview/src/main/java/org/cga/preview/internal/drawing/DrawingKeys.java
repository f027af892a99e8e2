package org.cga.preview.internal.drawing;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** The keys while a drawing tool is on. A digit begins a length or a width, and Enter ends it. */
final class DrawingKeys {
  private final Drafting drafting;
  private final Pointer pointer;
  private final Commands commands;
  private final Shell shell;

  DrawingKeys(Drafting drafting, Pointer pointer, Commands commands, Shell shell) {
    this.drafting = drafting;
    this.pointer = pointer;
    this.commands = commands;
    this.shell = shell;
  }

  /** Tells whether the key was the tool's. */
  boolean press(Event key) {
    String typed = drafting.typed();
    if (Character.isDigit(key.character)
        || (!typed.isEmpty() && !Character.isISOControl(key.character))) {
      drafting.type(typed + key.character);
      return true;
    }
    Optional<Runnable> work =
        Optional.ofNullable(
            switch (key.keyCode) {
              case SWT.CR, SWT.KEYPAD_CR -> this::enter;
              case SWT.ESC -> this::escape;
              case SWT.BS, SWT.DEL -> this::erase;
              case SWT.PAGE_UP -> () -> commands.raise(1);
              case SWT.PAGE_DOWN -> () -> commands.raise(-1);
              case SWT.HOME -> commands::makeFirstEdge;
              case 'g' -> () -> commands.grow(shell);
              default -> null;
            });
    work.ifPresent(drafting::attempt);
    return work.isPresent();
  }

  private void enter() {
    if (drafting.typed().isEmpty()) {
      drafting.finish();
    } else if (drafting.sketch().isEmpty()) {
      commands.enter(drafting.typed());
      drafting.type("");
    } else {
      drafting.addPoint(pointer.nextPoint().orElseThrow());
    }
  }

  private void escape() {
    if (!drafting.typed().isEmpty()) {
      drafting.type("");
    } else if (!drafting.sketch().isEmpty()) {
      drafting.use(drafting.tool());
    } else {
      drafting.use(Optional.empty());
    }
  }

  private void erase() {
    String typed = drafting.typed();
    Sketch sketch = drafting.sketch();
    if (!typed.isEmpty()) {
      drafting.type(typed.substring(0, typed.length() - 1));
    } else if (!sketch.isEmpty() && sketch.tool() != Tool.STREET) {
      drafting.setSketch(sketch.withoutLast());
    } else if (drafting.selected().isEmpty()) {
      throw new IllegalArgumentException("nothing is selected; Undo takes a street back");
    } else {
      commands.delete();
    }
  }
}
