package org.cga.preview.internal.assets;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.assets.Fact;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ui.editor.Reading;
import org.cga.preview.internal.view.CameraMouse;
import org.cga.preview.internal.view.Viewport;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Display;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** A viewer whose picture is a scene, which the mouse turns as in the preview. */
public abstract class SceneViewer extends AssetViewer {
  final ContentLoader loader = ContentLoader.standard();
  final Specimens specimens = new Specimens(loader);
  private Viewport viewport;
  private Display display = Studio.display();
  private Optional<Point> grip = Optional.empty();

  /** Adds what is particular to the kind of file. */
  abstract void addButtons(Composite buttons);

  public Viewport viewport() {
    return viewport;
  }

  @Override
  final Control createPicture(Composite parent, Composite buttons) {
    addButtons(buttons);
    addFeature(buttons, "Wireframe", "Shows all edges and no faces", Display.Feature.WIREFRAME);
    addFeature(
        buttons, "Back faces", "Faces seen from behind are magenta", Display.Feature.BACK_FACES);
    viewport = new Viewport(parent);
    Canvas canvas = viewport.canvas();
    canvas.addListener(SWT.MouseDown, event -> grip = Optional.of(new Point(event.x, event.y)));
    canvas.addListener(SWT.MouseUp, event -> grip = Optional.empty());
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseVerticalWheel, event -> CameraMouse.zoom(viewport, event));
    canvas.addListener(SWT.MouseDoubleClick, event -> viewport.frame());
    return canvas;
  }

  @Override
  final int factsWeight() {
    return 4;
  }

  @Override
  final void showFailure(String reason) {
    viewport.showFailure(reason);
  }

  /** Called off the UI thread. */
  final Reading reading(List<Fact> facts, Model model) {
    Scene scene = Scene.builder(loader).add(model).build();
    return new Reading(
        facts,
        () ->
            viewport.show(
                scene,
                display,
                Highlight.NONE,
                !scene.bounds().equals(viewport.view().scene().bounds())));
  }

  private void addFeature(Composite buttons, String label, String tip, Display.Feature feature) {
    addSwitch(
        buttons,
        label,
        tip,
        on -> {
          display = display.with(feature, on);
          viewport.show(viewport.view().scene(), display, Highlight.NONE, false);
        });
  }

  private void moved(Event event) {
    if (grip.isPresent()) {
      CameraMouse.drag(viewport, event, event.x - grip.get().x, event.y - grip.get().y);
      grip = Optional.of(new Point(event.x, event.y));
    }
  }
}
