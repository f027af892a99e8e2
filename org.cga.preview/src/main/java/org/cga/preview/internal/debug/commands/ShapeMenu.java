package org.cga.preview.internal.debug.commands;

import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.ShapeNode;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** The context menu of the selected shape, in any view. */
public final class ShapeMenu {
  private ShapeMenu() {}

  /** A menu that lives as long as the control. */
  public static Menu createFor(Control control) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(ShapeMenu::fill);
    return menu.createContextMenu(control);
  }

  private static void fill(IMenuManager menu) {
    LiveModel live = LiveModel.get();
    for (ShapeNode shape : live.selection().shapes().stream().limit(1).toList()) {
      menu.add(
          Actions.withIcon("debug", Actions.push("Debug This Shape", ShapeMenu::debugSelection)));
      menu.add(Actions.push("Go to Source", () -> live.sourceLink().reveal(shape.span(), true)));
    }
  }

  static void debugSelection() {
    LiveModel.get().selection().shapes().stream()
        .findFirst()
        .ifPresentOrElse(
            Debugger.get()::debugShape,
            () -> StatusLine.showError("Select a shape in the preview or the hierarchy first."));
  }
}
