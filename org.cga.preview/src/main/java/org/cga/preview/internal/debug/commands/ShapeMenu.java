package org.cga.preview.internal.debug.commands;

import java.util.Optional;
import java.util.function.Supplier;
import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.faces.FaceCommand;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SceneRules;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;

/** The context menu of the selected shape, in any view. */
public final class ShapeMenu {
  private ShapeMenu() {}

  /** A menu that lives as long as the control. */
  public static Menu createFor(Control control, IServiceLocator services) {
    return createFor(control, services, Optional::empty);
  }

  /** For a view that knows which point of the model was clicked. */
  public static Menu createFor(
      Control control, IServiceLocator services, Supplier<Optional<Vec3>> point) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill(shown, services, point.get()));
    return menu.createContextMenu(control);
  }

  private static void fill(IMenuManager menu, IServiceLocator services, Optional<Vec3> point) {
    ShapeSelection shapeSelection = services.getService(ShapeSelection.class);
    SourceLink sourceLink = services.getService(SourceLink.class);
    for (ShapeNode shape : shapeSelection.current().shapes().stream().limit(1).toList()) {
      menu.add(
          Actions.withIcon(
              "debug", Actions.push("Debug This Shape", () -> debugSelection(services))));
      menu.add(Actions.push("Go to Source", () -> sourceLink.reveal(shape.span(), true)));
    }
    FaceCommand.addAll(menu, services, point);
    services
        .getService(PreviewInput.class)
        .scene()
        .filter(any -> !shapeSelection.initialShapes().isEmpty())
        .ifPresent(scene -> addChoices(menu, scene, services.getService(SelectionChoices.class)));
  }

  private static void addChoices(IMenuManager menu, OpenScene scene, SelectionChoices choices) {
    Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    menu.add(new Separator());
    menu.add(
        Actions.push(
            "Assign Rule File…",
            () -> SceneRules.ask(shell, scene.file()).ifPresent(choices::assignRules)));
    menu.add(Actions.push("Reset to the Layer", choices::resetShapes));
  }

  static void debugSelection(IServiceLocator services) {
    services.getService(ShapeSelection.class).current().shapes().stream()
        .findFirst()
        .ifPresentOrElse(
            services.getService(Debugger.class)::debugShape,
            () -> StatusLine.showError("Select a shape in the preview or the hierarchy first."));
  }
}
