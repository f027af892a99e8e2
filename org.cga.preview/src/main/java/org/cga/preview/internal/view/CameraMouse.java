package org.cga.preview.internal.view;

import org.cga.render.scene.Pick;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** How the mouse moves the camera of any viewport. */
public final class CameraMouse {
  private static final double DEGREES_PER_PIXEL = 0.4;
  private static final double ZOOM_PER_NOTCH = 1.15;

  private CameraMouse() {}

  /** Orbits, or with Shift or another button than the left one, pans. */
  public static void drag(Viewport viewport, Event event, int right, int down) {
    boolean isMap = viewport.isCameraHeld() && viewport.view().camera().elevation() == 90;
    if (isMap || (event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3 | SWT.SHIFT)) != 0) {
      double height = viewport.view().height();
      viewport.moveCamera(camera -> camera.panned(right / height, down / height));
    } else {
      viewport.moveCamera(
          camera -> camera.orbited(-right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL));
    }
  }

  /** Zooms towards the pointer. */
  public static void zoom(Viewport viewport, Event wheel) {
    View view = viewport.view();
    Vec3 underMouse =
        view.pick(wheel.x, wheel.y)
            .map(Pick::point)
            .orElseGet(() -> view.unproject(wheel.x, wheel.y));
    double factor = Math.pow(ZOOM_PER_NOTCH, Math.signum(wheel.count));
    viewport.moveCamera(camera -> camera.zoomed(factor, underMouse));
  }
}
