package org.cga.preview.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.render.view.Camera;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.scene.site.Ground;
import org.eclipse.swt.graphics.Point;

/** The ground as a view shows it: converts between pixels and places. */
record Sight(View view, Ground ground) {
  /** How near the mouse must come to take something or snap to it. */
  private static final double REACH_PIXELS = 9;

  /** Further out, the window system's numbers overflow. */
  private static final double FARTHEST_PIXEL = 1e6;

  private static final int MOST_PIECES = 40;

  /** Empty where the sky is seen. */
  Optional<Vec2> placeAt(Point pixel) {
    Camera camera = view.camera();
    Vec3 through = view.unproject(pixel.x, pixel.y);
    return camera.parallel()
        ? ground.seenAlong(through, camera.axes().z().negated(), Double.NEGATIVE_INFINITY)
        : ground.seenAlong(camera.eye(), through.minus(camera.eye()), 0);
  }

  /** Empty behind the camera. */
  Optional<Vec2> pixelOf(Vec2 place) {
    return view.project(ground.at(place)).filter(at -> at.length() < FARTHEST_PIXEL);
  }

  /** The reach of the mouse at a place, in metres. */
  double reachAt(Vec2 place) {
    Camera camera = view.camera();
    double depth =
        camera.parallel()
            ? camera.distance()
            : camera.eye().minus(ground.at(place)).dot(camera.axes().z());
    return REACH_PIXELS * camera.visibleHeight() / view.height() * depth / camera.distance();
  }

  /** The same as a whole pixel. */
  Optional<Point> pointOf(Vec2 place) {
    return pixelOf(place).map(at -> new Point((int) Math.round(at.x()), (int) Math.round(at.y())));
  }

  /** The pixels of a line that follows the ground, as far as that is in front. */
  List<Vec2> pixelsAlong(List<Vec2> line) {
    List<Optional<Vec2>> pixels = new ArrayList<>(List.of(pixelOf(line.get(0))));
    for (int index = 1; index < line.size(); index++) {
      Vec2 from = line.get(index - 1);
      Vec2 to = line.get(index);
      Optional<Vec2> end = pixelOf(to);
      boolean isStraight =
          ground.isLevel() && end.isPresent() && pixels.get(pixels.size() - 1).isPresent();
      int pieces = isStraight ? 1 : (int) Math.min(MOST_PIECES, from.distanceTo(to) / Relief.CELL);
      for (int piece = 1; piece < pieces; piece++) {
        pixels.add(pixelOf(from.towards(to, (double) piece / pieces)));
      }
      pixels.add(end);
    }
    return pixels.stream().flatMap(Optional::stream).toList();
  }
}
