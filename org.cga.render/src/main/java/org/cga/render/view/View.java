package org.cga.render.view;

import java.util.Optional;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Pick;
import org.cga.render.scene.Ray;
import org.cga.render.scene.Scene;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** All that decides one picture. Pixels are counted from its top left corner. */
public record View(
    Scene scene, Camera camera, Display display, Highlight highlight, int width, int height) {
  /** How many pixels beside a loose edge or point still pick it. */
  private static final double PICK_REACH = 4;

  public View {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("a picture needs at least one pixel");
    }
  }

  /** The whole scene from its corner, in the default display. A flat one is seen from higher up. */
  public static View of(Scene scene, int width, int height) {
    boolean isFlat =
        scene.bounds().map(Bounds::size).filter(size -> size.y() < 0.1 * size.length()).isPresent();
    Camera camera = Camera.DEFAULT.orbited(0, isFlat ? 16 : 0);
    return new View(scene, camera, Display.DEFAULT, Highlight.NONE, width, height).framed();
  }

  public View with(Camera newCamera) {
    return new View(scene, newCamera, display, highlight, width, height);
  }

  public View with(Display newDisplay) {
    return new View(scene, camera, newDisplay, highlight, width, height);
  }

  public View with(Highlight newHighlight) {
    return new View(scene, camera, display, newHighlight, width, height);
  }

  /** This view filled by the highlighted shapes, or else by the scene. */
  public View framed() {
    return highlight
        .bounds()
        .or(scene::bounds)
        .map(box -> with(camera.framing(box, (double) width / height)))
        .orElse(this);
  }

  /** The shape that is seen at a pixel. Faces count as solid, however transparent they are. */
  public Optional<Pick> pick(int column, int row) {
    Ray ray = rayThrough(column + 0.5, row + 0.5);
    if (highlight.rest() == Highlight.Rest.SHOWN) {
      return scene.index().pick(ray);
    }
    Optional<Pick> highlighted = highlight.selection().index().pick(ray);
    return highlight.rest() == Highlight.Rest.HIDDEN
        ? highlighted
        : highlighted.or(() -> scene.index().pick(ray));
  }

  /** Where a point of the world appears; empty if it is behind the camera. */
  public Optional<Vec2> project(Vec3 point) {
    Vec3 local = camera.axes().applyInverse(point.minus(camera.target()));
    double shrink = camera.parallel() ? 1 : 1 - local.z() / camera.distance();
    if (shrink <= 0) {
      return Optional.empty();
    }
    double scale = height / (camera.visibleHeight() * shrink);
    return Optional.of(new Vec2(width / 2.0 + local.x() * scale, height / 2.0 - local.y() * scale));
  }

  /** The point of the world that appears at a place in the picture and is as deep as the target. */
  public Vec3 unproject(double x, double y) {
    Vec3 local =
        new Vec3(x - width / 2.0, height / 2.0 - y, 0).times(camera.visibleHeight() / height);
    return camera.target().plus(camera.axes().apply(local));
  }

  private Ray rayThrough(double x, double y) {
    Vec3 through = unproject(x, y);
    double reach = PICK_REACH * camera.visibleHeight() / height;
    if (camera.parallel()) {
      return new Ray(through, camera.axes().z().negated(), Double.NEGATIVE_INFINITY, reach);
    }
    return new Ray(camera.eye(), through.minus(camera.eye()).normalized(), 0, reach);
  }
}
