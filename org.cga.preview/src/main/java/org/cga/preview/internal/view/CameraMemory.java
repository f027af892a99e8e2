package org.cga.preview.internal.view;

import org.cga.render.view.Camera;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;

/** Gives each file the camera back that it had when it was last shown. */
final class CameraMemory {
  /** A target that is more sizes of the model away than this belongs to other shapes. */
  private static final double FARTHEST = 10;

  private final Viewport viewport;
  private final ViewStore store;

  /** False while the camera is still that of the file before. */
  private boolean isRestored;

  CameraMemory(Viewport viewport, ViewStore store) {
    this.viewport = viewport;
    this.store = store;
    viewport.canvas().addListener(SWT.Paint, event -> remember());
  }

  /** To be called before the store turns to another file. */
  void leaveFile() {
    remember();
    isRestored = false;
  }

  /** To be called when the viewport has framed a model on new ground. */
  void restoreOnce(Bounds model) {
    boolean stays = isRestored || viewport.isCameraHeld();
    isRestored = true;
    if (stays) {
      return;
    }
    Camera usual = Camera.DEFAULT;
    Camera camera =
        new Camera(
            new Vec3(store.number("x", 0), store.number("y", 0), store.number("z", 0)),
            store.number("azimuth", usual.azimuth()),
            store.number("elevation", usual.elevation()),
            store.number("distance", usual.distance()),
            store.flag("parallel", usual.parallel()));
    double reach = FARTHEST * model.size().length() + camera.distance();
    boolean isNear = camera.target().distanceTo(model.center()) <= reach;
    viewport.placeCamera(camera, store.flag("automatic", true) || !isNear);
  }

  private void remember() {
    if (isRestored) {
      Camera camera = viewport.view().camera();
      store.put("x", camera.target().x());
      store.put("y", camera.target().y());
      store.put("z", camera.target().z());
      store.put("azimuth", camera.azimuth());
      store.put("elevation", camera.elevation());
      store.put("distance", camera.distance());
      store.put("parallel", camera.parallel());
      store.put("automatic", viewport.isCameraAutomatic());
    }
  }
}
