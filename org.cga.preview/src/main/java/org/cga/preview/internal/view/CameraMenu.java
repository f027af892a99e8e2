package org.cga.preview.internal.view;

import java.util.Optional;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.cga.render.view.Camera;
import org.cga.scene.document.Viewpoint;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** The cameras that a scene keeps, which {@code cga render} can use too. */
final class CameraMenu {
  private CameraMenu() {}

  static IMenuManager create(Viewport viewport, PreviewInput input) {
    MenuManager menu = new MenuManager("Cameras of the Scene");
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> fill(shown, viewport, input.scene().filter(OpenScene::isEditable)));
    return menu;
  }

  private static void fill(IMenuManager menu, Viewport viewport, Optional<OpenScene> scene) {
    MenuManager removal = new MenuManager("Delete");
    scene.ifPresent(
        open ->
            open.document()
                .cameras()
                .forEach(
                    (name, at) -> {
                      Camera camera =
                          new Camera(
                              at.target(),
                              at.azimuth(),
                              at.elevation(),
                              at.distance(),
                              at.parallel());
                      menu.add(
                          Actions.push(
                              Labels.plain(name), () -> viewport.moveCamera(any -> camera)));
                      removal.add(
                          Actions.push(
                              Labels.plain(name),
                              () -> open.edit("Delete Camera", old -> old.withoutCamera(name))));
                    }));
    menu.add(new Separator());
    Action keep = Actions.push("Keep This View…", () -> keep(viewport, scene.orElseThrow()));
    keep.setEnabled(scene.isPresent());
    menu.add(keep);
    menu.add(removal);
  }

  private static void keep(Viewport viewport, OpenScene scene) {
    InputDialog dialog =
        new InputDialog(
            viewport.canvas().getShell(),
            "Keep This View",
            "Name of the camera. It replaces one of the same name.",
            "",
            name -> name.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      Camera at = viewport.view().camera();
      Viewpoint point =
          new Viewpoint(at.target(), at.azimuth(), at.elevation(), at.distance(), at.parallel());
      scene.edit("Keep Camera", old -> old.withCamera(dialog.getValue().strip(), point));
    }
  }
}
