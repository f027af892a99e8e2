package org.cga.preview.internal.session;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** Undo and Redo for a part from which a scene, settings or the text of rules are edited. */
public final class UndoActions {
  private final Supplier<Optional<Subject>> subject;
  private final Optional<SourceEdits> gestures;
  private final Action undo = Actions.push("Undo", () -> move(toUndo()));
  private final Action redo = Actions.push("Redo", () -> move(toRedo()));

  public UndoActions(Supplier<Optional<Subject>> subject) {
    this(subject, Optional.empty());
  }

  private UndoActions(Supplier<Optional<Subject>> subject, Optional<SourceEdits> gestures) {
    this.subject = subject;
    this.gestures = gestures;
    update();
  }

  /** Gives a view these commands for whatever is previewed, as long as the control lives. */
  public static void install(IViewSite site, Control control) {
    SourceEdits gestures = site.getService(SourceEdits.class);
    UndoActions actions =
        new UndoActions(site.getService(PreviewInput.class)::subject, Optional.of(gestures));
    actions.addTo(site.getActionBars());
    site.getService(PreviewEvents.class).attach(control, change -> actions.update());
  }

  public void addTo(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  public void update() {
    show(undo, "&Undo", toUndo());
    show(redo, "&Redo", toRedo());
  }

  private Optional<Undoable> toUndo() {
    return Stream.concat(
            subject.get().flatMap(it -> it.history().toUndo(it::undo)).stream(),
            gestures.flatMap(SourceEdits::toUndo).stream())
        .max(Comparator.comparingLong(Undoable::order));
  }

  private Optional<Undoable> toRedo() {
    return Stream.concat(
            subject.get().flatMap(it -> it.history().toRedo(it::redo)).stream(),
            gestures.flatMap(SourceEdits::toRedo).stream())
        .min(Comparator.comparingLong(Undoable::order));
  }

  private void move(Optional<Undoable> step) {
    step.map(Undoable::move).ifPresent(Runnable::run);
    update();
  }

  private static void show(Action action, String verb, Optional<Undoable> step) {
    action.setText(verb + step.map(it -> " " + Labels.plain(it.label())).orElse(""));
    action.setEnabled(step.isPresent());
  }
}
