package org.cga.lang.ui.internal.help;

import java.util.Optional;
import org.cga.lang.ide.assist.ReferencePlace;
import org.cga.lang.ui.editor.RuleEditor;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Our entries of the Help menu, and F1. */
public final class HelpHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    switch (event.getCommand().getId()) {
      case "org.cga.lang.ui.tutorial" -> show("tutorial.md");
      case "org.cga.lang.ui.reference" -> show(Manual.REFERENCE);
      default -> showForActivePart();
    }
    return null;
  }

  static void showForActivePart() {
    show(addressFor(Editors.page().getActivePart()));
  }

  /** The focus stays where the author works. */
  static void show(String address) {
    view(IWorkbenchPage.VIEW_VISIBLE).ifPresent(view -> view.open(address));
  }

  static Optional<HelpView> view(int mode) {
    try {
      return Optional.of((HelpView) Editors.page().showView(HelpView.ID, null, mode));
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  private static String addressFor(IWorkbenchPart part) {
    if (part instanceof RuleEditor editor) {
      int caret = editor.selection().start();
      return editor
          .version()
          .flatMap(
              version ->
                  EditorSources.whileBusy(
                      () -> version.ask(unit -> Optional.of(ReferencePlace.at(unit, caret)))))
          .flatMap(address -> address)
          .orElse(Manual.CONTENTS);
    }
    return Optional.ofNullable(part)
        .filter(IViewPart.class::isInstance)
        .map(IWorkbenchPart::getTitle)
        .flatMap(Manual::sectionOn)
        .orElse(Manual.CONTENTS);
  }
}
