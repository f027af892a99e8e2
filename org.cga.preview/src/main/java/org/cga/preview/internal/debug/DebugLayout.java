package org.cga.preview.internal.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.output.ConsoleView;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * Brings the debugger's views to the front of the present perspective, and afterwards what they
 * covered.
 */
final class DebugLayout {
  /** By its id alone, since the view depends on the debugger. */
  private static final String WHY_VIEW = "org.cga.preview.views.why";

  private static final List<String> IN_FRONT =
      List.of(
          IDebugUIConstants.ID_DEBUG_VIEW,
          IDebugUIConstants.ID_VARIABLE_VIEW,
          IDebugUIConstants.ID_BREAKPOINT_VIEW,
          WHY_VIEW,
          IDebugUIConstants.ID_EXPRESSION_VIEW);

  private final String previewId;
  private final List<IViewPart> opened = new ArrayList<>();
  private final List<IViewPart> covered = new ArrayList<>();
  private boolean isOpen;

  DebugLayout(String previewId) {
    this.previewId = previewId;
  }

  void showPreview() {
    activePage().ifPresent(page -> show(page, previewId));
  }

  /** While there are no watches, the console is in front for rules that print, else the reasons. */
  void open(boolean prints) {
    activePage().ifPresent(page -> open(page, prints));
  }

  private void open(IWorkbenchPage page, boolean prints) {
    // The platform's commands act on what the Debug view has selected.
    if (isOpen) {
      show(page, IDebugUIConstants.ID_DEBUG_VIEW);
      return;
    }
    isOpen = true;
    Stream.of(page.getViewReferences())
        .map(reference -> reference.getView(false))
        .filter(view -> view != null && page.isPartVisible(view))
        .forEach(covered::add);
    // A view cannot come in front of the active one, and the next keys are meant for the rules.
    Optional.ofNullable(page.getActiveEditor()).ifPresent(page::activate);
    for (String id : IN_FRONT) {
      boolean wasThere = page.findViewReference(id) != null;
      show(page, id).filter(view -> !wasThere).ifPresent(opened::add);
    }
    if (!DebugPlugin.getDefault().getExpressionManager().hasExpressions()) {
      show(page, prints ? ConsoleView.ID : WHY_VIEW);
    }
  }

  void close() {
    if (!PlatformUI.getWorkbench().isClosing()) {
      stillOpen(opened).forEach(view -> view.getSite().getPage().hideView(view));
      stillOpen(covered).forEach(view -> view.getSite().getPage().bringToTop(view));
    }
    opened.clear();
    covered.clear();
    isOpen = false;
  }

  private static List<IViewPart> stillOpen(List<IViewPart> views) {
    return views.stream()
        .filter(view -> view.getSite().getPage() != null)
        .filter(view -> view.equals(view.getSite().getPage().findView(view.getSite().getId())))
        .toList();
  }

  private static Optional<IViewPart> show(IWorkbenchPage page, String id) {
    try {
      return Optional.of(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  private static Optional<IWorkbenchPage> activePage() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }
}
