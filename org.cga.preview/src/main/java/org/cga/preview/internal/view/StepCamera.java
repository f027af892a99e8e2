package org.cga.preview.internal.view;

import java.util.Optional;
import org.cga.render.view.Camera;
import org.cga.render.view.View;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/** Keeps the debugger's current shape in sight, and moves no more than that takes. */
final class StepCamera {
  /** A shape that fills less than this share of the picture is too small to make out. */
  private static final double LEAST_SHARE = 1.0 / 14;

  /** The share that a shape fills after a move. The rest shows where in the model it is. */
  private static final double FRAMED_SHARE = 1.0 / 3.5;

  /** A flat shape is seen from this far to the side, so that its z axis shows. */
  private static final double SIDE_DEGREES = 30;

  /** The cosine of the steepest angle from which a wall can still be read. */
  private static final double GRAZING = 0.25;

  private StepCamera() {}

  /**
   * The camera for a view that highlights a step. One that the user has placed keeps its scale and
   * direction.
   */
  static Camera following(View view, Step step, boolean isAutomatic) {
    Optional<Bounds> box = view.highlight().bounds();
    if (box.isEmpty()) {
      return view.camera();
    }
    if (!isAutomatic) {
      Camera filled = view.framed().camera();
      return isInSight(view, filled.target()) || filled.distance() > view.camera().distance()
          ? view.camera()
          : view.camera().withTarget(filled.target());
    }
    View turned = view.with(facing(view.camera(), step.before()));
    Camera filled = turned.framed().camera();
    boolean isPoint = box.get().size().length() == 0;
    if (isPoint) {
      return turned.camera().withTarget(box.get().center());
    }
    double share = filled.distance() / view.camera().distance();
    if (share >= LEAST_SHARE && Viewport.isInSight(turned, box.get())) {
      return turned.camera();
    }
    double modelSize =
        view.scene().bounds().map(all -> all.union(box.get())).orElse(box.get()).size().length();
    return filled.zoomed(Math.max(FRAMED_SHARE, box.get().size().length() / modelSize));
  }

  private static boolean isInSight(View view, Vec3 point) {
    return Viewport.isInSight(view, new Bounds(point, point));
  }

  /** Turns to the front of an upright, flat shape that is seen from behind. */
  private static Camera facing(Camera camera, ShapeNode shape) {
    Vec3 normal = shape.scope().rotation().z();
    boolean isWall = Math.abs(shape.scopeSize().z()) < 1e-6 && Math.abs(normal.y()) < 0.5;
    if (!isWall || normal.dot(camera.axes().z()) > GRAZING) {
      return camera;
    }
    double front = Math.toDegrees(Math.atan2(normal.x(), normal.z()));
    return camera.orbited(front + SIDE_DEGREES - camera.azimuth(), 0);
  }
}
