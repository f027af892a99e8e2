package org.cga.preview.internal.session;

import java.util.Optional;
import java.util.function.Supplier;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** Undo and Redo for a part from which a scene or a rule file's settings are edited. */
public final class UndoActions {
  private final Supplier<Optional<Subject>> subject;
  private final Action undo;
  private final Action redo;

  public UndoActions(Supplier<Optional<Subject>> subject) {
    this.subject = subject;
    undo = Actions.push("Undo", () -> subject.get().ifPresent(Subject::undo));
    redo = Actions.push("Redo", () -> subject.get().ifPresent(Subject::redo));
    update();
  }

  /** Gives a view these commands for whatever is previewed, as long as the control lives. */
  public static void install(IViewSite site, Control control) {
    UndoActions actions = new UndoActions(site.getService(PreviewInput.class)::subject);
    actions.addTo(site.getActionBars());
    site.getService(PreviewEvents.class).attach(control, change -> actions.update());
  }

  public void addTo(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  public void update() {
    Optional<History<?>> history = subject.get().map(Subject::history);
    show(undo, "&Undo", history.flatMap(History::undoLabel));
    show(redo, "&Redo", history.flatMap(History::redoLabel));
  }

  private static void show(Action action, String verb, Optional<String> label) {
    action.setText(verb + label.map(it -> " " + Labels.plain(it)).orElse(""));
    action.setEnabled(label.isPresent());
  }
}
