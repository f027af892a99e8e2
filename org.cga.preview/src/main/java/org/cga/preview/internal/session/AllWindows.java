package org.cga.preview.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Listens to the parts and selections of every window. Eclipse tells of them window by window. */
final class AllWindows implements IWindowListener {
  private final IPartListener2 parts;
  private final ISelectionListener selections;
  private final Consumer<IWorkbenchWindow> activated;
  private final List<IWorkbenchWindow> open = new ArrayList<>();

  AllWindows(
      IPartListener2 parts, ISelectionListener selections, Consumer<IWorkbenchWindow> activated) {
    this.parts = parts;
    this.selections = selections;
    this.activated = activated;
  }

  void start() {
    PlatformUI.getWorkbench().addWindowListener(this);
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(this::windowOpened);
  }

  void stop() {
    PlatformUI.getWorkbench().removeWindowListener(this);
    List.copyOf(open).forEach(this::windowClosed);
  }

  List<IEditorReference> editors() {
    return open.stream()
        .flatMap(window -> Stream.ofNullable(window.getActivePage()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .toList();
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    if (!open.contains(window)) {
      open.add(window);
      window.getPartService().addPartListener(parts);
      window.getSelectionService().addPostSelectionListener(selections);
    }
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    if (open.remove(window)) {
      window.getPartService().removePartListener(parts);
      window.getSelectionService().removePostSelectionListener(selections);
    }
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {
    activated.accept(window);
  }

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {
    // The preview stays with it until another is activated.
  }
}
